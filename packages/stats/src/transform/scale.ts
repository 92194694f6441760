import type { Numbers } from "@ogive/numeric";
import { checkNumber, checkSameLength, quoted } from "@ogive/numeric/internal";
import { isSequence } from "../input/kinds.ts";
import { readList } from "../input/numbers.ts";
import { checkStatisticOptions, shapedLike } from "../input/per-variable.ts";
import { knownSize, mapSample, type Sample, toSample } from "../input/sample.ts";
import type { Axis, ColumnOf, NumericData, PerVariable } from "../input/types.ts";
import { readVariables, type Variables } from "../input/variables.ts";
import { readWeights } from "../input/weights.ts";
import { withJson } from "../print/json.ts";
import { sampleMean } from "../univariate/sample-moments.ts";
import { ddofOf, sampleSd, type VarianceOptions } from "../univariate/spread.ts";
import { assemble, type PerValue } from "./assemble.ts";

/** One number for all the variables, one for each in order, or one for each by name. */
export type NumberPerVariable = number | Numbers | Readonly<Record<string, number>>;

/** The options of {@link scale}. */
export interface ScaleOptions<A extends Axis = Axis, N extends string = string> extends VarianceOptions<A, N> {
  /** What to subtract: the mean (true, the default), nothing (false), or given numbers. */
  center?: boolean | NumberPerVariable;
  /** What to divide by: the root mean square about the centre (true, the default), nothing, or given numbers. */
  scale?: boolean | NumberPerVariable;
}

/** Scaled values, with what was subtracted and what they were divided by. */
export interface Scaled<X, A extends Axis = undefined> {
  values: PerValue<X>;
  center: PerVariable<X, A>;
  scale: PerVariable<X, A>;
}

export function numberPerVariable(
  given: unknown,
  { columns, names }: Pick<Variables, "columns" | "names">,
  name: string,
): number[] {
  const byName =
    typeof given === "object" && given !== null && !isSequence(given) ? new Map(Object.entries(given)) : undefined;
  const absent = byName && names?.find((variable) => !byName.has(variable));
  if (absent !== undefined) throw new RangeError(`${name} has no value for ${quoted(absent)}.`);
  const list = readList(
    byName ? (names?.map((variable) => byName.get(variable)) ?? [...byName.values()]) : given,
    name,
    columns.length,
  );
  checkSameLength(list.length, columns.length, name, "a row of the data");
  return list.map((value) => checkNumber(value, `Each ${name}`));
}

/** The standard deviation about a given centre, which need not be the mean. */
export function spreadAbout(sample: Sample, center: number, ddof: number): number {
  const meanSquare = sampleMean(mapSample(sample, (value) => (value - center) ** 2));
  const size = ddof === 0 ? sample.size : knownSize(sample);
  return size > ddof ? Math.sqrt((meanSquare * size) / (size - ddof)) : NaN;
}

/**
 * Subtracts the mean and divides by the standard deviation. Missing values stay in place, and constant data give NaN.
 *
 * @example
 * scale([1, 2, null, 3]); // => { values: [-1, 0, NaN, 1], center: 2, scale: 1 }
 */
export function scale<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: ScaleOptions<A, ColumnOf<K, X>> = {},
): Scaled<X, A> {
  checkStatisticOptions(options, "scale", ["center", "scale", "ddof"]);
  const { center = true, scale: spread = true } = options;
  const variables = readVariables(x, options);
  const weights = readWeights(x, options, variables.length);
  const samples = variables.columns.map((values, j) => toSample(values, weights, options, variables.label(j)));
  const centers =
    center === true ? samples.map(sampleMean) : numberPerVariable(center === false ? 0 : center, variables, "center");
  const scales =
    spread === true
      ? samples.map((sample, j) =>
          center === true ? sampleSd(sample, options) : spreadAbout(sample, centers[j]!, ddofOf(options)),
        )
      : numberPerVariable(spread === false ? 1 : spread, variables, "scale").map((value) =>
          checkNumber(value, "scale", { above: 0 }),
        );
  const lines = variables.columns.map((values, j) => values.map((value) => (value - centers[j]!) / scales[j]!));
  const result = {
    values: assemble(x, variables, lines, options.weights),
    center: shapedLike(variables, centers),
    scale: shapedLike(variables, scales),
  };
  return withJson(result) as Scaled<X, A>;
}
