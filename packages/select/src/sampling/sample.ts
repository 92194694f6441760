import type { VectorInput } from "@ogive/aops";
import { readVector } from "@ogive/aops/internal";
import { checkBoolean, checkOptions, type RandomOptions, resolveRandom, sampleIndices } from "@ogive/numeric/internal";
import { asSelectable, axesOf } from "../containers/as-selectable.ts";
import type { Container, SameKind } from "../protocol/result-types.ts";
import { all } from "../selectors/built-in.ts";
import { complementOf } from "../selectors/positions.ts";
import { keeping, wholeOf } from "../selectors/resolve.ts";
import { select } from "../selecting/select.ts";
import { sampleCount, type SampleSize } from "./sample-size.ts";

/** The options of `sample` and `splitSample`. */
export interface SampleOptions<Name extends string = string> extends RandomOptions {
  /** Whether an item may be drawn more than once. Default false. */
  replace?: boolean;
  /** Each item's relative chance of being drawn next, or for a frame the name of the column that holds them. */
  weights?: (VectorInput & object) | Name;
}

/** Draws positions along the first axis, and gives a function that takes positions on that axis from `x`. */
function draw(x: Container, size: SampleSize | undefined, options: SampleOptions, caller: string) {
  checkOptions(options, ["replace", "weights", "random"], caller);
  const container = asSelectable(x, 1);
  const [first, ...others] = axesOf(container);
  if (!first) throw new RangeError(`${caller} draws along the first axis, and this has no axes.`);
  const replace = checkBoolean(options.replace ?? false, "replace");
  if (typeof options.weights === "string" && !others[0]?.names) {
    throw new TypeError("weights can be a name only where there are named columns. Give a number for each item.");
  }
  const given = typeof options.weights === "string" ? select(x, all, options.weights) : options.weights;
  const weights = given === undefined ? undefined : readVector(given, "weights");
  const count = sampleCount(size === undefined ? first.length : size, first.length, replace);
  return {
    drawn: new Int32Array(sampleIndices(first.length, count, resolveRandom(options.random), { replace, weights })),
    length: first.length,
    take: (indices: Int32Array) => container.takeSelection([keeping(indices), ...others.map(wholeOf)]),
  };
}

/**
 * A random sample of the items of `x`, or of the rows of a matrix or frame, in the order drawn and of the same kind as
 * `x`. With the same seed it picks what R's `sample` picks. Without a `size` it shuffles. Unless there are weights, its
 * time and memory depend on `size` alone.
 *
 * @example
 * sample(["a", "b", "c", "d", "e"], 2, { random: new Random(42) }); // => ["a", "e"]
 */
export function sample<X extends Container>(x: X, size?: SampleSize, options: SampleOptions = {}): SameKind<X> {
  const { drawn, take } = draw(x, size, options, "sample");
  return take(drawn) as SameKind<X>;
}

/**
 * `[taken, rest]`: what `sample` gives, and the items that it never drew, in their original order.
 *
 * @example
 * splitSample([1, 2, 3, 4, 5], { fraction: 0.4 }, { random: new Random(42) }); // => [[1, 5], [2, 3, 4]]
 */
export function splitSample<X extends Container>(
  x: X,
  size: SampleSize,
  options: SampleOptions = {},
): [taken: SameKind<X>, rest: SameKind<X>] {
  const { drawn, length, take } = draw(x, size ?? null, options, "splitSample");
  const rest = complementOf(drawn, length);
  return [take(drawn) as SameKind<X>, take(rest) as SameKind<X>];
}
