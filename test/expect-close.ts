import { inspect, isDeepStrictEqual } from "node:util";
import { expect } from "vitest";

/** The error allowed: a relative one, the sum of a relative and an absolute one, or a rule for each pair of numbers. */
export type Tolerance =
  number | { relative?: number; absolute?: number } | ((expected: number, actual: number) => number);

type Fields = Record<string, unknown>;

interface Strided {
  shape: number[];
  get(...at: number[]): unknown;
}

/**
 * Expects the numbers of `actual` to be within the tolerance of those of `expected`, and everything else to be equal.
 *
 * - Lists, typed arrays, columns and ndarrays are compared item by item, and must have the same length or shape.
 * - Of an object or a frame, the fields that `expected` names are compared.
 * - The error of a complex number is its distance from the expected one.
 * - NaN and `undefined` match nothing, not even themselves. Expect `null` where a value should be missing or NaN.
 */
export function expectClose(actual: unknown, expected: unknown, tolerance: Tolerance = 1e-12, label = "result"): void {
  const faults: string[] = [];
  const compare = (rawFound: unknown, rawWanted: unknown, path: string): void => {
    const [found, wanted] = [plain(rawFound), plain(rawWanted)];
    if (isStrided(rawFound) && isStrided(rawWanted) && String(rawFound.shape) !== String(rawWanted.shape))
      faults.push(`${path} has the shape [${rawFound.shape}], not [${rawWanted.shape}]`);
    else if (Array.isArray(wanted) && Array.isArray(found)) {
      if (found.length !== wanted.length) faults.push(`${path} has the length ${found.length}, not ${wanted.length}`);
      else for (let i = 0; i < wanted.length; i++) compare(found[i], wanted[i], `${path}[${i}]`);
    } else if (isRecord(wanted) && !isComplex(wanted) && isObject(found))
      for (const [key, part] of Object.entries(wanted)) compare(found[key], part, `${path}.${key}`);
    else if (!matches(found, wanted, tolerance)) faults.push(`${path} is ${inspect(found)}, not ${inspect(wanted)}`);
  };
  compare(actual, expected, label);
  if (faults.length > 0) expect.fail(faults.slice(0, 5).join("\n"));
}

function matches(found: unknown, wanted: unknown, tolerance: Tolerance): boolean {
  if (wanted === null) return found === null || Number.isNaN(found);
  if (typeof wanted === "number") {
    if (typeof found !== "number") return false;
    if (!Number.isFinite(wanted) || !Number.isFinite(found)) return found === wanted;
    return Math.abs(found - wanted) <= allowed(tolerance, wanted, found);
  }
  if (isComplex(wanted) && isComplex(found)) {
    const error = Math.hypot(found.re - wanted.re, found.im - wanted.im);
    const [size, foundSize] = [Math.hypot(wanted.re, wanted.im), Math.hypot(found.re, found.im)];
    return Number.isFinite(error) && error <= allowed(tolerance, size, foundSize);
  }
  return wanted !== undefined && isDeepStrictEqual(found, wanted);
}

function allowed(tolerance: Tolerance, wanted: number, found: number): number {
  if (typeof tolerance === "function") return tolerance(wanted, found);
  if (typeof tolerance === "number") return tolerance * Math.abs(wanted);
  return (tolerance.relative ?? 0) * Math.abs(wanted) + (tolerance.absolute ?? 0);
}

/** Frames, columns, ndarrays and typed arrays as plain values. */
function plain(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (typeof value.toColumns === "function") return value.toColumns();
  if (typeof value.toArray === "function") return value.toArray();
  if (!isStrided(value)) return ArrayBuffer.isView(value) ? Array.from(value as unknown as Float64Array) : value;
  const nest = (at: number[]): unknown =>
    at.length === value.shape.length
      ? value.get(...at)
      : Array.from({ length: value.shape[at.length]! }, (_, i) => nest([...at, i]));
  return nest([]);
}

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;
const isStrided = (value: unknown): value is Strided => isObject(value) && "stride" in value;

/** An object that is its fields, unlike a list, a date or a map. */
const isRecord = (value: unknown): value is Fields => Object.prototype.toString.call(value) === "[object Object]";

const isComplex = (value: unknown): value is { re: number; im: number } =>
  isObject(value) && typeof value.re === "number" && typeof value.im === "number";
