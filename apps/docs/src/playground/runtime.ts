import { withBase } from "vitepress";

/** The parts of Ogive that the page itself uses. `generate/runtime.ts` bundles them. */
interface Runtime {
  "chart-files": typeof import("../worker/chart-files.ts");
  grid: typeof import("@ogive/grid/element");
}

export function loadRuntime<Name extends keyof Runtime>(name: Name): Promise<Runtime[Name]> {
  return import(/* @vite-ignore */ new URL(withBase(`/runtime/${name}.js`), location.href).href);
}
