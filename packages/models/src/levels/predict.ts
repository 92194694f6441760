import { column, type DataFrame, dataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, fromValues, makeTable } from "@ogive/data-frame/internal";
import { criticalValue, errorNotes, needPart, robustDf, rowVariances, tailProbability } from "@ogive/fit/internal";
import type { MatrixRows } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions, type WarningOptions } from "@ogive/numeric/internal";
import type { LevelsEstimation, Outcome } from "./estimation.ts";

/** Options of `predict` for an ordinal or multinomial model. */
export interface LevelsPredictOptions extends WarningOptions {
  /** `"response"` (the default) gives probabilities, `"class"` the likeliest level, and `"link"` the linear predictors. */
  type?: "response" | "class" | "link";
  /** Adds `lower` and `upper`, in a frame with a row for each row and level. A probability's are found as log odds. */
  interval?: "none" | "confidence";
  /** Adds `stdError`, in that same long frame. */
  stdError?: boolean;
  /** The confidence level of the interval. Default 0.95. */
  level?: number;
}

type LongRow<O> = { row: number; level: string | null } & Record<
  | "fit"
  | (O extends { interval: "confidence" } ? "lower" | "upper" : never)
  | (O extends { stdError: true } ? "stdError" : never),
  number | null
>;

/** A column for each level; or the column `class`; or with errors, a row for each row and level. */
export type LevelsPrediction<O = object> = DataFrame<
  O extends { type: "class" }
    ? { class: string | null }
    : O extends { interval: "confidence" } | { stdError: true }
      ? LongRow<O>
      : Record<string, number | null>
>;

export function predictLevels(
  estimation: LevelsEstimation,
  rows: MatrixRows,
  options: LevelsPredictOptions,
): DataFrame {
  checkOptions(options, ["type", "interval", "stdError", "level", "onWarning"], "predict");
  const type = checkChoice(options.type ?? "response", ["response", "class", "link"], "type");
  const hasInterval = checkChoice(options.interval ?? "none", ["none", "confidence"], "interval") !== "none";
  const hasErrors = checkBoolean(options.stdError ?? false, "stdError");
  const multiplier = criticalValue(tailProbability(options.level), robustDf(estimation) ?? Infinity);
  const outcomes = estimation.outcomes(rows, type === "link" ? "link" : "response", options);
  if (type === "class") {
    if (hasInterval || hasErrors)
      throw new TypeError('A class has no interval or standard error. Use type: "response".');
    return dataFrame({
      class: column(likeliest(outcomes, rows.length), { type: "categorical", levels: estimation.levels }),
    });
  }
  if (!hasInterval && !hasErrors) {
    return frameOf(makeTable(outcomes.map(({ outcome = "fit", values }) => [outcome, floatVector(values)] as const)));
  }

  const uncertainty = needPart(estimation, "uncertainty", "predict with an interval or a standard error");
  const variances = outcomes.map(({ derivatives }) =>
    rowVariances(uncertainty, estimation.parameters, derivatives(), rows.length),
  );
  const long = <T>(value: (outcome: number, row: number) => T) =>
    Array.from({ length: rows.length * outcomes.length }, (_, k) =>
      value(k % outcomes.length, Math.floor(k / outcomes.length)),
    );
  const fit = Float64Array.from(long((k, i) => outcomes[k]!.values[i]!));
  const errors = Float64Array.from(
    long((k, i) => (Number.isNaN(outcomes[k]!.values[i]) ? NaN : Math.sqrt(variances[k]![i]!))),
  );
  const bound = (side: number) =>
    fit.map((value, k) =>
      type === "link" ? value + side * multiplier * errors[k]! : movedAsLogOdds(value, side * multiplier * errors[k]!),
    );
  const figures = {
    fit,
    ...(hasInterval && { lower: bound(-1), upper: bound(1) }),
    ...(hasErrors && { stdError: errors }),
  };
  return frameOf(
    makeTable(
      [
        [
          "row",
          fromValues(
            long((_, i) => i),
            "integer",
          ),
        ],
        [
          "level",
          fromValues(
            long((k) => outcomes[k]!.outcome ?? null),
            "string",
          ),
        ],
        ...Object.entries(figures).map(([name, values]) => [name, floatVector(values)] as const),
      ],
      { title: errorNotes(estimation)[0] },
    ),
  );
}

function movedAsLogOdds(p: number, change: number): number {
  return 1 / (1 + ((1 - p) / p) * Math.exp(-change / (p * (1 - p))));
}

/** A tie goes to the first level. */
function likeliest(outcomes: readonly Outcome[], length: number): (string | null)[] {
  return Array.from({ length }, (_, i) => {
    if (outcomes.some(({ values }) => Number.isNaN(values[i]))) return null;
    return outcomes.reduce((best, each) => (each.values[i]! > best.values[i]! ? each : best)).outcome!;
  });
}
