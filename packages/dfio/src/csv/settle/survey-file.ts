import type { ColumnType } from "@ogive/data-frame";
import { isAllMissing, isTextType, type DecimalMark } from "@ogive/data-frame/internal";
import type { Warning } from "@ogive/numeric";
import { type DateOrder, splitDate } from "../../infer-types/date-text.ts";
import { settledMarks, type MarkUsed } from "../../infer-types/decimal-mark.ts";
import { firstMisfit } from "../../infer-types/text-cells.ts";
import { TOO_FINE } from "../../infer-types/traits.ts";
import type { TextCollector } from "../collect/text-collector.ts";
import { cellsOf } from "../collect/text-column.ts";
import { Job } from "../job.ts";
import type { Dialect } from "../scan/dialect.ts";
import type { TotalRow } from "../scan/footer.ts";
import type { NamibiaWatch } from "../scan/namibia-watch.ts";
import { type FinishedColumn, ColumnTyper, withoutEmptyEdges } from "../table/column-typer.ts";
import { TableBuilder } from "../table/table-builder.ts";
import { warnOfNamibia } from "../table/namibia.ts";
import { plannedColumns } from "../table/planned-columns.ts";
import { TypeGuesses } from "../table/type-guesses.ts";
import { Examples } from "./examples.ts";
import { type Arrival, fileRows } from "./file-rows.ts";

/** A column as `readCsv` would give it. */
export interface SettledColumn {
  readonly name: string;
  readonly type: ColumnType;
  readonly unit: string | undefined;
  readonly label: string | undefined;
  readonly decimal: DecimalMark | undefined;
  readonly markUsed: MarkUsed | undefined;
  /** Whether it has no value, and is text only for that reason. */
  readonly empty: boolean;
  /** Whether its `NA` is Namibia. */
  readonly keepsNa: boolean;
}

interface SurveyedColumn extends SettledColumn {
  readonly index: number;
  readonly declared: boolean;
  readonly dateOrder: DateOrder | undefined;
  readonly typedUnit: string | null | undefined;
}

/** What a run through a file has found. It is small, since there may be thousands of files. */
export interface Survey {
  readonly columns: readonly SurveyedColumn[];
  readonly nrow: number;
  readonly warnings: readonly Warning[];
  readonly dialect: Dialect;
  readonly firstDataLine: number;
  /** The number of fields in a row, some of which may be no column. */
  readonly width: number;
  readonly recoded: boolean;
  readonly quotesAll: boolean;
  readonly namibia: NamibiaWatch;
  /** The labelled last row, if it was left out. */
  readonly total: TotalRow | undefined;
  readonly keepTotal: boolean;
}

/** `readCsv` cuts such times only if no two become equal, which examples can't show. */
function refuseTooFine(examples: Examples): void {
  const { typing } = examples;
  const cells = cellsOf(examples.column());
  const code = firstMisfit(cells, typing, (text) => !(splitDate(text)!.traits & TOO_FINE));
  if (code < 0) return;
  const advice = 'Give it "datetime" in types to cut them, or "string" to keep them.';
  const message = `The times in column ${typing.label} have more decimals than a time holds. ${advice}`;
  throw typing.error(message, cells.codes.indexOf(code));
}

function keepsNa({ plan, vector }: FinishedColumn, namibia: NamibiaWatch): boolean {
  return isTextType(vector.type) && namibia.isNamedIn(plan.index);
}

function typeExamples(all: readonly Examples[], { rows, job }: Arrival): FinishedColumn[] {
  const typings = new Map(all.map(({ plan, typing }) => [plan, typing]));
  const builder = new TableBuilder(
    rows,
    [...typings.keys()],
    { capacity: 0, adjust: (plan) => typings.get(plan)! },
    job,
  );
  builder.columns.forEach(({ collector }, i) => (collector as TextCollector).restore(all[i]!.column()));
  const surveyed = new ColumnTyper(job).survey(builder, false);
  const settled = settledMarks(surveyed.map(({ survey }) => survey));
  return surveyed.map((column, i) => {
    const finished = column.finish(settled);
    if (keepsNa(finished, rows.namibia)) warnOfNamibia(all[i]!.typing);
    return finished;
  });
}

function described(column: FinishedColumn, namibia: NamibiaWatch): SurveyedColumn {
  const { plan, vector, decimal, markUsed, dateOrder, typedUnit } = column;
  const { name, index, type } = plan;
  const declared = type !== undefined;
  const empty = !declared && vector.type === "string" && isAllMissing(vector);
  return {
    name,
    index,
    declared,
    type: vector.type,
    unit: vector.unit ?? undefined,
    label: vector.label ?? undefined,
    decimal,
    markUsed,
    dateOrder,
    typedUnit,
    empty,
    keepsNa: keepsNa(column, namibia),
  };
}

/** Types each column from examples, among which are the file's first `sampleCells` cells. */
export async function surveyFile(path: string, given: Job, keepTotal: boolean, sampleCells: number): Promise<Survey> {
  let last!: Arrival;
  let examples: Examples[] | undefined;
  let nrow = 0;
  let keptAll = true;
  for await (last of fileRows(path, given, keepTotal)) {
    const { rows, job } = last;
    if (!examples) {
      const guesses = new TypeGuesses(rows.layout, job);
      examples = plannedColumns(rows.layout, job).map((plan) => new Examples(plan, rows, guesses, job));
    }
    for (let count; (count = rows.next(Infinity)) > 0; nrow += count) {
      keptAll = nrow * examples.length < sampleCells;
      for (const column of examples) column.look(count, keptAll);
      rows.engine.releaseTexts();
      rows.namibia.startFrame();
    }
  }
  const { rows, job } = last;
  rows.filler.irregularities.report(job, rows.layout.required);
  const columns = typeExamples(examples!, last);
  columns.forEach(({ plan, vector }, i) => {
    if (!keptAll && plan.type === undefined && vector.type === "datetime") refuseTooFine(examples![i]!);
  });
  const { layout, filler, namibia, total } = rows;
  return {
    columns: withoutEmptyEdges(columns, layout, job).map((column) => described(column, namibia)),
    nrow,
    warnings: takeWarnings(job),
    dialect: layout.dialect,
    firstDataLine: layout.dataStart.line,
    width: layout.names.length,
    recoded: last.recoded,
    quotesAll: filler.quotesAll,
    namibia,
    total,
    keepTotal,
  };
}

/** The warnings that a job holds, as the user would get them. */
export function takeWarnings(job: Job): Warning[] {
  const warnings: Warning[] = [];
  const listener = new Job({ onWarning: (warning) => warnings.push(warning) }, {});
  job.moveWarningsTo(listener);
  listener.flush();
  return warnings;
}
