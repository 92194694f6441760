import type { Numbers } from "@ogive/numeric/internal";
import { namesIn } from "./columns.ts";
import type { LonelyRule } from "./sample.ts";

/** Options of `surveyDesign`. A list has an entry for each stage of sampling, from the first. */
export interface SurveyDesignOptions<N extends string = string> {
  /** How many members of the population each row stands for. By default they follow from `population`, or are all 1. */
  weights?: N | Numbers;
  /** The groups that were each sampled on their own. */
  strata?: `${N}` | readonly N[];
  /** The units that were drawn; by default, single rows. An id need only be unique within its stratum. */
  cluster?: `${N}` | readonly N[];
  /** For the finite population correction: how many units there were to draw from in the row's stratum, or the share that was drawn. */
  population?: `${N}` | number | readonly (N | number)[];
  /**
   * For a stratum with a single cluster. `"fail"` (the default) is an error, `"adjust"` measures it from the mean of all
   * clusters, `"average"` gives it the other strata's mean variance, and `"remove"` and `"certainty"` give it none.
   */
  lonely?: LonelyRule;
}

/** What the options say of one stage. */
export interface StagePlan {
  readonly strata: string | undefined;
  readonly cluster: string | undefined;
  readonly population: string | number | undefined;
}

export function planStages(options: SurveyDesignOptions): StagePlan[] {
  const [clusters, strata] = [namesIn(options.cluster), namesIn(options.strata)];
  const populations = [options.population ?? []].flat();
  const count = Math.max(1, clusters.length);
  const tooMany = (name: string, { length }: readonly unknown[], advice: string) =>
    new RangeError(`${name} has ${length} entries, one for each stage, but cluster gives only ${count}. ${advice}`);
  const lastStage = "If rows were drawn within clusters, end cluster with a column that tells the rows apart.";
  if (strata.length > count) throw tooMany("strata", strata, "To cross several columns, join them into one first.");
  if (populations.length > count) throw tooMany("population", populations, lastStage);
  return Array.from({ length: count }, (_, i) => ({
    strata: strata[i],
    cluster: clusters[i],
    population: populations[i],
  }));
}

export function weightsInWords({ weights, population }: SurveyDesignOptions): string {
  if (weights !== undefined) return typeof weights === "string" ? weights : "a list";
  return population === undefined ? "equal" : "from the population sizes";
}
