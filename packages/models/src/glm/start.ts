import { entriesOf } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import type { Factor, GivenStart } from "@ogive/fit/internal";
import type { Design } from "@ogive/formula/internal";
import { checkNumber, didYouMean, type Numbers, quoted, showValue, toFloat64 } from "@ogive/numeric/internal";

/** Coefficients to start from: one for each, in order, or some by name, with 0 for the others. */
export type Start = Numbers | Readonly<Record<string, number>>;

/** An earlier fit's start, which a refit uses as far as it can. */
class InheritedStart extends Map<string, number> {}

export function inheritedStart(values: Float64Array, { columns }: Design): Start {
  return new InheritedStart(columns.map(({ name }, j) => [name, values[j]!])) as never;
}

/** A value for each of the design's columns. It is NaN where it is missing, as an aliased one may be. */
export function readStart(start: Start, { columns }: Design): Float64Array {
  const names = columns.map(({ name }) => name);
  if (start instanceof InheritedStart) return Float64Array.from(names, (name) => start.get(name) || 0);
  if (typeof start !== "object" || start === null) {
    throw new TypeError(`start must be a list of numbers, or numbers by name, not ${showValue(start)}.`);
  }
  if (Symbol.iterator in start && !(start instanceof Map)) {
    const values = toFloat64(start as Numbers, "start").slice();
    if (values.length === names.length) return values;
    const needed = `${counted(names.length, "value")}, one for each coefficient`;
    throw new RangeError(`start must have ${needed}, not ${values.length}.`);
  }
  const values = new Float64Array(names.length);
  for (const [name, value] of entriesOf<number>(start, "start")) {
    if (!names.includes(name)) {
      throw new RangeError(`start names ${quoted(name)}, which is no coefficient.${didYouMean(name, names)}`);
    }
    values[names.indexOf(name)] = checkNumber(value, `start for ${quoted(name)}`);
  }
  return values;
}

/** The same linear predictor, from the columns that `factor` keeps. */
export function keptStart(start: Start | undefined, design: Design, factor: Factor): GivenStart | undefined {
  if (start === undefined) return undefined;
  const values = readStart(start, design);
  const coefficients = Float64Array.from(factor.kept, (j) => values[j]!);
  const wrong = values.findIndex((value, j) => !Number.isFinite(factor.kept.includes(j) ? value : value || 0));
  if (wrong >= 0) {
    throw new RangeError(
      `start must be finite, but it is ${values[wrong]} for ${quoted(design.columns[wrong]!.name)}.`,
    );
  }
  for (const { column, combination } of factor.aliases) {
    combination.forEach((share, k) => (coefficients[k]! += share * (values[column] || 0)));
  }
  return { coefficients, isOptional: start instanceof InheritedStart };
}
