import {
  floatVector,
  groupRows,
  intVector,
  rowsWhere,
  type Table,
  take,
  takeFloat64,
  takeInt32,
  valueReader,
  valueText,
  type Vector,
} from "@ogive/data-frame/internal";
import { formatCount } from "@ogive/display/internal";
import { readWeights } from "@ogive/formula/internal";
import { checkChoice, checkNumber, checkOptions, indexRange, type Numbers, quoted } from "@ogive/numeric/internal";
import { keyNamed, namesIn, numbersNamed, presentInAll } from "./columns.ts";
import { isLonely, type LonelyRule, type Sample, type Stage } from "./sample.ts";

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

/** What the options said of one stage, and what was found there. */
export interface StageFacts {
  readonly strata: string | undefined;
  readonly cluster: string | undefined;
  readonly population: string | number | undefined;
  readonly stratumCount: number;
  readonly unitCount: number;
  readonly lonelyCount: number;
}

export interface DesignFacts {
  /** Where the weights came from, in words. */
  readonly weights: string;
  readonly stages: readonly StageFacts[];
}

type StagePlan = Pick<StageFacts, "strata" | "cluster" | "population">;

/** A stage's columns, in the rows that have a place. */
interface StageColumns {
  readonly strata: Vector | undefined;
  readonly cluster: Vector | undefined;
  readonly population: Float64Array | undefined;
}

const LONELY_RULES: readonly LonelyRule[] = ["fail", "remove", "certainty", "adjust", "average"];
const MOST_NAMED = 5;
/** A population that was stored rounded, or as a share, may miss the number drawn by this much of it. */
const ROUNDING = 1e-7;

export function readDesign(table: Table, options: SurveyDesignOptions): { sample: Sample; facts: DesignFacts } {
  checkOptions(options, ["weights", "strata", "cluster", "population", "lonely"], "surveyDesign");
  const lonely = checkChoice(options.lonely ?? "fail", LONELY_RULES, "lonely");
  const plans = planStages(options);
  const given = options.weights === undefined ? undefined : readWeights(options.weights, table);
  const whole = plans.map((plan) => columnsOf(table, plan));
  const rows = placedRows(whole, given, table.nrow);
  const columns = rows.length === table.nrow ? whole : whole.map((each) => takeColumns(each, rows));

  const stages: Stage[] = [];
  const facts: StageFacts[] = [];
  // The chance that each unit of the latest stage had of being drawn.
  let chances: Float64Array = Float64Array.of(1);
  let parents: Int32Array = new Int32Array(rows.length);
  plans.forEach((plan, index) => {
    const describe = (row: number) => stratumName(plans, columns, index, row);
    const { stage, firstRows, drawn } = readStage(columns[index]!, parents, chances, describe);
    const addsVariance = index === 0 || plan.population !== undefined;
    const lonelyRows = addsVariance ? firstRows.filter((_, stratum) => isLonely(stage, stratum)) : [];
    const counts = { stratumCount: firstRows.length, unitCount: stage.stratumOfUnit.length };
    if (index === 0 && counts.unitCount === 1 && lonelyRows.length > 0) {
      throw new RangeError(`The sample has only one ${plan.cluster ? "cluster" : "row"}, which gives no variance.`);
    }
    if (lonely === "fail" && lonelyRows.length > 0) throw lonelyError([...lonelyRows], describe, plan);
    if (addsVariance) stages.push(stage);
    facts.push({ ...plan, ...counts, lonelyCount: lonelyRows.length });
    [parents, chances] = [stage.unitOfRow, drawn];
  });

  const places = new Int32Array(table.nrow).fill(-1);
  const weights = new Float64Array(table.nrow).fill(NaN);
  for (let place = 0; place < rows.length; place++) {
    places[rows[place]!] = place;
    weights[rows[place]!] = given ? given[rows[place]!]! : 1 / chances[parents[place]!]!;
  }
  if (!given && weights.includes(Infinity))
    throw new RangeError("An infinite population implies no weights. Give weights.");
  return {
    sample: { sampling: { stages, lonely }, table, places, weights },
    facts: { weights: weightsInWords(options), stages: facts },
  };
}

