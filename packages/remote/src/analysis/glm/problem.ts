import { type Family, WHOLE_WITHIN } from "@ogive/fit/internal";
import { binaryResponse, numericResponse, offsetOf } from "@ogive/formula/internal";
import { type GlmSettings, NEARLY_WHOLE, RANGES, responseErrors } from "@ogive/models/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Fetch } from "../../frame/fetch.ts";
import { problemError } from "../../query/guard.ts";
import type { Relation } from "../../query/relation.ts";
import { Scope } from "../../query/scope.ts";
import { choose, onlyIf } from "../../query/value.ts";
import { checkSomeRows, type ModelRows } from "../model-rows.ts";
import { aggregates } from "../moments.ts";
import { LARGEST_INPUT } from "./arithmetic.ts";
import { FAMILIES_SQL, type ResponseSql } from "./families.ts";
import { meanSql } from "./links.ts";

/** A generalised linear model over the rows that take part, all of which the family can have produced. */
export interface Problem extends GlmSettings, ResponseSql {
  readonly fetch: Fetch;
  readonly rows: Relation;
  readonly columns: readonly string[];
  /** The columns' weighted means, if the first is an intercept. */
  readonly means: readonly number[] | undefined;
  readonly offset: string | undefined;
  readonly success: string | undefined;
  readonly n: number;
  readonly totalWeight: number;
  readonly meanResponse: number;
  readonly magnitude: number;
  readonly lightest: number;
}

interface Variable {
  readonly name: string;
  readonly sql: string;
  readonly range: Family["range"];
  /** The greatest size that the formulas can take. */
  readonly limit: number;
}

/** The formulas repeat their parts too often to be written out in full, even where an engine would rather have that. */
const INLINE_LIMIT = 160;

/** Reads the rows twice: to check them, and then for their totals. */
export async function readProblem(fetch: Fetch, model: ModelRows, settings: GlmSettings): Promise<Problem> {
  const { design } = model;
  const { family } = settings;
  const { label, parts } = design.response;
  const isProportion = family.range === "proportion";
  const binary = isProportion && !parts ? binaryResponse(design) : undefined;
  const responses = (isProportion && parts ? parts : [(binary ?? numericResponse(design)).value]).map(model.double);
  const columns = design.columns.map(({ value }) => model.double(value));
  const offsetNode = offsetOf(design);
  const offset = offsetNode && model.double(offsetNode);
  const complete = model.rows();
  const weighted = { ...complete, dialect: { ...complete.dialect, inlineLimit: INLINE_LIMIT } };

  const predictor = (name: string, sql: string): Variable => ({ name, sql, range: "real", limit: LARGEST_INPUT ** 2 });
  await checkVariables(fetch, weighted, model, settings, [
    ...responses.map((sql): Variable => ({
      name: label,
      sql,
      range: parts ? "count" : family.range,
      limit: LARGEST_INPUT,
    })),
    ...columns.map((sql, j) => predictor(design.columns[j]!.name, sql)),
    ...(offset ? [predictor(design.offsets.map((each) => each.label).join(" + "), offset)] : []),
    ...(model.weight ? [{ ...predictor("weights", model.weight), limit: LARGEST_INPUT }] : []),
  ]);

  const scope = new Scope(weighted);
  const response = responseOf(scope, responses, model.weight);
  const closed = scope.close(weighted);
  const rows = parts ? { ...closed, filters: [...closed.filters, `(${response.weight} > 0)`] } : closed;
  const totals = await totalsOf(fetch, rows, response, columns, { ...settings, label, failures: responses[1] });
  checkSomeRows(totals.n, model);
  const means = design.intercept ? totals.means : undefined;
  return { ...settings, ...response, ...totals, fetch, rows, columns, means, offset, success: binary?.success };
}

function responseOf(scope: Scope, [y, failures]: readonly string[], weight: string | undefined): ResponseSql {
  const prior = weight ?? scope.dialect.double(1);
  if (!failures) return { y: y!, weight: prior, trials: weight };
  const trials = scope.short(`(${y} + ${failures})`);
  const share = choose([[`${trials} > 0`, `${y} / ${trials}`]], scope.dialect.double(0));
  return { y: scope.short(share), weight: scope.short(`(${trials} * ${prior})`), trials };
}

