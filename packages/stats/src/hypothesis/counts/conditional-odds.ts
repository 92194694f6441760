import { findRoot } from "@ogive/numeric";
import { type CellChances, expectation } from "../../null-distributions/odds-ratio.ts";
import type { ConfidenceInterval } from "../test-fields.ts";
import { type Side, sidedInterval } from "../test-options.ts";
import { TIE } from "./exact-tails.ts";

/** A count of first cells, given the margins of their tables. */
export interface ConditionalCount {
  seen: number;
  range: [least: number, most: number];
  underNull: CellChances;
  chancesAt(logRatio: number): CellChances;
}

/** The count's own chance, its exact p-value, and the conditional maximum-likelihood odds ratio with its interval. */
export function conditionalOddsRatio(
  { seen, range: [least, most], underNull, chancesAt }: ConditionalCount,
  side: Side,
): { chance: number; pValue: number; estimate: number; confInt: ConfidenceInterval } {
  const chance = underNull.chances[seen - underNull.first] ?? 0;
  const extreme = {
    less: (count: number) => count <= seen,
    greater: (count: number) => count >= seen,
    "two-sided": (_: number, other: number) => other <= chance * (1 + TIE),
  };
  const ratioWhere = (f: (count: number) => number | boolean, target: number): number =>
    Math.exp(findRoot((logRatio) => expectation(chancesAt(logRatio), f) - target, -120, 120));
  const lower = (tail: number): number => (seen === least ? 0 : ratioWhere(extreme.greater, tail));
  const upper = (tail: number): number => (seen === most ? Infinity : ratioWhere(extreme.less, tail));
  const estimate = seen === least ? 0 : seen === most ? Infinity : ratioWhere((count) => count - seen, 0);
  return {
    chance,
    pValue: Math.min(1, expectation(underNull, extreme[side.alternative])),
    estimate: least === most ? NaN : estimate,
    confInt: sidedInterval(side, lower, upper, [0, Infinity]),
  };
}
