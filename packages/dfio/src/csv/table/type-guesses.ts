import type { PlannedColumn } from "../../reading/plan-columns.ts";
import { chooseMark, settledMarks, type SettledMarks } from "../../infer-types/decimal-mark.ts";
import { surveyNumbers, type NumberSurvey } from "../../infer-types/number-survey.ts";
import { firstMisfit, type TextCells, type Typing } from "../../infer-types/text-cells.ts";
import { FRACTIONAL } from "../../infer-types/traits.ts";
import type { DirectCollector } from "../collect/direct-collector.ts";
import { LineMap } from "../collect/line-map.ts";
import { NumberCollector } from "../collect/number-collector.ts";
import { plainTime, TimeCollector } from "../collect/time-collector.ts";
import type { Layout } from "../detect/layout.ts";
import type { Job } from "../job.ts";
import { typingOf } from "./typing-rules.ts";

const ROWS_SURVEYED = 50;

/** What each column's type seems to be, from the first rows. */
export class TypeGuesses {
  readonly #cells: TextCells[];
  readonly #surveys: NumberSurvey[];
  readonly #settled: SettledMarks;

  constructor(layout: Layout, job: Job) {
    // The last row may be a total or a note.
    const rows = layout.sample.slice(0, Math.max(1, Math.min(ROWS_SURVEYED, layout.sample.length - 1)));
    const codes = Int32Array.from(rows.keys());
    const typing = typingOf("", layout, new LineMap(), job);
    this.#cells = layout.names.map((_, column) => ({
      codes,
      size: rows.length,
      textAt: (row) => rows[row]!.cells[column] ?? "",
    }));
    this.#surveys = this.#cells.map((cells) => surveyNumbers(cells, false, typing));
    this.#settled = settledMarks(this.#surveys);
  }

  /** The evidence on the decimal mark from the columns that are not read. */
  surveysBeside(plans: readonly PlannedColumn[]): NumberSurvey[] {
    const read = new Set(plans.map(({ index }) => index));
    return this.#surveys.filter((_, index) => !read.has(index));
  }

  /** A collector of numbers or times, if the column begins with those. */
  directCollector({ index, type }: PlannedColumn, typing: Typing, capacity: number): DirectCollector | undefined {
    const survey = this.#surveys[index]!;
    if (type === undefined || type === "float64" || type === "float32" || type === "integer") {
      if (survey.misfit < 0 && (survey.traits !== 0 || type !== undefined)) {
        const { mark, doubt } = chooseMark(survey, this.#settled, typing);
        const whole = type === undefined ? !(survey.traits & FRACTIONAL) : type === "integer";
        return doubt && survey.marks.length === 1
          ? undefined
          : new NumberCollector(type, typing, capacity, mark, whole);
      }
    }
    if (type !== undefined && type !== "date" && type !== "datetime") return undefined;
    let present = 0;
    const misfit = firstMisfit(
      this.#cells[index]!,
      typing,
      (text) => ++present > 0 && /^\d{4}-/.test(text) && plainTime(text) !== undefined,
    );
    return misfit < 0 && present > 0 ? new TimeCollector(type, typing, capacity) : undefined;
  }
}
