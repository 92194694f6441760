import { type DataFrame, dataFrame } from "@ogive/data-frame";
import type { Flatten } from "@ogive/data-frame/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import { errorsInWords } from "../inference/uncertainty.ts";

type Criteria = "logLik" | "aic" | "bic";

/** One row: the family's `Own` figures, and then those of every fit. What a fit lacks is missing. */
export type Glance<Own extends string = never> = DataFrame<
  Flatten<
    Record<Own | Criteria, number | null> & {
      n: number;
      omitted: number;
      converged: boolean;
      standardErrors: string | null;
    }
  >
>;

export function glanceFrame<Own extends string>(
  { estimation, logLik, aic, bic }: Readonly<Record<Criteria, number>> & { readonly estimation: Estimation },
  own: Readonly<Record<Own, number>>,
): Glance<Own> {
  const { n, omitted, converged } = estimation;
  const uncertainty = partOf(estimation, "uncertainty");
  const figures = Object.entries<number>({ ...own, logLik, aic, bic }).map(
    ([name, value]) => [name, Float64Array.of(value)] as const,
  );
  const standardErrors = [uncertainty ? errorsInWords(uncertainty) : null];
  const columns = {
    ...Object.fromEntries(figures),
    n: [n],
    omitted: [omitted],
    converged: [converged],
    standardErrors,
  };
  return dataFrame(columns, { types: { n: "integer", omitted: "integer", standardErrors: "string" } }) as never;
}
