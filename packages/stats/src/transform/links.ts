import { normalQuantile } from "@ogive/numeric";
import { checkNumber } from "@ogive/numeric/internal";
import type { NumericData } from "../input/types.ts";
import { readVariables } from "../input/variables.ts";
import { assemble, type PerValue } from "./assemble.ts";

/** A number for a number, and otherwise a value for each one given. */
export type Linked<X> = X extends number | null ? number : PerValue<X>;

function applyLink<X>(p: X, link: (p: number) => number): Linked<X> {
  const checked = (value: number): number =>
    Number.isNaN(value) ? NaN : link(checkNumber(value, "p", { min: 0, max: 1 }));
  if (typeof p === "number" || p === null) return checked((p as number | null) ?? NaN) as Linked<X>;
  const variables = readVariables(p, {}, "p");
  return assemble(
    p,
    variables,
    variables.columns.map((values) => values.map(checked)),
  ) as Linked<X>;
}

/**
 * The log odds, log(p / (1 - p)), of a probability or of each of several.
 *
 * @example
 * logit(0.75); // => 1.0986
 */
export function logit<X extends number | null | NumericData>(p: X): Linked<X> {
  return applyLink(p, (value) =>
    value < 0.25 ? Math.log(value / (1 - value)) : Math.log1p((2 * value - 1) / (1 - value)),
  );
}

/**
 * The standard normal quantile of a probability or of each of several.
 *
 * @example
 * probit(0.975); // => 1.9600
 */
export function probit<X extends number | null | NumericData>(p: X): Linked<X> {
  return applyLink(p, (value) => normalQuantile(value));
}

/**
 * The complementary log-log, log(-log(1 - p)), of a probability or of each of several.
 *
 * @example
 * cloglog(0.5); // => -0.3665
 */
export function cloglog<X extends number | null | NumericData>(p: X): Linked<X> {
  return applyLink(p, (value) => Math.log(-Math.log1p(-value)));
}
