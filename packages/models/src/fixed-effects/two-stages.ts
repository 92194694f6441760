import { quotedList } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { combineColumns, difference, keptColumns, lacking, type Parts, sumOfSquares } from "@ogive/fit/internal";
import type { Design } from "@ogive/formula/internal";
import { once, quoted } from "@ogive/numeric/internal";
import { weightedSquares } from "./absorb/groups.ts";
import { solveWithin, valuesOf, type Within } from "./absorb/within.ts";
import { sharingVariables } from "./formula.ts";
import { type FeolsEstimation, leastSquaresEstimation, type Squares, totalSquares } from "./least-squares.ts";
import type { Sample } from "./sample.ts";

/** All without their effects. */
export interface Variables {
  readonly y: Float64Array;
  readonly columns: readonly Within[];
  readonly instruments: readonly Within[];
}

/** Two-stage least squares. The other columns are their own instruments. */
export function twoStageEstimation(
  sample: Sample,
  { y, columns, instruments }: Variables,
  squares: Pick<Squares, "total" | "within">,
  call: Pick<Parts, "source" | "refit">,
): FeolsEstimation {
  const { design, weights, n } = sample;
  const split = columns.length - sample.instruments!.instrumented;
  const [exogenous, endogenous] = [columns.slice(0, split), columns.slice(split)];
  const solve = (regressors: readonly Within[], response: Float64Array) =>
    solveWithin(regressors, response, weights, sample);
  const everyInstrument = [...exogenous, ...instruments];
  const firsts = endogenous.map(({ values }) => solve(everyInstrument, values));
  const excluded = firsts[0]!.factor.kept.filter((j) => j >= split);
  const predicted = endogenous.map((column, k) => ({
    ...column,
    values: difference(column.values, firsts[k]!.residuals),
  }));
  const second = solve([...exogenous, ...predicted], y);
  const lost = second.factor.aliases.find(({ column }) => column >= split);
  if (lost || excluded.length < endogenous.length) {
    throw unidentified(sample, solve(columns, y).factor.kept, firsts[0]!.factor.kept, lost?.column ?? split);
  }
  const negated = second.coefficients.map((value) => -value);
  const residuals = combineColumns(keptColumns(second.factor, valuesOf(columns)), negated, y, new Float64Array(n));

  const auxiliary = { source: call.source, refit: { absent: "it is a stage of another fit" } };
  const firstStage = (k: number): [string, FeolsEstimation] => {
    const response = sample.columns[split + k]!;
    const stage: Sample = {
      ...sample,
      design: firstDesign(sample, split + k),
      response,
      columns: [...sample.columns.slice(0, split), ...sample.instruments!.readers],
      offset: undefined,
      instruments: undefined,
    };
    const own = { total: totalSquares(response(), stage), within: weightedSquares(endogenous[k]!.values, weights) };
    const estimation = leastSquaresEstimation(stage, valuesOf(everyInstrument), firsts[k]!, own, auxiliary);
    return [design.columns[split + k]!.name, { ...estimation, tested: excluded }];
  };
  const control = (): FeolsEstimation => {
    const regressors = [...columns, ...endogenous.map((column, k) => ({ ...column, values: firsts[k]!.residuals }))];
    const stage = { ...sample, design: { ...design, columns: [...design.columns, ...design.columns.slice(split)] } };
    const solution = solve(regressors, y);
    const estimation = leastSquaresEstimation(stage, valuesOf(regressors), solution, squares, auxiliary);
    return { ...estimation, tested: solution.factor.kept.filter((j) => j >= columns.length) };
  };
  const sargan = () => ({
    statistic:
      (n * sumOfSquares(solve(everyInstrument, residuals).factor.effects)) / weightedSquares(residuals, weights),
    df: excluded.length - endogenous.length,
  });

  const regressors = valuesOf([...exogenous, ...predicted]);
  return {
    ...leastSquaresEstimation(sample, regressors, { ...second, residuals }, squares, call),
    model: "an instrumented feols fit",
    stages: {
      first: once(() => new Map(endogenous.map((_, k) => firstStage(k)))),
      control: once(control),
      sargan: once(sargan),
    },
    ...lacking(
      ["likelihood", "deviance", "profile"],
      "two-stage least squares has no likelihood or sums of squares. Use waldTest, or anova with type 2",
    ),
    ...lacking(["influence"], "two-stage least squares is no projection of the response, and has no leverages"),
  };
}

function firstDesign({ design, instruments, effects }: Sample, column: number): Design {
  const { name, value } = design.columns[column]!;
  const exogenous = design.columns.slice(0, -instruments!.instrumented);
  const terms = [
    ...design.terms.filter(({ label }) => exogenous.some(({ term }) => term === label)),
    ...instruments!.terms,
  ];
  const absorbed = effects.map(({ label }) => label).join(" + ");
  const ending = absorbed ? ` | ${absorbed}` : design.intercept ? "" : " - 1";
  return {
    ...design,
    formula: `${name} ~ ${terms.map(({ label }) => label).join(" + ")}${ending}`,
    response: { ...design.response, label: name, value, reads: [], syntax: { kind: "name", name, position: 0 } },
    ...sharingVariables(terms),
    offsets: [],
    columns: [...exogenous, ...instruments!.columns],
  };
}

/** `independent` and `useful` are the columns that are not aliased among the regressors, and among the instruments. */
function unidentified(
  sample: Sample,
  independent: readonly number[],
  useful: readonly number[],
  lost: number,
): RangeError {
  const { design, effects } = sample;
  const { instrumented, columns } = sample.instruments!;
  const split = design.columns.length - instrumented;
  const others = effects.length > 0 ? "the fixed effects and the other terms" : "the other terms";
  const aliased = design.columns.find((_, j) => j >= split && !independent.includes(j));
  if (aliased)
    return new RangeError(`${quoted(aliased.name)} cannot be instrumented, since ${others} explain all of it.`);
  const idle = columns.filter((_, k) => !useful.includes(split + k)).map(({ name }) => name);
  const count = columns.length - idle.length;
  if (count >= instrumented) {
    const name = quoted(design.columns[lost]!.name);
    return new RangeError(
      `The instruments do not identify ${name}, since they explain nothing of it beyond ${others}.`,
    );
  }
  const reason = idle.length > 0 ? `, since ${others} explain all of ${quotedList(idle)}` : "";
  return new RangeError(
    `There are too few instruments: ${count} for ${counted(instrumented, "instrumented coefficient")}${reason}.`,
  );
}
