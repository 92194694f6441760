import { type Figure, viewOf } from "../parts/figure.ts";
import type { AxesOptions } from "../parts/options.ts";
import type { Json } from "../spec/json.ts";

/** One of the four panels of a check on a fit. */
export function titledPanel(title: string, layers: Figure["layers"], options: AxesOptions): Json {
  const view = viewOf({ description: title, size: { width: 300, height: 220 }, layers }, options);
  return { title: { text: title, fontSize: 13 }, ...view };
}
