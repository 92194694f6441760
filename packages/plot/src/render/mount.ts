import type { WarningOptions } from "@ogive/numeric";
import { showValue } from "@ogive/numeric/internal";
import type { View } from "vega";
import type { Result } from "vega-embed";
import type { TopLevelSpec } from "vega-lite";
import type { Json } from "../spec/json.ts";
import { checkSpec } from "./draw.ts";
import type { Extent } from "./fit.ts";
import { dragDirections, holdDrag, touchAction } from "./touch.ts";

/** How a plot is put into a page. */
export interface MountOptions {
  /** `"svg"` by default, which screen readers can explore. `"canvas"` is faster with many thousands of marks. */
  renderer?: "svg" | "canvas";
  /**
   * The pixels that there is room for, as on a phone. A wider plot is laid out again with its text at full size: legends
   * go below, and panels stack or narrow. One with numbers in cells, or shapes in pixels, keeps its panels' width. Default: no limit.
   */
  maxWidth?: number;
}

/** A plot in a page. */
export interface MountedPlot {
  /** Vega's view, for reading selections and listening to events. */
  readonly view: View;
  /** Removes the plot and its event listeners. */
  unmount(): void;
}

/** A node of Vega's scene graph. */
interface Drawn {
  role?: string;
  marktype?: string;
  items?: Drawn[];
  bounds: { width(): number };
}

function widestLegend({ role, marktype = "group", items = [], bounds }: Drawn): number {
  if (role === "legend") return bounds.width();
  return marktype === "group" ? items.reduce((widest, item) => Math.max(widest, widestLegend(item)), 0) : 0;
}

export async function mountSpec(
  spec: Json,
  target: HTMLElement | string,
  { renderer, maxWidth }: { renderer: "svg" | "canvas"; maxWidth: number | undefined },
  options: WarningOptions,
): Promise<MountedPlot> {
  if (typeof document === "undefined") throw new TypeError("mount needs a page. Elsewhere, use show, save or toSvg.");
  const element = typeof target === "string" ? document.querySelector<HTMLElement>(target) : target;
  if (element?.nodeType !== Node.ELEMENT_NODE)
    throw new TypeError(`mount needs an element or a selector that matches one, not ${showValue(target)}.`);
  const [{ default: embed }] = await Promise.all([import("vega-embed"), checkSpec(structuredClone(spec), options)]);
  // Vega-Embed makes the element shrink to its content, which would leave no width to follow.
  if (spec.width === "container" && getComputedStyle(element).display === "block") element.style.display = "block";
  let drawn: Result | undefined;
  async function draw(version: Json): Promise<Extent> {
    drawn?.finalize();
    drawn = await embed(element!, version as unknown as TopLevelSpec, { mode: "vega-lite", actions: false, renderer });
    const picture = element!.querySelector<HTMLElement>("svg, canvas")!;
    const width = parseFloat(picture.style.width || picture.getAttribute("width")!);
    return { width, legend: widestLegend((drawn.view.scenegraph() as unknown as { root: Drawn }).root) };
  }
  if (maxWidth === undefined || spec.width === "container") await draw(spec);
  else await (await import("./fit.ts")).drawToFit(spec, maxWidth, (version) => draw(structuredClone(version)));
  const [picture, directions] = [element.querySelector<HTMLElement>("svg, canvas")!, dragDirections(spec)];
  picture.style.touchAction = touchAction(directions);
  if (directions === "xy") picture.addEventListener("touchmove", holdDrag, { passive: false });
  const { view, finalize } = drawn!;
  return {
    view,
    unmount() {
      finalize();
      element.replaceChildren();
    },
  };
}
