// What the runtime's build puts in place of plot's `#platform`. A worker can neither download nor draw an SVG image.
import { rasterize as rasterizeInPage } from "../../../../../packages/plot/src/platform/browser.ts";
import { writeFile } from "../files.ts";
import { page } from "../page.ts";

export * from "../../../../../packages/plot/src/platform/browser.ts";

export function rasterize(svg: string, scale: number): Promise<Uint8Array> {
  return typeof document === "undefined" ? page().rasterize(svg, scale) : rasterizeInPage(svg, scale, {});
}

export function saveFile(path: string | URL, content: string | Uint8Array): Promise<void> {
  return writeFile(path, [content]);
}
