import type { DataFrame } from "@ogive/data-frame";
import { isNumericType } from "@ogive/data-frame/internal";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import { partOf } from "../contract/parts.ts";
import type { ModelFit } from "../result/model-fit.ts";

/** A figure of each whole fit; NaN for one that lacks it. */
export interface FooterRow {
  readonly name: string;
  readonly label: string;
  /** Undefined if they go by its size. */
  readonly decimals: number | undefined;
  readonly values: readonly number[];
}

/** The columns of `glance` that have a name in words. Those that are `usual` are shown by default. */
const KNOWN = new Map<string, { label: string; decimals?: number; usual?: true }>([
  ["n", { label: "n", decimals: 0 }],
  ["events", { label: "Events", decimals: 0, usual: true }],
  ["rSquared", { label: "R²", decimals: 3, usual: true }],
  ["adjRSquared", { label: "Adjusted R²", decimals: 3, usual: true }],
  ["withinRSquared", { label: "Within R²", decimals: 3, usual: true }],
  ["concordance", { label: "Concordance", decimals: 3, usual: true }],
  ["aic", { label: "AIC", decimals: 1, usual: true }],
  ["bic", { label: "BIC", decimals: 1 }],
  ["logLik", { label: "Log-likelihood", decimals: 1 }],
  ["sigma", { label: "Residual SD" }],
  ["deviance", { label: "Deviance" }],
  ["nullDeviance", { label: "Null deviance" }],
  ["dispersion", { label: "Dispersion" }],
  ["residualDf", { label: "Residual df", decimals: 0 }],
  ["omitted", { label: "Rows left out", decimals: 0 }],
]);

/** Each fit's n, the numbers of strata and of the groups of any fixed or random effects, and then the `figures`. */
export function footerOf(fits: readonly ModelFit[], figures: readonly string[] | undefined): FooterRow[] {
  const glances = fits.map((fit) => {
    const frame = fit.glance() as DataFrame;
    const names = frame.names.filter((name) => isNumericType(frame.col(name).type));
    return new Map(names.map((name) => [name, (frame.row(0)[name] as number | null) ?? NaN]));
  });
  const known = new Set(glances.flatMap((glance) => [...glance.keys()]));
  const unknown = figures?.find((name) => !known.has(name));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, known) || ` They have ${[...known].map(quoted).join(", ")}.`;
    throw new RangeError(`figures names ${quoted(unknown)}, which no fit's glance has.${hint}`);
  }
  const rowOf = (name: string): FooterRow => {
    const { label = name, decimals } = KNOWN.get(name) ?? {};
    return { name, label, decimals, values: glances.map((glance) => glance.get(name) ?? NaN) };
  };
  const usual = [...KNOWN.keys()].filter((name) => KNOWN.get(name)!.usual).map(rowOf);
  const chosen = figures?.filter((name) => name !== "n").map(rowOf);
  return [rowOf("n"), ...groupRows(fits), ...(chosen ?? usual.filter(({ values }) => !values.every(Number.isNaN)))];
}

function groupRows(fits: readonly ModelFit[]): FooterRow[] {
  const counts = fits.map(({ estimation }) => {
    const blocks = partOf(estimation, "design")?.blocks ?? [];
    const groupings = blocks.filter((block) => block.kind === "groups");
    return new Map(groupings.map(({ heading = "Groups", label, groups }) => [`${heading}: ${label}`, groups.length]));
  });
  return [...new Set(counts.flatMap((each) => [...each.keys()]))].map((label) => ({
    name: "groups",
    label,
    decimals: 0,
    values: counts.map((each) => each.get(label) ?? NaN),
  }));
}