function planStages(options: SurveyDesignOptions): StagePlan[] {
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

function columnsOf(table: Table, { strata, cluster, population }: StagePlan): StageColumns {
  const key = (name: string | undefined) => (name === undefined ? undefined : keyNamed(table, name));
  const keys = { strata: key(strata), cluster: key(cluster) };
  if (population === undefined) return { ...keys, population };
  if (typeof population === "string") return { ...keys, population: numbersNamed(table, population, "population") };
  return {
    ...keys,
    population: new Float64Array(table.nrow).fill(checkNumber(population, "population", { above: 0 })),
  };
}

function takeColumns({ strata, cluster, population }: StageColumns, rows: Int32Array): StageColumns {
  return {
    strata: strata && take(strata, rows),
    cluster: cluster && take(cluster, rows),
    population: population && takeFloat64(population, rows),
  };
}

function placedRows(columns: readonly StageColumns[], weights: Float64Array | undefined, length: number): Int32Array {
  if (length === 0) throw new RangeError("The frame has no rows.");
  const vectors = [weights, ...columns.flatMap(({ strata, cluster, population }) => [strata, cluster, population])]
    .filter((values) => values !== undefined)
    .map((values) => (values instanceof Float64Array ? floatVector(values) : values));
  const rows = rowsWhere(presentInAll(vectors, length));
  if (rows.length === 0) throw new RangeError("Every row has a missing value in some variable of the design.");
  return rows;
}

/** `parents` has each row's unit at the stage before, and `chances` each such unit's chance, as `drawn` has for this stage. */
function readStage(
  { strata, cluster, population }: StageColumns,
  parents: Int32Array,
  chances: Float64Array,
  describe: (row: number) => string,
): { stage: Stage; firstRows: Int32Array; drawn: Float64Array } {
  const { length } = parents;
  const { ids, firstRows } = groupRows([intVector(parents), ...(strata ? [strata] : [])], length);
  const everyRow = () => indexRange(0, length);
  const units = cluster ? groupRows([intVector(ids), cluster], length) : { ids: everyRow(), firstRows: everyRow() };
  const stratumOfUnit = takeInt32(ids, units.firstRows);
  const sizes = new Int32Array(firstRows.length);
  for (let unit = 0; unit < stratumOfUnit.length; unit++) sizes[stratumOfUnit[unit]!]!++;

  const shares = population && sharesDrawn(population, { ids, firstRows, sizes }, describe);
  const earlier = takeFloat64(chances, takeInt32(parents, firstRows));
  const corrections = earlier.map((chance, stratum) => chance * (1 - (shares?.[stratum] ?? 0)));
  const drawn = takeFloat64(
    earlier.map((chance, stratum) => chance * (shares?.[stratum] ?? 1)),
    stratumOfUnit,
  );
  return { stage: { unitOfRow: units.ids, stratumOfUnit, sizes, corrections }, firstRows, drawn };
}

/** The sampling fraction of each stratum. A column with no value above 1 holds these already. */
function sharesDrawn(
  population: Float64Array,
  { ids, firstRows, sizes }: Record<"ids" | "firstRows" | "sizes", Int32Array>,
  describe: (row: number) => string,
): Float64Array {
  const values = takeFloat64(population, firstRows);
  const varying = population.findIndex((value, row) => value !== values[ids[row]!]);
  if (varying >= 0) {
    const both = `${values[ids[varying]!]} and ${population[varying]}`;
    throw new RangeError(`population must be the same throughout ${describe(varying)}, but has ${both}.`);
  }
  const areCounts = values.some((value) => value > 1);
  return values.map((value, stratum) => {
    const share = areCounts ? sizes[stratum]! / value : value;
    if (value > 0 && share <= 1 + ROUNDING) return share > 1 - ROUNDING ? 1 : share;
    const found = `population is ${value} in ${describe(firstRows[stratum]!)}, where ${sizes[stratum]} were drawn`;
    throw new RangeError(
      `${found}. Give the number of units to draw from in every stratum, or the share drawn in every one.`,
    );
  });
}

/** The stratum that a row is in at a stage, by the values that lead to it. */
function stratumName(
  plans: readonly StagePlan[],
  columns: readonly StageColumns[],
  stage: number,
  row: number,
): string {
  const keys = columns.slice(0, stage + 1).flatMap((each, i) =>
    (i < stage ? (["strata", "cluster"] as const) : (["strata"] as const)).flatMap((role) => {
      const vector = each[role];
      if (!vector) return [];
      const value = valueReader(vector)(row);
      return [`${plans[i]![role]} = ${typeof value === "string" ? quoted(value) : valueText(value, vector.type)}`];
    }),
  );
  return keys.length > 0 ? `the stratum ${keys.join(", ")}` : "the sample";
}

function lonelyError(rows: readonly number[], describe: (row: number) => string, { cluster }: StagePlan): RangeError {
  const more = rows.length > MOST_NAMED ? ` and ${formatCount(rows.length - MOST_NAMED)} more` : "";
  const named = rows.slice(0, MOST_NAMED).map(describe).join("; ") + more;
  return new RangeError(
    `There is only one ${cluster ? "cluster" : "row"} in ${named}, which gives no variance. ` +
      'Merge it with a similar stratum, or set the option lonely to "adjust", "average", "remove" or "certainty". ' +
      "For a subpopulation, make the design of the whole sample and use its where.",
  );
}

function weightsInWords({ weights, population }: SurveyDesignOptions): string {
  if (weights !== undefined) return typeof weights === "string" ? weights : "a list";
  return population === undefined ? "equal" : "from the population sizes";
}
