// PostgreSQL fails where a product overflows or underflows, so the formulas of a glm keep their factors within bounds.
import type { Scope } from "../../query/scope.ts";
import { choose } from "../../query/value.ts";
import { applyMath } from "../../translate/numbers.ts";

/** A response or a weight must be within this factor of 1, and a predictor within its square. */
export const LARGEST_INPUT = 1e25;
/** A mean beyond this counts as out of range. */
export const LARGEST_MEAN = 1e30;
/** A factor below this adds nothing to any sum. */
const NEGLIGIBLE = 1e-100;

export function log(scope: Scope, x: string): string {
  return scope.short(applyMath(scope, "log", scope.short(x)));
}

export function exp(scope: Scope, x: string): string {
  return scope.short(applyMath(scope, "exp", scope.short(x)));
}

export function clamped(scope: Scope, x: string, least: number, most: number): string {
  const [low, high] = [scope.dialect.double(least), scope.dialect.double(most)];
  return scope.short(
    choose(
      [
        [`${x} < ${low}`, low],
        [`${x} > ${high}`, high],
      ],
      x,
    ),
  );
}

/** 0 in place of a negligible value. */
export function flushed(scope: Scope, x: string): string {
  const { double } = scope.dialect;
  return scope.short(choose([[`abs(${x}) < ${double(NEGLIGIBLE)}`, double(0)]], x));
}

/** By Horner's rule, with the constant first. */
export function polynomial(scope: Scope, coefficients: readonly number[], x: string): string {
  const written = coefficients.map(scope.dialect.double);
  return scope.short(written.reduceRight((rest, coefficient) => `(${coefficient} + ${x} * ${rest})`));
}

/** The sum of multiples of the columns, after any `first` term. */
export function combination(
  scope: Scope,
  columns: readonly string[],
  multiples: ArrayLike<number>,
  first?: string,
): string {
  const { double } = scope.dialect;
  const terms = columns.flatMap((x, j) =>
    multiples[j] ? [multiples[j] === 1 ? x : `${double(multiples[j])} * ${x}`] : [],
  );
  return scope.short(`(${[...(first ? [first] : []), ...terms].join(" + ") || double(0)})`);
}
