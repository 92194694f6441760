import { columnsRead, makeTable, type Table, tableOf, takeRows, vectorNamed } from "@ogive/data-frame/internal";
import { addends, type Design, type Input, inputsOf } from "@ogive/formula/internal";
import { checkChoice, checkString, didYouMean, quoted } from "@ogive/numeric/internal";
import type { Estimation, Predictor, Scale, Source } from "../contract/estimation.ts";
import { needPart, needVariables } from "../contract/parts.ts";
import { withDfFor } from "../inference/uncertainty.ts";
import { estimationOf } from "../result/estimation-of.ts";

/** What margins are worked out from. */
export interface Setting {
  readonly estimation: Estimation;
  readonly design: Design;
  readonly predictor: Predictor;
  readonly source: Source;
  readonly scale: Scale;
  /** The positions in the frame of the rows that were fitted. */
  readonly rows: Int32Array;
  /** Those rows, with a column for each of `inputs`. */
  readonly table: Table;
  /** Their sampling weights, if they are from a survey. */
  readonly weights: Float64Array | undefined;
  readonly inputs: readonly Input[];
}

export function settingOf(fit: unknown, type: unknown, caller: string): Setting {
  const estimation = estimationOf(fit, caller);
  return settingFor(estimation.imputations?.forPredictions() ?? estimation, type, caller);
}

export function settingFor(given: Estimation, type: unknown, caller: string): Setting {
  const estimation = withDfFor(given, "margins");
  const design = needVariables(estimation, caller);
  const predictor = needPart(estimation, "predictor", caller);
  const source = needPart(estimation, "source", caller);
  const scale = checkChoice(type ?? "response", ["response", "link"], "type");
  const { samplingWeights } = source;
  const fitted = source.rows();
  // In a survey, a row of weight 0 is outside the population.
  const rows = samplingWeights ? fitted.filter((_, i) => samplingWeights[i]! > 0) : fitted;
  const names = columnsRead(addends(design).flatMap((variables) => variables.map(({ value }) => value)));
  const table = columnsAt(source, [...new Set([...names, ...(estimation.absorbed ?? [])])], rows);
  const weights = samplingWeights?.filter((weight) => weight > 0);
  return { estimation, design, predictor, source, scale, rows, table, weights, inputs: inputsOf(design, table) };
}

/** Throws if the answer would rest on the level of absorbed effects, which has no standard error. */
export function refuseAbsorbed({ model, absorbed }: Estimation, asker: string, advice: string): void {
  if (!absorbed) return;
  throw new TypeError(`${asker} does not work on ${model}, since its effects have no standard errors. ${advice}`);
}

/** Throws if differences would be of relative risks, which change with the origin of every predictor. */
export function refuseRelative({ estimation, scale }: Setting, asker: string): void {
  if (!estimation.hasBaseline || scale === "link") return;
  const reason = 'since its risks are only relative. Use type: "link" for logarithms of hazard ratios';
  throw new TypeError(`${asker} on the response scale does not work on ${estimation.model}, ${reason}.`);
}

export function columnsAt({ frame }: Source, names: readonly string[], rows: Int32Array): Table {
  const whole = tableOf(frame);
  const columns = names.map((name) => [name, vectorNamed(whole, name)] as const);
  return takeRows(makeTable(columns, { nrow: whole.nrow }), rows);
}

/** `what` is the argument that named it. */
export function inputNamed({ inputs }: Setting, name: unknown, what: string): Input {
  const input = inputs.find((each) => each.name === checkString(name, what));
  if (input) return input;
  const names = inputs.map((each) => each.name);
  const hint = didYouMean(String(name), names) || ` It has ${names.map(quoted).join(", ") || "none"}.`;
  throw new RangeError(
    `${what} must be a column among the model's predictors, and ${quoted(String(name))} is not.${hint}`,
  );
}

export function namesIn(names: string | readonly string[] | undefined, what: string): string[] {
  const list = [names ?? []].flat().map((name) => checkString(name, what));
  if (new Set(list).size < list.length) throw new RangeError(`${what} names a column twice.`);
  return list;
}
