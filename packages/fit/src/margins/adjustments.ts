import { f, studentizedRange } from "@ogive/distributions";
import { type AdjustMethod, adjustP } from "@ogive/stats";
import { bothTails, criticalValue, fTail } from "../inference/reference.ts";

/** A correction for comparing every pair. Those of {@link adjustP} have Bonferroni's intervals. */
export type PairAdjustment = "tukey" | "sidak" | "scheffe" | AdjustMethod;

interface Statistic {
  readonly statistic: number;
  readonly df: number;
}

/** The pairs that can be tested, and the means that are in them. */
export interface FamilySize {
  readonly means: number;
  readonly pairs: number;
}

export interface Adjustment {
  readonly words: string;
  pValues(tests: readonly Statistic[], size: FamilySize): number[];
  /** How many standard errors make the intervals hold together with probability `1 - alpha`. */
  multiplier(alpha: number, df: number, size: FamilySize): number;
}

function eachAlone(pValue: (statistic: number, df: number, size: FamilySize) => number): Adjustment["pValues"] {
  return (tests, size) => tests.map(({ statistic, df }) => (df > 0 ? pValue(Math.abs(statistic), df, size) : NaN));
}

function stepwise(method: AdjustMethod, name: string): Adjustment {
  return {
    words: method === "bonferroni" ? `${name} adjustment` : `${name} p-values and Bonferroni's intervals`,
    pValues: (tests, size) => [...adjustP(eachAlone(bothTails)(tests, size), { method })],
    multiplier: (alpha, df, size) => criticalValue(alpha / 2 / size.pairs, df),
  };
}

export function adjustments(): Record<PairAdjustment, Adjustment> {
  return {
    tukey: {
      words: "Tukey's adjustment",
      pValues: eachAlone((t, df, size) => studentizedRange({ groups: size.means, df }).sf(Math.SQRT2 * t)),
      multiplier: (alpha, df, size) => studentizedRange({ groups: size.means, df }).isf(alpha) / Math.SQRT2,
    },
    sidak: {
      words: "Šidák's adjustment",
      pValues: eachAlone((t, df, size) => -Math.expm1(size.pairs * Math.log1p(-bothTails(t, df)))),
      multiplier: (alpha, df, size) => criticalValue(-Math.expm1(Math.log1p(-alpha) / size.pairs) / 2, df),
    },
    scheffe: {
      words: "Scheffé's adjustment",
      pValues: eachAlone((t, df, size) => fTail((t * t) / (size.means - 1), size.means - 1, df)),
      multiplier: (alpha, df, size) => Math.sqrt((size.means - 1) * f({ df1: size.means - 1, df2: df }).isf(alpha)),
    },
    bonferroni: stepwise("bonferroni", "Bonferroni's"),
    holm: stepwise("holm", "Holm's"),
    hochberg: stepwise("hochberg", "Hochberg's"),
    hommel: stepwise("hommel", "Hommel's"),
    BH: stepwise("BH", "Benjamini and Hochberg's"),
    fdr: stepwise("fdr", "Benjamini and Hochberg's"),
    BY: stepwise("BY", "Benjamini and Yekutieli's"),
    none: {
      words: "no adjustment",
      pValues: eachAlone(bothTails),
      multiplier: (alpha, df) => criticalValue(alpha / 2, df),
    },
  };
}
