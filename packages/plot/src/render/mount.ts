import type { WarningOptions } from "@ogive/numeric";
import { showValue } from "@ogive/numeric/internal";
import type { View } from "vega";
import type { TopLevelSpec } from "vega-lite";
import type { Json } from "../spec/json.ts";
import { checkSpec } from "./draw.ts";

/** How a plot is put into a page. */
export interface MountOptions {
  /** `"svg"` by default, which screen readers can explore. `"canvas"` is faster with many thousands of marks. */
  renderer?: "svg" | "canvas";
}

/** A plot in a page. */
export interface MountedPlot {
  /** Vega's view, for reading selections and listening to events. */
  readonly view: View;
  /** Removes the plot and its event listeners. */
  unmount(): void;
}

export async function mountSpec(
  spec: Json,
  target: HTMLElement | string,
  renderer: "svg" | "canvas",
  options: WarningOptions,
): Promise<MountedPlot> {
  if (typeof document === "undefined") throw new TypeError("mount needs a page. Elsewhere, use show, save or toSvg.");
  const element = typeof target === "string" ? document.querySelector<HTMLElement>(target) : target;
  if (element?.nodeType !== Node.ELEMENT_NODE)
    throw new TypeError(`mount needs an element or a selector that matches one, not ${showValue(target)}.`);
  const [{ default: embed }] = await Promise.all([import("vega-embed"), checkSpec(structuredClone(spec), options)]);
  // Vega-Embed makes the element shrink to its content, which would leave no width to follow.
  if (spec.width === "container" && getComputedStyle(element).display === "block") element.style.display = "block";
  const { view, finalize } = await embed(element, spec as unknown as TopLevelSpec, {
    mode: "vega-lite",
    actions: false,
    renderer,
  });
  return {
    view,
    unmount() {
      finalize();
      element.replaceChildren();
    },
  };
}
