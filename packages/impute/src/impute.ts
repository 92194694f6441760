import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { type ColumnName, frameOf, makeTable, type NamesOf, tableOf } from "@ogive/data-frame/internal";
import { checkFrame } from "@ogive/formula/internal";
import { checkInteger, checkOptions, listOfNames, quoted, resolveRandom, warn } from "@ogive/numeric/internal";
import { Chain } from "./chain.ts";
import { type ColumnsTable, type Completed, Imputation } from "./imputation.ts";
import { mostPredictors } from "./methods/linear.ts";
import type { ImputeMethod, ImputeOptions } from "./options.ts";
import { type Plan, planOf, widthOf } from "./plan.ts";
import { Trace } from "./trace.ts";

/** All the frames' imputed columns together, at 8 bytes a value. */
const MOST_VALUES = 2 ** 30;

/**
 * Multiple imputation by chained equations, as in mice. Each incomplete column is drawn in turn from a model of it on the
 * others, whose parameters are drawn too. The frames keep the input's types, levels, labels, units and observed values.
 * Identifiers and free text take no part, and a warning names them.
 *
 * @example
 * const rows = dataFrame({ dose: [1, 2, 3, 4, 5, 6], score: [2, null, 6, 9, null, 12] });
 * const { frames } = impute(rows, { imputations: 5, random: new Random(1) });
 * [frames.length, frames[0]!.col("score").missingCount]; // => [5, 0]
 */
export function impute<
  S,
  const Methods extends Partial<Record<NamesOf<S>, ImputeMethod>> = object,
  K extends string = string,
>(frame: DataFrame<S>, options: ImputeOptions<ColumnName<K, S>, Methods> = {}): Imputation<Completed<S, Methods>> {
  checkFrame(frame);
  checkOptions(
    options,
    ["imputations", "iterations", "methods", "predictors", "random", "onProgress", "onWarning"],
    "impute",
  );
  const imputations = checkInteger(options.imputations ?? 20, "imputations", { min: 1, max: 10_000 });
  const iterations = checkInteger(options.iterations ?? 10, "iterations", { min: 1, max: 10_000 });
  const { onProgress } = options;
  const random = resolveRandom(options.random);
  const table = tableOf(frame);
  if (table.nrow === 0) throw new RangeError("The frame has no rows to impute.");
  const plan = planOf(table, options as ImputeOptions);
  if (imputations * plan.equations.length * table.nrow > MOST_VALUES) {
    throw new RangeError(
      `${imputations} imputations of ${table.nrow} rows would not fit in memory. Make fewer at a time.`,
    );
  }
  const notes: string[] = [];
  const note = (code: string, message: string) => {
    notes.push(message);
    warn(options, code, message);
  };
  notePlan(plan, note);

  const trace = new Trace(iterations);
  const frames = Array.from({ length: imputations }, (_, i) => {
    const chain = new Chain(plan.equations, random);
    for (let pass = 1; pass <= iterations; pass++) {
      for (const equation of plan.equations) trace.add(equation.target, chain.visit(equation));
      onProgress?.({ done: i * iterations + pass, total: imputations * iterations });
    }
    return frameOf<Completed<S, Methods>>(
      makeTable(
        plan.variables.map((each) => [each.name, chain.completed(each)] as const),
        table,
      ),
    );
  });
  const unmixed = trace.unmixed();
  if (unmixed.length > 0) {
    const advice =
      "If one is calculated from others, drop it and calculate it in each frame. Otherwise raise iterations.";
    note(
      "not-mixed",
      `The imputed values of ${listOfNames(unmixed)} hardly move from one iteration to the next. ${advice}`,
    );
  }
  const isIncomplete = new Uint8Array(table.nrow);
  for (const { missing } of plan.variables) for (const row of missing) isIncomplete[row] = 1;
  const incomplete = isIncomplete.reduce((sum, flag) => sum + flag, 0);
  return new Imputation({ frames, trace: trace.toFrame(), columns: columnsTable(plan), iterations, incomplete, notes });
}

function notePlan({ leftOut, equations }: Plan, note: (code: string, message: string) => void): void {
  if (leftOut.length > 0) {
    const each = leftOut.map(
      ({ name, unfit, missing }) =>
        `${quoted(name)} (${unfit}${missing.length > 0 ? ", whose missing values stay" : ""})`,
    );
    note("left-out", `Left out of the imputation: ${each.join(", ")}. To use one, name it in predictors or methods.`);
  }
  const crowded = equations.filter(
    (each) => ["pmm", "normal"].includes(each.method) && widthOf(each) > mostPredictors(each.target.observed.length),
  );
  if (crowded.length > 0) {
    const names = listOfNames(crowded.map(({ target }) => target.name));
    note(
      "few-values",
      `There are too few values of ${names} for all the predictors, so only the most correlated are used.`,
    );
  }
}

function columnsTable({ variables, equations }: Plan): ColumnsTable {
  const incomplete = variables.filter(({ missing }) => missing.length > 0);
  const own = incomplete.map((variable) => equations.find(({ target }) => target === variable));
  const columns = {
    column: incomplete.map(({ name }) => name),
    missing: incomplete.map(({ missing }) => missing.length),
    method: own.map((equation) => equation?.method ?? "none"),
    predictors: own.map((equation) => equation?.predictors.map(({ name }) => name) ?? []),
  };
  return dataFrame(columns, {
    types: { column: "string", missing: "integer", method: "string", predictors: "list" },
  }) as never;
}