async function checkVariables(
  fetch: Fetch,
  rows: Relation,
  model: ModelRows,
  { family }: GlmSettings,
  variables: readonly Variable[],
): Promise<void> {
  const calls = ["count(*)", ...variables.flatMap(({ sql }) => [`min(${sql})`, `max(${sql})`])];
  const [n, ...extremes] = await aggregates(fetch, rows, calls);
  checkSomeRows(n!, model);
  variables.forEach(({ name, range, limit }, i) => {
    const ends = extremes.slice(2 * i, 2 * i + 2);
    const infinite = ends.find((end) => !Number.isFinite(end));
    if (infinite !== undefined)
      throw new RangeError(`${quoted(name)} is infinite in some row, so it cannot be fitted.`);
    const outside = ends.find((end) => end < RANGES[range].least || end > RANGES[range].most);
    if (outside !== undefined) throw responseErrors(family.name, name).outside(range, `a row has ${outside}`);
    const size = Math.max(...ends.map(Math.abs));
    const smallest = range === "positive" ? ends[0]! : size;
    if (size > limit || (smallest > 0 && smallest < 1 / limit)) throw problemError("magnitude");
  });
}

/** Throws if counts that must be whole are not. */
async function totalsOf(
  fetch: Fetch,
  rows: Relation,
  { y, weight, trials }: ResponseSql,
  columns: readonly string[],
  { family, label, failures }: GlmSettings & { label: string; failures: string | undefined },
): Promise<Pick<Problem, "n" | "totalWeight" | "meanResponse" | "magnitude" | "lightest"> & { means: number[] }> {
  const scope = new Scope(rows);
  const { double } = scope.dialect;
  const errors = responseErrors(family.name, label);
  const fraction = (count: string, within: string) =>
    `max(${onlyIf(`abs(${count} - floor(${count} + 0.5)) > ${within}`, count)})`;
  const checks: [call: string, error: (found: number) => Error][] = [];
  if (family.name === "poisson") {
    const within = `${double(WHOLE_WITHIN)} * greatest(${y}, ${double(1)})`;
    checks.push([fraction(y, within), (found) => errors.count(`a row has ${found}`)]);
  }
  if (family.name === "binomial") {
    if (failures) checks.push([fraction(failures, double(NEARLY_WHOLE)), errors.failures]);
    checks.push([fraction(trials ? `(${y} * ${trials})` : y, double(NEARLY_WHOLE)), errors.successes]);
  }
  const { start, variance } = FAMILIES_SQL[family.name];
  const near = meanSql(scope, start(y, double(1)), double(1));
  const calls = [
    ...checks.map(([call]) => call),
    "count(*)",
    `sum(${weight})`,
    `min(${weight})`,
    `sum(${weight} * ${near.value} * ${near.value} / ${variance(near)})`,
    ...[y, ...columns].flatMap((x) => [`sum(${weight} * ${x})`, `min(${x})`, `max(${x})`]),
  ];
  const results = await aggregates(fetch, scope.close(rows), calls);
  checks.forEach(([, error], i) => {
    if (!Number.isNaN(results[i])) throw error(results[i]!);
  });
  const [n, totalWeight, lightest, magnitude, ...found] = results.slice(checks.length) as [
    number,
    number,
    number,
    number,
    ...number[],
  ];
  // The mean of a constant is exact, so that nothing is left of it once it is centred.
  const [meanResponse, ...means] = [y, ...columns].map((_, j) =>
    found[3 * j + 1] === found[3 * j + 2] ? found[3 * j + 1]! : found[3 * j]! / totalWeight,
  );
  return { n, totalWeight, lightest, magnitude, meanResponse: meanResponse!, means };
}

/** The model of just these of its columns. */
export function withColumns(problem: Problem, kept: readonly number[]): Problem {
  return {
    ...problem,
    columns: kept.map((j) => problem.columns[j]!),
    means: problem.means && kept.map((j) => problem.means![j]!),
  };
}
