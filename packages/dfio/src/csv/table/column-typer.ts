import { isAllMissing, isNumericType, unitsClash, type Vector } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { asDeclared } from "../../reading/as-declared.ts";
import type { PlannedColumn } from "../../reading/plan-columns.ts";
import { markUsed, type MarkUsed, type SettledMarks } from "../../infer-types/decimal-mark.ts";
import type { NumberSurvey } from "../../infer-types/number-survey.ts";
import { withoutMissingNumbers } from "../../infer-types/missing-numbers.ts";
import { warnOfSerialDates } from "../../infer-types/serial-dates.ts";
import { surveyColumn, typeColumn, type TypedColumn } from "../../infer-types/type-column.ts";
import { TextCollector, type TextColumn } from "../collect/text-collector.ts";
import { cellsOf, textColumnVector } from "../collect/text-column.ts";
import type { Layout } from "../detect/layout.ts";
import type { Job } from "../job.ts";
import type { Rows } from "../scan/rows.ts";
import type { CollectedColumn, TableBuilder } from "./table-builder.ts";
import { withNamibia } from "./namibia.ts";

export interface FinishedColumn extends TypedColumn {
  readonly plan: PlannedColumn;
  vector: Vector;
  /** Whether `NA` was read as a country. */
  hasNamibia?: boolean;
  markUsed: MarkUsed | undefined;
}

/** A column whose cells are all in, and whose type waits for the file's decimal mark. */
export interface SurveyedColumn {
  readonly plan: PlannedColumn;
  readonly survey: NumberSurvey | undefined;
  /** Whether a direct collector met a cell that it could not take. */
  readonly failed: boolean;
  /** Whether `finish` may be called. If not, the column must be collected again, as text. */
  holds(settled: SettledMarks): boolean;
  finish(settled: SettledMarks): FinishedColumn;
}

/** Turns collected columns into vectors. */
export class ColumnTyper {
  readonly #job: Job;

  constructor(job: Job) {
    this.#job = job;
  }

  /** With `lasting`, the builder's engine is never used again. */
  survey(builder: TableBuilder, lasting: boolean): SurveyedColumn[] {
    return builder.columns.map((column) => {
      const { plan, collector } = column;
      if (collector instanceof TextCollector) return this.#surveyText(column, collector.finish(lasting), builder.rows);
      const survey = collector.fits ? collector.survey() : undefined;
      return {
        plan,
        survey,
        failed: !collector.fits,
        holds: (settled) => collector.holds(settled),
        finish: (settled) => ({
          plan,
          vector: reviewed(collector.vector(), column, builder.rows.layout),
          markUsed: survey && markUsed(survey, settled, column.typing),
        }),
      };
    });
  }

  #surveyText(collected: CollectedColumn, column: TextColumn, rows: Rows): SurveyedColumn {
    const { plan, typing } = collected;
    const cells = cellsOf(column);
    const survey = surveyColumn(cells, plan.type, typing);
    const rules = {
      quotedMissing: rows.filler.quotesAll ? this.#job.missing : undefined,
      unescapeFormulas: this.#job.options.escapeFormulas !== false,
    };
    const finish = (settled: SettledMarks): FinishedColumn => {
      const typed = typeColumn(cells, plan.type, survey, settled, typing);
      const vector = typed.vector ?? textColumnVector(column, plan.type, rules);
      const restored = withNamibia(vector, rows.namibia.rowsOf(plan.index), typing);
      const hasNamibia = restored !== undefined;
      const mark = survey && isNumericType(vector.type) ? markUsed(survey, settled, typing) : undefined;
      return {
        ...typed,
        plan,
        vector: reviewed(restored ?? vector, collected, rows.layout),
        hasNamibia,
        markUsed: mark,
      };
    };
    return { plan, survey, failed: false, holds: () => true, finish };
  }
}

/** A currency goes by a sign and by a code, so only two signs can be told apart. */
function isAnotherUnit(a: string, b: string): boolean {
  const signs = [a, b].filter((unit) => /\p{Sc}/u.test(unit)).length;
  return signs !== 1 && unitsClash(a, b);
}

/** The last step for every column, however it was collected. */
function reviewed(read: Vector, { plan, typing }: CollectedColumn, { head }: Layout): Vector {
  const [unit, label] = [head.units[plan.index], head.labels[plan.index]?.trim()];
  const typed = asDeclared(withoutMissingNumbers(read, typing.missing), plan, typing.error);
  const vector = label ? { ...typed, label } : typed;
  if (unit && vector.unit && isAnotherUnit(vector.unit, unit)) {
    const units = `${quoted(vector.unit)} in its cells, but ${quoted(unit)} under its name`;
    throw typing.error(`Column ${typing.label} has ${units}. Correct one, or read it as "string".`, 0);
  }
  if (unit) return { ...vector, unit };
  if (plan.type === undefined) warnOfSerialDates(vector, typing);
  return vector;
}

/** The columns without those at either edge that have no name and no value, as trailing delimiters leave. */
export function withoutEmptyEdges(
  columns: readonly FinishedColumn[],
  layout: Layout,
  { options }: Job,
): FinishedColumn[] {
  const isNeeded = ({ plan: { index, type }, vector }: FinishedColumn): boolean =>
    layout.names[index] !== null ||
    type !== undefined ||
    layout.sample.some(({ cells }) => cells[index] != null) ||
    !isAllMissing(vector);
  const first = columns.findIndex(isNeeded);
  return options.columns || first < 0 ? [...columns] : columns.slice(first, columns.findLastIndex(isNeeded) + 1);
}
