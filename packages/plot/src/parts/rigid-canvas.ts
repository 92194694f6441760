import type { Json } from "../spec/json.ts";
import { channel } from "./channels.ts";
import type { FigureOptions } from "./options.ts";
import { quantity } from "./variables.ts";

/** The channels of a drawing whose shape is fixed: `across` and `up` are in units of `pixels`, from the panel's middle. */
export function rigidCanvas(pixels: number, panel: { width: number; height: number }, options: FigureOptions): Json {
  const across = (side: number): unknown =>
    options.width === "container" ? { expr: `width / 2 + ${side * pixels}` } : panel.width / 2 + side * pixels;
  const hidden = (key: string, range: unknown[]): Json =>
    channel(quantity(key), { scale: { domain: [-1, 1], range, nice: false }, axis: null });
  return {
    x: hidden("across", [across(-1), across(1)]),
    y: hidden("up", [panel.height / 2 + pixels, panel.height / 2 - pixels]),
  };
}
