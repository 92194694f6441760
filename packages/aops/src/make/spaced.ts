import { checkNumber, checkOptions, evenlySpaced } from "@ogive/numeric/internal";
import { checkedSize, checkLength } from "../input/to-shape.ts";
import { copyView } from "../loop/copy.ts";
import { checkDType } from "../storage/dtype.ts";
import type { DType, NdArray, RealDType } from "../storage/types.ts";
import { rowMajor, type View } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";
import { type DTypeOptions, dtypeOption } from "./array.ts";

/** Doubles as an array of the type that was asked for. */
function wrapAs<T>(view: View, dtype: DType = "float64"): NdArray<T> {
  return wrap(dtype === "float64" ? view : copyView(view, dtype));
}

/** The number of steps that stay short of `stop`, where a step that misses it only by rounding has reached it. */
function stepsBefore(start: number, stop: number, step: number): number {
  const steps = (stop - start) / step;
  if (!(steps > 0)) return 0;
  if ([start, stop, step].every(Number.isSafeInteger)) return Math.ceil(steps);
  const slack = (2 * Number.EPSILON * (Math.abs(start) + Math.abs(stop))) / Math.abs(step);
  return Math.max(1, Math.ceil(steps - Math.min(slack, 0.5)));
}

/**
 * Numbers from `start` (default 0) by `step` (default 1), up to but never including `stop`.
 *
 * @example
 * aops.arange(3); // => [0, 1, 2]
 * aops.arange(10, 0, -4); // => [10, 6, 2]
 */
export function arange(stop: number, options?: DTypeOptions<RealDType>): NdArray;
export function arange(start: number, stop: number, options?: DTypeOptions<RealDType>): NdArray;
export function arange(start: number, stop: number, step?: number, options?: DTypeOptions<RealDType>): NdArray;
export function arange(...given: (number | DTypeOptions | undefined)[]): NdArray {
  const options = typeof given.at(-1) === "object" ? (given.pop() as DTypeOptions) : {};
  const dtype = dtypeOption(options, "arange");
  const [first, second, third = 1] = given;
  const start = second === undefined ? 0 : checkNumber(first, "start");
  const stop = checkNumber(second === undefined ? first : second, "stop");
  const step = checkNumber(third, "step");
  if (step === 0) throw new RangeError("step must not be 0.");
  const values = new Float64Array(checkedSize([stepsBefore(start, stop, step)]));
  for (let i = 0; i < values.length; i++) values[i] = start + i * step;
  return wrapAs(rowMajor(values, [values.length]), dtype);
}

function spaced(start: number, stop: number, n: number): Float64Array {
  return evenlySpaced(checkNumber(start, "start"), checkNumber(stop, "stop"), checkedSize([checkLength(n, "n")]));
}

/**
 * `n` evenly spaced numbers, of which the first is `start` and the last is `stop`.
 *
 * @example
 * aops.linspace(1, 3, 5); // => [1, 1.5, 2, 2.5, 3]
 */
export function linspace(start: number, stop: number, n: number, options: DTypeOptions<RealDType> = {}): NdArray {
  return wrapAs(rowMajor(spaced(start, stop, n), [n]), dtypeOption(options, "linspace"));
}

/** The options of `logspace`. */
export interface LogspaceOptions extends DTypeOptions<RealDType> {
  /** Default 10. */
  base?: number;
}

/**
 * `base` to the power of each of `linspace(start, stop, n)`.
 *
 * @example
 * aops.logspace(0, 3, 4); // => [1, 10, 100, 1000]
 */
export function logspace(start: number, stop: number, n: number, options: LogspaceOptions = {}): NdArray {
  checkOptions(options, ["base", "dtype"], "logspace");
  const base = checkNumber(options.base ?? 10, "base", { above: 0 });
  // The engine's pow is not correctly rounded (10 ** -5 is 0.000009999999999999999); its number parser is.
  const power = (x: number) => (base === 10 && Number.isSafeInteger(x) ? Number(`1e${x}`) : base ** x);
  return wrapAs(rowMajor(spaced(start, stop, n).map(power), [n]), checkDType(options.dtype));
}
