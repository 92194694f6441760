import type { DataFrame } from "@ogive/data-frame";
import { frameOf, isAmountText, isNumericType, makeTable } from "@ogive/data-frame/internal";
import type { PlannedColumn } from "../../reading/plan-columns.ts";
import { ColumnSum } from "../../shape/column-sums.ts";
import { settledMarks } from "../../infer-types/decimal-mark.ts";
import type { Layout } from "../detect/layout.ts";
import type { Job } from "../job.ts";
import { keepsTotal, type TotalRow } from "../scan/footer.ts";
import { ColumnTyper, withoutEmptyEdges, type FinishedColumn } from "./column-typer.ts";
import { builderFromGuesses } from "./builder-from-guesses.ts";
import { TableBuilder } from "./table-builder.ts";
import { MARKS_USED } from "./marks-used.ts";
import { Pass } from "./pass.ts";
import { plannedColumns } from "./planned-columns.ts";
import { TypeGuesses } from "./type-guesses.ts";

/** A computation that asks for the input, from its start, as often as it needs. Most files need one pass. */
export type Passes<T> = Generator<Pass, T, void>;

interface Columns {
  columns: FinishedColumn[];
  nrow: number;
  layout: Layout;
  /** The labelled last row, if it was left out. */
  total: TotalRow | undefined;
}

function* readColumns(job: Job, keepTotal: boolean, choose: (layout: Layout) => PlannedColumn[]): Passes<Columns> {
  let guesses!: TypeGuesses;
  const first = new Pass(job, keepTotal, (rows) => {
    guesses = new TypeGuesses(rows.layout, job);
    return builderFromGuesses(rows, choose(rows.layout), guesses, job);
  });
  yield first;
  const { rows, lines } = first.builder!;
  rows.filler.irregularities.report(job, rows.layout.required);
  const typer = new ColumnTyper(job);
  let columns = typer.survey(first.builder!, true);
  const unread = guesses.surveysBeside(columns.map(({ plan }) => plan));

  for (;;) {
    const settled = settledMarks([...columns.map(({ survey }) => survey), ...unread]);
    const failed = columns.filter((column) => column.failed || !column.holds(settled)).map(({ plan }) => plan);
    if (failed.length === 0) {
      const finished = columns.map((column) => column.finish(settled));
      return { columns: finished, nrow: lines.rows, layout: rows.layout, total: first.full ? undefined : rows.total };
    }
    const again = new Pass(
      job.again(),
      keepTotal,
      (sameRows) => new TableBuilder(sameRows, failed, { capacity: lines.rows }, job),
    );
    yield again;
    if (again.builder!.lines.rows !== lines.rows) throw job.error("The input changed while it was read.");
    const asText = new Map(typer.survey(again.builder!, true).map((column) => [column.plan, column]));
    columns = columns.map((column) => asText.get(column.plan) ?? column);
  }
}

/** The sums that the row might state, including those of the columns that were not asked for. */
function* sumsFor({ cells }: TotalRow, { columns, layout }: Columns, job: Job): Passes<Map<number, ColumnSum>> {
  const guessed = new Set(
    columns.flatMap(({ plan }) => (plan.type === undefined || isNumericType(plan.type) ? [plan.index] : [])),
  );
  const others = layout.names.flatMap((_, index) =>
    !guessed.has(index) && isAmountText(cells[index] ?? "") ? [{ index, name: "", type: undefined }] : [],
  );
  const all =
    others.length === 0 ? columns : [...columns, ...(yield* readColumns(job.again(), false, () => others)).columns];
  const stated = all.filter(({ plan }) => isAmountText(cells[plan.index] ?? ""));
  return new Map(stated.map(({ plan, vector }) => [plan.index, new ColumnSum().add(vector)]));
}

/** Reads a whole table. */
export function* readTable(job: Job): Passes<DataFrame> {
  let attempt = job.again();
  let read = yield* readColumns(attempt, false, (layout) => plannedColumns(layout, attempt));
  if (read.total && keepsTotal(read.total, yield* sumsFor(read.total, read, job), read.nrow, job)) {
    attempt = job.again();
    read = yield* readColumns(attempt, true, (layout) => plannedColumns(layout, attempt));
  }
  attempt.flush();
  job.flush();
  const columns = withoutEmptyEdges(read.columns, read.layout, job);
  const table = makeTable(
    columns.map(({ plan, vector }) => [plan.name, vector]),
    { nrow: read.nrow },
  );
  MARKS_USED.set(table, new Map(columns.map(({ plan, markUsed }) => [plan.name, markUsed])));
  return frameOf(table);
}
