import type { DataFrame } from "@ogive/data-frame";
import { quotedList } from "@ogive/data-frame/internal";
import { checkString, didYouMean, quoted } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import { bothTails } from "./reference.ts";
import { resultFrame } from "./result-frame.ts";
import { parameterNames } from "./terms.ts";
import { errorNotes, parameterDf } from "./uncertainty.ts";

/** A coefficient and its Wald test. The figures of an aliased one are missing. */
export type CoefficientRow = {
  term: string;
  estimate: number | null;
  stdError: number | null;
  statistic: number | null;
  pValue: number | null;
};

/** One row for each coefficient. */
export type CoefficientTable = DataFrame<CoefficientRow>;

/** One for each parameter; all NaN if the model has no covariance. */
export function stdErrorsOf(estimation: Estimation): Float64Array {
  const { estimates } = estimation;
  const covariance = partOf(estimation, "uncertainty")?.covariance;
  return estimates.map((_, j) => Math.sqrt(covariance?.[j * (estimates.length + 1)] ?? NaN));
}

/** The Wald tests. Where the degrees of freedom differ between coefficients, they get a column. */
export function coefficientTable(estimation: Estimation): CoefficientTable {
  const { estimates, parameters } = estimation;
  const uncertainty = partOf(estimation, "uncertainty");
  const stdErrors = stdErrorsOf(estimation);
  const df = estimates.map((_, j) => (uncertainty ? parameterDf(uncertainty, parameters, j) : NaN));
  return coefficientFrame(estimation, {
    estimate: (j) => estimates[j]!,
    stdError: (j) => stdErrors[j]!,
    ...(typeof uncertainty?.df === "function" && { df: (j: number) => df[j]! }),
    statistic: (j) => estimates[j]! / stdErrors[j]!,
    pValue: (j) => bothTails(estimates[j]! / stdErrors[j]!, df[j]!),
  });
}

/** The position in `coefficientTable` of the row with this name. */
export function coefficientPosition(estimation: Estimation, term: string): number {
  const names = parameterNames(estimation).filter((_, j) => !estimation.parameters[j]!.auxiliary);
  const position = names.indexOf(checkString(term, "term"));
  if (position >= 0) return position;
  const hint = didYouMean(term, names) || (names.length > 0 ? ` The coefficients are ${quotedList(names)}.` : "");
  throw new RangeError(`No coefficient ${quoted(term)}.${hint}`);
}

/** A row for each coefficient: its `level`, where there is a set for each, its `term`, and then the given figures. */
export function coefficientFrame<Row>(
  estimation: Estimation,
  figures: Readonly<Record<string, (parameter: number) => number>>,
  title: string | undefined = errorNotes(estimation)[0],
): DataFrame<Row> {
  const { parameters } = estimation;
  const shown = [...parameters.keys()].filter((j) => !parameters[j]!.auxiliary);
  const hasOutcomes = parameters.some(({ outcome }) => outcome !== undefined);
  return resultFrame<Record<string, unknown>>(
    {
      level: hasOutcomes ? shown.map((j) => parameters[j]!.outcome!) : undefined,
      term: shown.map((j) => parameters[j]!.name),
      ...Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, Float64Array.from(shown, figure)])),
    },
    title,
  ) as DataFrame<Row>;
}
