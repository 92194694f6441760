import { isNumberArray } from "../input/read-numbers.ts";
import { toView } from "../input/to-view.ts";
import { isMissing, sameValue } from "../inspect/equal.ts";
import { broadcastShape, stretch } from "../loop/broadcast.ts";
import { applyEach } from "../map/each.ts";
import { orderKeys } from "../order/keys.ts";
import type { NdArray } from "../storage/types.ts";
import { rowMajor } from "../storage/view.ts";
import { wrap } from "../storage/wrap.ts";
import { type BinaryLoop, runBinary } from "./elementwise.ts";

type Comparison = BinaryLoop<boolean[]>;

function booleans(size: number): boolean[] {
  return new Array<boolean>(size);
}

function compareOrder(caller: string, a: unknown, b: unknown, loop: Comparison): NdArray<boolean> {
  const views = [toView(a, "a"), toView(b, "b")];
  const [x, y] = orderKeys(views, caller).map((keys, i) => rowMajor(keys, views[i]!.shape));
  return wrap(runBinary(x!, y!, booleans, loop));
}

function compareEquality(a: unknown, b: unknown, loop: Comparison, whenEqual: boolean): NdArray<boolean> {
  const x = toView(a, "a");
  const y = toView(b, "b");
  if (isNumberArray(x.data) && isNumberArray(y.data)) return wrap(runBinary(x, y, booleans, loop));
  const shape = broadcastShape([x.shape, y.shape]);
  const asNumber = (value: unknown) => (typeof value === "boolean" ? Number(value) : value);
  const test = (u: unknown, v: unknown) => (!isMissing(u) && sameValue(asNumber(u), asNumber(v))) === whenEqual;
  const results: boolean[] = [];
  applyEach(test, [stretch(x, shape), stretch(y, shape)], results);
  return wrap(rowMajor(results, shape));
}

const greaterLoop: Comparison = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! > y[j]!;
};

/**
 * `a > b`, element by element, with broadcasting, for numbers, text or dates. The booleans serve as a mask in
 * `select`. As in NumPy, a comparison with a missing value is false.
 *
 * @example
 * aops.greater([1, 5, NaN], 2); // => [false, true, false]
 */
export function greater(a: unknown, b: unknown): NdArray<boolean> {
  return compareOrder("greater", a, b, greaterLoop);
}

const greaterEqualLoop: Comparison = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! >= y[j]!;
};

/** `a >= b`, element by element, as `greater`. */
export function greaterEqual(a: unknown, b: unknown): NdArray<boolean> {
  return compareOrder("greaterEqual", a, b, greaterEqualLoop);
}

const lessLoop: Comparison = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! < y[j]!;
};

/** `a < b`, element by element, as `greater`. */
export function less(a: unknown, b: unknown): NdArray<boolean> {
  return compareOrder("less", a, b, lessLoop);
}

const lessEqualLoop: Comparison = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! <= y[j]!;
};

/** `a <= b`, element by element, as `greater`. */
export function lessEqual(a: unknown, b: unknown): NdArray<boolean> {
  return compareOrder("lessEqual", a, b, lessEqualLoop);
}

const equalToLoop: Comparison = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! === y[j]!;
};

/**
 * Whether the elements are equal, one by one, with broadcasting. A missing value equals nothing. To compare whole
 * arrays, use `equal`.
 *
 * @example
 * aops.equalTo(["a", "b"], "a"); // => [true, false]
 */
export function equalTo(a: unknown, b: unknown): NdArray<boolean> {
  return compareEquality(a, b, equalToLoop, true);
}

const notEqualLoop: Comparison = (out, k, end, x, i, di, y, j, dj) => {
  for (; k < end; k++, i += di, j += dj) out[k] = x[i]! !== y[j]!;
};

/** The opposite of `equalTo`. */
export function notEqual(a: unknown, b: unknown): NdArray<boolean> {
  return compareEquality(a, b, notEqualLoop, false);
}
