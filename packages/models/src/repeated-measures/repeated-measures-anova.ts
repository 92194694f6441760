import type { DataFrame } from "@ogive/data-frame";
import { type ColumnName, tableOf } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { fTail, largest, resultFrame, sumOfSquares } from "@ogive/fit/internal";
import { checkFrame } from "@ogive/formula/internal";
import {
  checkChoice,
  checkOptions,
  checkString,
  listOfNames,
  quoted,
  warn,
  type WarningOptions,
} from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { sphericityOf } from "./sphericity.ts";
import { strataOf } from "./strata.ts";
import { type Layout, readSubjects } from "./subjects.ts";

/** Options of {@link repeatedMeasuresAnova}. Every distinct value of a factor is a level, even if it is a number. */
export interface RepeatedMeasuresOptions<
  N extends string = string,
  W extends string = N,
  B extends string = N,
> extends WarningOptions {
  /** The column of measurements. */
  value: N;
  /** The column that names the subject. */
  id: N;
  /** The factors that vary within a subject, who has one row for each combination of their levels. */
  within: `${W}` | readonly W[];
  /** The factors that put the subjects in groups. By default none. */
  between?: `${B}` | readonly B[];
  /** Whose `epsilon` corrects the degrees of freedom. Default `"greenhouseGeisser"`. */
  correction?: "greenhouseGeisser" | "huynhFeldt";
}

/** A term's F test, before and after its degrees of freedom are multiplied by `epsilon`, with Mauchly's test and effect sizes. */
export type RepeatedMeasuresRow = { term: string; df: number; errorDf: number } & Record<
  | "statistic"
  | "pValue"
  | "epsilon"
  | "correctedPValue"
  | "sphericityPValue"
  | "partialEtaSquared"
  | "generalizedEtaSquared",
  number | null
>;

const CORRECTIONS = { greenhouseGeisser: "Greenhouse-Geisser", huynhFeldt: "Huynh-Feldt" };

/**
 * Analysis of variance of measurements repeated on the same subjects, from a frame with a row for each measurement. The
 * tests are of type 3, as `car::Anova` gives them with `idata`. A subject who lacks a cell is left out; `n` and
 * `omitted` count subjects.
 *
 * @example
 * const scores = dataFrame({ who: [1, 1, 2, 2, 3, 3], when: ["a", "b", "a", "b", "a", "b"], y: [1, 3, 4, 5, 5, 8] });
 * repeatedMeasuresAnova(scores, { value: "y", id: "who", within: "when" }).row(0).statistic; // => 12
 */
export function repeatedMeasuresAnova<
  S,
  K extends string = string,
  W extends string = string,
  B extends string = string,
>(
  frame: DataFrame<S>,
  options: RepeatedMeasuresOptions<ColumnName<K, S>, ColumnName<W, S>, ColumnName<B, S>>,
): DataFrame<RepeatedMeasuresRow> & RowCounts {
  checkFrame(frame);
  const layout = layoutOf(options ?? {});
  const correction = checkChoice(
    options.correction ?? "greenhouseGeisser",
    ["greenhouseGeisser", "huynhFeldt"],
    "correction",
  );
  const subjects = readSubjects(tableOf(frame), layout);
  const { n, omitted, values, within, between } = subjects;
  // Every figure is a ratio, so the values' origin and scale are free.
  const scale = 2 ** Math.floor(Math.log2(largest(values) || 1));
  const strata = strataOf(
    subjects,
    values.map((value) => value / scale - values[0]! / scale),
  );
  const errors = strata.map(({ residuals }) => sumOfSquares(residuals.data));
  const allErrors = errors.reduce((a, b) => a + b);

  const rows = strata
    .flatMap(({ residuals, effects }, k) => {
      const errorDf = (n - between.count) * residuals.cols;
      const isExact = errors[k]! <= residuals.data.length * within.count * (4 * Number.EPSILON) ** 2;
      const error = isExact ? NaN : errors[k]!;
      const sphericity = isExact ? undefined : sphericityOf(residuals, n - between.count, within.count);
      const epsilon = sphericity?.[correction] ?? NaN;
      return effects.map(({ term, df, sumSq }) => {
        const statistic = sumSq / df / (error / errorDf);
        return {
          ...{ term, df, errorDf, statistic, pValue: fTail(statistic, df, errorDf), epsilon },
          correctedPValue: fTail(statistic, epsilon * df, epsilon * errorDf),
          sphericityPValue: sphericity?.pValue ?? NaN,
          partialEtaSquared: sumSq / (sumSq + error),
          generalizedEtaSquared: isExact ? NaN : sumSq / (sumSq + allErrors),
        };
      });
    })
    .slice(1);
  const untested = rows.flatMap(({ term, statistic }) => (Number.isNaN(statistic) ? term : []));
  if (untested.length > 0) {
    warn(
      options,
      "no-variance",
      `There is no test of ${listOfNames(untested)}, since the subjects of a group do not differ in it.`,
    );
  }

  const figure = (name: Exclude<keyof RepeatedMeasuresRow, "term">) => Float64Array.from(rows, (row) => row[name]);
  const left = omitted > 0 ? `; ${counted(omitted, "subject")} left out for missing values` : "";
  const table = resultFrame<RepeatedMeasuresRow>(
    {
      term: rows.map(({ term }) => term),
      df: rows.map(({ df }) => df),
      errorDf: rows.map(({ errorDf }) => errorDf),
      statistic: figure("statistic"),
      pValue: figure("pValue"),
      epsilon: figure("epsilon"),
      correctedPValue: figure("correctedPValue"),
      sphericityPValue: figure("sphericityPValue"),
      partialEtaSquared: figure("partialEtaSquared"),
      generalizedEtaSquared: figure("generalizedEtaSquared"),
    },
    `Repeated-measures ANOVA of ${layout.value} (type 3, ${CORRECTIONS[correction]}), ${n} subjects${left}`,
  );
  return Object.defineProperties(table, { n: { value: n }, omitted: { value: omitted } }) as typeof table & RowCounts;
}

function layoutOf(options: RepeatedMeasuresOptions): Layout {
  checkOptions(options, ["value", "id", "within", "between", "correction", "onWarning"], "repeatedMeasuresAnova");
  const name = (given: unknown, option: string) => checkString(given, `${option}, a column's name,`);
  const names = (option: "within" | "between") => [options[option] ?? []].flat().map((each) => name(each, option));
  const layout = {
    value: name(options.value, "value"),
    id: name(options.id, "id"),
    within: names("within"),
    between: names("between"),
  };
  if (layout.within.length === 0) {
    throw new TypeError(
      "repeatedMeasuresAnova needs within: the factors that vary within a subject. With none, use anova(lm(…)).",
    );
  }
  const all = Object.values(layout).flat();
  const repeated = all.find((each, i) => all.indexOf(each) < i);
  if (repeated !== undefined)
    throw new RangeError(`${quoted(repeated)} is named twice among value, id, within and between.`);
  return layout;
}
