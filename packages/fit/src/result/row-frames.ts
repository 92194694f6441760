// Frames with a row for each row of a fit, or of its frame.
import type { DataFrame } from "@ogive/data-frame";
import { type Assigned, floatVector, frameOf, makeTable, tableOf } from "@ogive/data-frame/internal";
import { checkOptions, checkString, quoted } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { stdErrorsOf } from "../inference/coefficients.ts";
import { keptParameters, parameterNames } from "../inference/terms.ts";
import { withOwnErrors } from "../inference/uncertainty.ts";
import { combineColumns } from "../solvers/least-squares/linear-predictor.ts";

/** Options of a fit's `augment`: the names of the two columns that it adds. */
export interface AugmentOptions<F extends string = string, R extends string = string> {
  /** Default `"fitted"`. */
  fitted?: F;
  /** Default `"residual"`. */
  residual?: R;
}

/** A frame of rows `S`, with the columns `Added` of numbers that may be missing. */
export type Augmented<S, Added extends string> = DataFrame<
  Assigned<unknown extends S ? Record<string, unknown> : S, Record<Added, number | null>>
>;

export function augmentedFrame(estimation: Estimation, options: AugmentOptions): DataFrame {
  checkOptions(options, ["fitted", "residual"], "augment");
  const source = needPart(estimation, "source", "augment");
  const residuals = needPart(estimation, "residuals", "augment");
  const table = tableOf(source.frame);
  const rows = source.rows();
  const values = { fitted: residuals.fitted("response"), residual: residuals.of(residuals.types[0]!) };
  const added = (["fitted", "residual"] as const).map((option) => {
    const name = checkString(options[option] ?? option, option);
    if (table.columns.has(name)) {
      const advice = `Name the new one, as in augment({ ${option}: ${quoted(`${name}2`)} }).`;
      throw new RangeError(`The frame already has a column ${quoted(name)}. ${advice}`);
    }
    const whole = new Float64Array(table.nrow).fill(NaN);
    rows.forEach((row, i) => (whole[row] = values[option][i]!));
    return [name, floatVector(whole)] as const;
  });
  return frameOf(makeTable([...table.columns, ...added], table));
}

/** It shares the fit's arrays, since no frame writes to its own. */
export function modelMatrixFrame(estimation: Estimation): DataFrame<Record<string, number>> {
  const { columns, response } = needPart(estimation, "observations", "modelMatrix");
  const design = needPart(estimation, "design", "modelMatrix");
  const vectors = design.columns.map(({ name }, j) => [name, floatVector(columns[j]!)] as const);
  return frameOf(makeTable(vectors, { nrow: response[0]!.length }));
}

/** A parameter with no standard error, as under separation, has no scale, and so its column is missing. */
export function dfbetasFrame(estimation: Estimation): DataFrame<Record<string, number | null>> {
  const { parameters } = estimation;
  const stdErrors = stdErrorsOf(withOwnErrors(estimation));
  const kept = keptParameters(parameters);
  const changes =
    partOf(estimation, "influence")?.().dfbetas?.() ??
    dfbetasOfScores(
      estimation,
      kept.map((j) => stdErrors[j]!),
    );
  const names = parameterNames(estimation);
  const vectors = kept.map(
    (j, i) => [names[j]!, floatVector(Number.isNaN(stdErrors[j]) ? changes[i]!.fill(NaN) : changes[i]!)] as const,
  );
  return frameOf(makeTable(vectors, { nrow: changes[0]?.length }));
}

/** To first order a row moves the estimates by the bread times its scores (Cain and Lange 1984). */
function dfbetasOfScores(estimation: Estimation, stdErrors: readonly number[]): Float64Array[] {
  const { scores, bread } = needPart(estimation, "sandwich", "dfbetas")();
  return scores.map(({ length }, j) => {
    const weights = bread.slice(j * scores.length, (j + 1) * scores.length).map((value) => value / stdErrors[j]!);
    return combineColumns(scores, weights, undefined, new Float64Array(length));
  });
}
