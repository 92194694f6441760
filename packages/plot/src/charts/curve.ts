import {
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  evenlySpaced,
  formatNumber,
  showValue,
} from "@ogive/numeric/internal";
import { free, optional, tooltip } from "../parts/channels.ts";
import { draw } from "../parts/figure.ts";
import { AXES_OPTIONS, type AxesOptions } from "../parts/options.ts";
import { type Field, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { isPlain } from "../spec/json.ts";

/** The options of {@link curve}. */
export interface CurveOptions extends AxesOptions {
  /** At how many evenly spaced points the function is called; 401 by default. */
  points?: number;
}

/** The field for a legend of named series, or none for a single one. */
export function seriesField(names: readonly string[], named: boolean): Field | undefined {
  return named ? { key: "series", title: "", type: "nominal", levels: names } : undefined;
}

export function checkSpan(span: unknown, name: string, log: boolean): [number, number] {
  if (!Array.isArray(span) || span.length !== 2)
    throw new TypeError(`${name} must be two numbers, not ${showValue(span)}.`);
  const from = checkNumber(span[0], `The start of ${name}`, log ? { above: 0 } : {});
  return [from, checkNumber(span[1], `The end of ${name}`, { above: from })];
}

/** Points evenly spaced along an axis. */
export function pointsAlong([from, to]: [number, number], count: number, log: boolean): Float64Array {
  return log
    ? evenlySpaced(Math.log10(from), Math.log10(to), count).map((power) => 10 ** power)
    : evenlySpaced(from, to, count);
}

/** A height as a row holds it: null, which is a gap in the line, where it lies endlessly far along the axis. */
export function drawable(height: number, options: AxesOptions): number | null {
  if (options.yScale === "log" && height < 0 && height > -Infinity)
    throw new RangeError(`A log axis cannot show ${formatNumber(height)}. Use a linear axis, or a shorter interval.`);
  return Number.isFinite(height) && (options.yScale !== "log" || height > 0) ? height : null;
}

/**
 * The graph of a function, or of several by name, over an interval. It has a gap wherever the value is not finite.
 *
 * @example
 * await plot.curve({ sine: Math.sin, cosine: Math.cos }, [-4, 4]).save("waves.svg");
 */
export function curve(
  f: ((x: number) => number) | Readonly<Record<string, (x: number) => number>>,
  interval: readonly [from: number, to: number],
  options: CurveOptions = {},
): Plot {
  checkOptions(options, ["points", ...AXES_OPTIONS], "curve");
  const log = options.xScale === "log";
  const xs = pointsAlong(
    checkSpan(interval, "the interval", log),
    checkInteger(options.points ?? 401, "points", { min: 2, max: 1e5 }),
    log,
  );
  const functions = (isPlain(f) ? Object.entries(f) : [["f", f]]) as [string, (x: number) => number][];
  const color = seriesField(
    functions.map(([name]) => name),
    isPlain(f),
  );
  const rows = functions.flatMap(([series, each]) => {
    checkFunction(each, series);
    return Array.from(xs, (x) => ({ x, y: drawable(each(x), options), ...(color && { series }) }));
  });
  if (rows.every(({ y }) => y === null))
    throw new RangeError("curve has nothing to draw: no value in the interval is a finite number.");
  const [x, y] = [quantity("x"), quantity("y")];
  const encoding = {
    x: free(x, { scale: { padding: 0 } }),
    y: free(y),
    color: optional(color),
    tooltip: tooltip(color, x, y),
  };
  const description = `Graph of ${color?.levels!.join(", ") ?? "a function"} from ${interval[0]} to ${interval[1]}.`;
  return draw({ description, layers: [{ rows, mark: { type: "line" }, encoding }] }, options);
}
