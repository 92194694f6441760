import {
  floatVector,
  rowsWhere,
  type Table,
  take,
  takeFloat64,
  valueReader,
  valueText,
} from "@ogive/data-frame/internal";
import { formatCount } from "@ogive/display/internal";
import { readWeights } from "@ogive/formula/internal";
import { checkChoice, checkNumber, checkOptions, quoted } from "@ogive/numeric/internal";
import { keyNamed, numbersNamed, presentInAll } from "./columns.ts";
import { planStages, type StagePlan, type SurveyDesignOptions, weightsInWords } from "./design-options.ts";
import { readStage, type StageColumns } from "./read-stage.ts";
import { isLonely, type LonelyRule, type Sample, type Stage } from "./sample.ts";

/** What the options said of one stage, and what was found there. */
export interface StageFacts extends StagePlan {
  readonly stratumCount: number;
  readonly unitCount: number;
  readonly lonelyCount: number;
}

export interface DesignFacts {
  /** Where the weights came from, in words. */
  readonly weights: string;
  readonly stages: readonly StageFacts[];
}

const LONELY_RULES: readonly LonelyRule[] = ["fail", "remove", "certainty", "adjust", "average"];
const MOST_NAMED = 5;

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
