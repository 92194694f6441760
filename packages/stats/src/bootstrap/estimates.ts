import { withNames, wrapReal } from "@ogive/aops/internal";
import { floatVector, frameOf, makeTable, type NamedVector } from "@ogive/data-frame/internal";
import type { ConfidenceInterval } from "../hypothesis/test-fields.ts";
import { cov } from "../multivariate/correlation.ts";
import type { Figures } from "./figures.ts";
import type { Spread } from "./intervals.ts";
import type { BootstrapEstimates } from "./result.ts";

/** The fields of a bootstrap of several numbers. */
export function estimateFields(
  original: Figures,
  columns: readonly Float64Array[],
  spreads: readonly Spread[],
  intervals: readonly ConfidenceInterval[],
): Pick<BootstrapEstimates, "coefficients" | "bias" | "vcov" | "replicates"> {
  const terms = [...original.terms];
  const k = terms.length;
  const column = (name: string, figure: (j: number) => number): NamedVector => [
    name,
    floatVector(Float64Array.from(terms.keys(), figure)),
  ];
  const covariance = new Float64Array(k * k).fill(NaN);
  spreads.forEach(({ usable: a, stdError }, i) => {
    spreads.slice(0, i + 1).forEach(({ usable: b, stdError: other }, j) => {
      if (!Number.isNaN(stdError * other)) covariance[i * k + j] = covariance[j * k + i] = cov(a, b);
    });
  });
  return {
    coefficients: frameOf(
      makeTable([
        ...original.keys(),
        column("estimate", (j) => spreads[j]!.estimate),
        column("stdError", (j) => spreads[j]!.stdError),
        column("lower", (j) => intervals[j]![0]),
        column("upper", (j) => intervals[j]![1]),
      ]),
    ),
    bias: Object.fromEntries(terms.map((term, j) => [term, spreads[j]!.bias])),
    vcov: withNames(wrapReal(covariance, [k, k]), [terms, terms]),
    replicates: frameOf(makeTable(terms.map((term, j) => [term, floatVector(columns[j]!)]))),
  };
}
