// Runs on the page, which can draw an image and is still there after Stop.
import { plot } from "ogive";

export { rasterize } from "./platform/plot.ts";

export type ChartFormat = "png" | "svg" | "pdf" | "html" | "vl.json";

/** What `save` would write for a finished specification. */
export async function chartFile(spec: object, format: ChartFormat): Promise<Uint8Array | string> {
  if (format === "vl.json") return `${JSON.stringify(spec, null, 2)}\n`;
  const method = ({ png: "toPng", svg: "toSvg", pdf: "toPdf", html: "toHtml" } as const)[format];
  return plot.vegaLite(spec as plot.PlotSpec, { onWarning() {} })[method]();
}
