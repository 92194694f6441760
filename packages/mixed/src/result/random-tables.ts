import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { resultFrame } from "@ogive/fit/internal";
import { entry, multiply } from "@ogive/linalg/internal";
import { checkString, didYouMean, quoted } from "@ogive/numeric/internal";
import { effectsOf } from "../random/products.ts";
import { covarianceOf, type MixedSolution } from "../solution.ts";
import { ownEffects } from "./new-rows.ts";

type ComponentRow = { group: string; term: string | null; variance: number; sd: number };
type CorrelationRow = { group: string; term1: string; term2: string; covariance: number; correlation: number | null };

/** A row for each random effect, in the formula's order, and then one for any residual, whose `term` is missing. */
export type VarianceComponents = DataFrame<ComponentRow>;

/** A row for each pair of effects that may be correlated. The correlation is missing if either variance is 0. */
export type RandomCorrelations = DataFrame<CorrelationRow>;

/** A row for each group: its `level`, and a column for each effect. */
export type RandomEffects = DataFrame<{ level: string } & Record<string, number>>;

/** The variances are worked out without the scale, whose square may be out of range. */
export function componentRows({ system, optimum, scale, sigma }: MixedSolution): ComponentRow[] {
  const rows = system.terms.flatMap((term, t) => {
    const covariance = covarianceOf(term, optimum.roots[t]!, 1);
    return term.names.map((name, j) => ({
      group: term.group,
      term: name,
      sd: scale * Math.sqrt(entry(covariance, j, j)),
    }));
  });
  const residual = sigma === undefined ? [] : [{ group: "Residual", term: null, sd: sigma }];
  return [...rows, ...residual].map(({ group, term, sd }) => ({ group, term, variance: sd * sd, sd }));
}

export function correlationRows({ system, optimum, scale }: MixedSolution): CorrelationRow[] {
  return system.terms.flatMap((term, t) => {
    const { group, names } = term;
    const matrix = covarianceOf(term, optimum.roots[t]!, 1);
    return names.flatMap((term1, i) =>
      names.slice(i + 1).map((term2, after) => {
        const j = i + 1 + after;
        const ratio = entry(matrix, i, j) / Math.sqrt(entry(matrix, i, i)) / Math.sqrt(entry(matrix, j, j));
        const correlation = Number.isNaN(ratio) ? null : Math.max(-1, Math.min(1, ratio));
        return { group, term1, term2, covariance: scale * scale * entry(matrix, i, j), correlation };
      }),
    );
  });
}

export function componentFrame(solution: MixedSolution): VarianceComponents {
  return frameOfRows(componentRows(solution), ["group", "term"], ["variance", "sd"]);
}

export function correlationFrame(solution: MixedSolution): RandomCorrelations {
  return frameOfRows(correlationRows(solution), ["group", "term1", "term2"], ["covariance", "correlation"]);
}

/** The columns keep their types when there are no rows. */
function frameOfRows<Row>(rows: Row[], texts: (keyof Row & string)[], numbers: (keyof Row & string)[]): DataFrame<Row> {
  const columns = [
    ...texts.map((name) => [name, rows.map((row) => row[name])]),
    ...numbers.map((name) => [name, Float64Array.from(rows, (row) => (row[name] as number | null) ?? NaN)]),
  ];
  const types = Object.fromEntries(texts.map((name) => [name, "string" as const]));
  return dataFrame(Object.fromEntries(columns) as Record<string, string[] | Float64Array>, { types }) as never;
}

export function effectsFrame(solution: MixedSolution, written: string, hasErrors: boolean): RandomEffects {
  const { terms } = solution.system;
  const keyOf = (label: string) => String(label.split(":").sort());
  const key = keyOf(checkString(written, "group"));
  const chosen = terms.filter(({ group }) => keyOf(group) === key);
  if (!chosen[0]) {
    const known = new Set(terms.map(({ group }) => group));
    const hint = didYouMean(written, known) || ` It has them for ${[...known].map(quoted).join(", ")}.`;
    throw new RangeError(`The model has no random effects for ${quoted(written)}.${hint}`);
  }
  const { group, groups } = chosen[0];
  const columns = new Map<string, Float64Array | readonly string[]>([["level", groups]]);
  const add = (values: Float64Array, suffix: string) => {
    for (const term of chosen.filter((each) => each.group === group)) {
      term.names.forEach((own, j) => {
        let name = own + suffix;
        while (columns.has(name)) name += "'";
        columns.set(name, effectsOf(term, j, values).slice());
      });
    }
  };
  add(ownEffects(solution), "");
  if (hasErrors) add(conditionalSds(solution), " stdError");
  return resultFrame<Record<string, unknown>>(Object.fromEntries(columns), `Random effects of ${group}`) as never;
}

/** Given the data and every parameter, the coefficients among them. */
function conditionalSds({ system, optimum: { roots }, workingWeights, scale }: MixedSolution): Float64Array {
  system.factor(system.gram(workingWeights), roots);
  const own = roots.map((root, t) => multiply(system.terms[t]!.basis, root));
  const variances = system.effectVariances(own, system.cholesky.selectedInverse());
  return variances.map((variance) => scale * Math.sqrt(Math.max(0, variance)));
}
