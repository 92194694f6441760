import type { RandomOptions } from "@ogive/numeric";
import { checkNumber, checkOptions, resolveRandom } from "@ogive/numeric/internal";
import type { Json } from "../spec/json.ts";
import { free, keyed } from "./channels.ts";
import { alongAxis, cellValue, type Factor, fromAxis, isFactor, type Measure } from "./variables.ts";

/** How far points may move each way along both axes or along each, or true for 40% of the gap between values. */
export type Jitter = boolean | number | { readonly x?: number; readonly y?: number };

/** The least gap between two different values, or 1 if there is only one. */
function resolution(values: Float64Array): number {
  const sorted = values.toSorted();
  let least = Infinity;
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i]! > sorted[i - 1]!) least = Math.min(least, sorted[i]! - sorted[i - 1]!);
  return least < Infinity ? least : 1;
}

/** Gives each of `rows` a moved place beside its true values, which stay for the tooltip. Gives the channels that show it. */
export function jitterRows(
  rows: Json[],
  drawn: Int32Array,
  axes: Record<"x" | "y", Measure | Factor>,
  options: RandomOptions & { jitter?: Jitter },
): Json {
  const { jitter = false } = options;
  if (jitter === false) return {};
  if (typeof jitter === "object") checkOptions(jitter, ["x", "y"], "jitter");
  const random = resolveRandom(options.random);
  const channels: Json = {};
  for (const [axis, key] of [
    ["x", "across"],
    ["y", "up"],
  ] as const) {
    const variable = axes[axis];
    const along = isFactor(variable) ? undefined : alongAxis(variable);
    const given = typeof jitter === "object" ? (jitter[axis] ?? 0) : jitter;
    const reach = given === true ? 0.4 * (along ? resolution(along) : 1) : checkNumber(given, "jitter", { min: 0 });
    if (reach === 0) continue;
    rows.forEach((row, i) => {
      const shift = reach * (2 * random.uniform() - 1);
      row[key] = isFactor(variable) ? shift : cellValue(variable, fromAxis(variable, along![drawn[i]!]! + shift));
    });
    if (along) channels[axis] = free(keyed(variable, key));
    else
      channels[`${axis}Offset`] = { field: key, type: "quantitative", title: "Jitter", scale: { domain: [-0.5, 0.5] } };
  }
  return channels;
}
