import { FormulaError } from "@ogive/formula";
import { levelLabel, levelScores, type ModelData } from "@ogive/formula/internal";
import { listOfNames, quoted, warn, type WarningOptions } from "@ogive/numeric/internal";

const MOST_LEVELS = 200;

export interface LevelsResponse {
  /** Those that have a row of some weight, in order. */
  readonly levels: readonly string[];
  /** Each row's position among them. It is 0 where the level was left out, and the weight is then 0 too. */
  readonly codes: Int32Array;
  /** The weight of each level's rows. */
  readonly totals: Float64Array;
}

/** Each distinct value of a numeric response is a level. */
export function readLevels(data: ModelData, options: WarningOptions): LevelsResponse {
  const { response, formula } = data.design;
  const fail = (problem: string): never => {
    throw new FormulaError(`The response ${response.label} ${problem}`, formula, response.syntax.position);
  };
  const value = response.levels ? levelScores(response.value, response.levels) : response.value;
  const values = data.finiteValues({ name: response.label, value });
  const sums = new Map<number, number>();
  values.forEach((each, i) => sums.set(each, (sums.get(each) ?? 0) + (data.weights?.[i] ?? 1)));
  const labelOf = (each: number) => response.levels?.[each]!.label ?? levelLabel(each, response.columnType);
  const used = [...sums.keys()].filter((each) => sums.get(each)! > 0).sort((a, b) => a - b);
  if (used.length < 2) fail(`needs two levels or more, but has ${used.length} in the rows used`);
  if (used.length > MOST_LEVELS) fail(`has ${used.length} levels, but may have at most ${MOST_LEVELS}`);
  const levels = used.map(labelOf);
  const twice = levels.find((level, k) => level === levels[k - 1]);
  if (twice !== undefined) fail(`has values near ${twice} that differ only by rounding error. Round it first`);

  const declared = response.categories?.order?.map((each) => levelLabel(each, response.columnType));
  const empty = (declared ?? [...sums.keys()].map(labelOf)).filter((level) => !levels.includes(level));
  if (empty.length > 0) {
    const which = empty.length > 1 ? `the levels ${listOfNames(empty)}` : `the level ${quoted(empty[0]!)}`;
    warn(options, "empty-level", `No case has ${which} of ${response.label}, which the model therefore leaves out.`);
  }
  const positions = new Map(used.map((each, k) => [each, k]));
  const codes = new Int32Array(values.length);
  for (let i = 0; i < codes.length; i++) codes[i] = positions.get(values[i]!) ?? 0;
  return { levels, codes, totals: Float64Array.from(used, (each) => sums.get(each)!) };
}
