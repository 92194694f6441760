import { arrayMean, arrayVariance, meanOf, varianceOf } from "@ogive/numeric/internal";

// Copying a plain array, or searching a sample for missing values, takes as long as adding it up. So a long sample
// with no options is first tried as it stands. A result that is not finite says that it needs the general path.

const LONG = 10_000;

function direct(
  x: unknown,
  options: object,
  typed: (x: Float64Array) => number,
  plain: (x: unknown[]) => number,
): number {
  if (!(x instanceof Float64Array || Array.isArray(x)) || x.length < LONG) return NaN;
  if (typeof options !== "object" || options === null || Object.keys(options).length > 0) return NaN;
  return x instanceof Float64Array ? typed(x) : plain(x);
}

export function directMean(x: unknown, options: object): number {
  return direct(x, options, meanOf, arrayMean);
}

export function directVariance(x: unknown, options: object): number {
  return direct(x, options, varianceOf, arrayVariance);
}
