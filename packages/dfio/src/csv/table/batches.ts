import type { DataFrame } from "@ogive/data-frame";
import {
  frameOf,
  isAllMissing,
  isNumericType,
  makeTable,
  numbersOf,
  type DecimalMark,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { PlannedColumn } from "../../reading/plan-columns.ts";
import { ColumnSum } from "../../shape/column-sums.ts";
import { settledMarks } from "../../infer-types/decimal-mark.ts";
import type { Typing } from "../../infer-types/text-cells.ts";
import { surveyColumn, typeColumn } from "../../infer-types/type-column.ts";
import type { DirectCollector } from "../collect/direct-collector.ts";
import type { Job } from "../job.ts";
import { keepsTotal } from "../scan/footer.ts";
import type { Rows } from "../scan/rows.ts";
import { ColumnTyper, withoutEmptyEdges, type FinishedColumn } from "./column-typer.ts";
import { TableBuilder } from "./table-builder.ts";
import { plannedColumns } from "./planned-columns.ts";
import { TypeGuesses } from "./type-guesses.ts";

const DEFAULT_ROWS = 65_536;
const DEFAULT_CELLS = 1 << 22;

/** What earlier batches have fixed for a column. */
interface Fixed {
  typing: Partial<Typing>;
  unit: string | null | undefined;
  /** Whether the frames have the column. One without a name or a value is left out. */
  kept: boolean;
  /** Whether it is text only because the first batch had no value for it, and none has come since. */
  blind: boolean;
  /** Whether a batch has read its `NA` as a country. */
  hasNamibia?: boolean | undefined;
  /** A column that the caller declared to be text has none. */
  sum: ColumnSum | undefined;
}

/** Cuts the rows of an opened file into frames, all of the first one's types. */
export class Batches {
  readonly #rows: Rows;
  readonly #job: Job;
  readonly #batchSize: number;
  readonly #guesses: TypeGuesses;
  readonly #typer: ColumnTyper;
  readonly #settled: Set<DecimalMark>;
  readonly #fixed = new Map<number, Fixed>();
  #plans: PlannedColumn[];
  #builder: TableBuilder | undefined;
  #rowsLeft: number;
  #given = 0;
  #rowsGiven = 0;

  constructor(rows: Rows, batchSize: number | undefined, job: Job) {
    this.#rows = rows;
    this.#job = job;
    this.#plans = plannedColumns(rows.layout, job);
    this.#batchSize = batchSize ?? Math.min(DEFAULT_ROWS, Math.ceil(DEFAULT_CELLS / Math.max(1, this.#plans.length)));
    this.#guesses = new TypeGuesses(rows.layout, job);
    this.#typer = new ColumnTyper(job);
    this.#settled = new Set(settledMarks(this.#guesses.surveysBeside(this.#plans)));
    this.#rowsLeft = job.options.limit ?? Infinity;
  }

  /** Whether the row limit is reached. */
  get full(): boolean {
    return this.#rowsLeft === 0;
  }

  /** The batches that the rows so far complete. */
  *ready(): Generator<DataFrame> {
    while (!this.full && this.#current().takeUpTo(Math.min(this.#batchSize, this.#rowsLeft))) yield this.#frame();
  }

  /** The rest, once the input has ended. A table with no rows gives one empty batch. */
  *last(): Generator<DataFrame> {
    yield* this.ready();
    if (this.#given === 0 || this.#builder?.lines.rows) yield this.#frame();
    const { total } = this.#rows;
    if (total && !this.full) {
      const sums = new Map([...this.#fixed].flatMap(([index, { sum }]) => (sum ? [[index, sum] as const] : [])));
      if (keepsTotal(total, sums, this.#rowsGiven, this.#job)) {
        this.#rows.releaseTotal();
        this.#current().takeUpTo(1);
        yield this.#frame();
      }
    }
    this.#report();
  }

  #current(): TableBuilder {
    const capacity = Math.min(this.#batchSize, this.#rowsLeft, DEFAULT_ROWS);
    const adjust = ({ index }: PlannedColumn): Partial<Typing> => this.#fixed.get(index)?.typing ?? {};
    const direct = (plan: PlannedColumn, typing: Typing): DirectCollector | undefined =>
      this.#direct(plan, typing, capacity);
    return (this.#builder ??= new TableBuilder(this.#rows, this.#plans, { capacity, adjust, direct }, this.#job));
  }

  /** Only a column with nothing left to decide may go straight into numbers. */
  #direct(plan: PlannedColumn, typing: Typing, capacity: number): DirectCollector | undefined {
    const { type } = plan;
    if (this.#given === 0 || (isNumericType(type!) && !typing.decimal) || typing.typedUnit) return undefined;
    const collector = this.#guesses.directCollector(plan, typing, capacity);
    if (!collector) return undefined;
    const fixed = this.#fixed.get(plan.index)!;
    collector.rescue = (cells, firstRow) => {
      const shifted: Typing = {
        ...typing,
        typedUnit: fixed.typing.typedUnit,
        warn: (code, message, row) => typing.warn(code, message, row === undefined ? row : firstRow + row),
        error: (message, row) => typing.error(message, firstRow + row),
      };
      const { vector, typedUnit } = typeColumn(cells, type, surveyColumn(cells, type, shifted), this.#settled, shifted);
      fixed.typing = { ...fixed.typing, typedUnit };
      return numbersOf(vector!);
    };
    return collector;
  }

  #frame(): DataFrame {
    const builder = this.#current();
    const surveyed = this.#typer.survey(builder, false);
    for (const mark of settledMarks(surveyed.map(({ survey }) => survey))) this.#settled.add(mark);
    const columns = surveyed.map((column) => column.finish(this.#settled));
    if (this.#given++ === 0) this.#fixTypes(columns);
    const entries = columns.flatMap((column) => this.#entryOf(column, builder));
    this.#rowsLeft -= builder.lines.rows;
    this.#rowsGiven += builder.lines.rows;
    this.#builder = undefined;
    this.#rows.engine.releaseTexts();
    this.#report();
    return frameOf(makeTable(entries, { nrow: builder.lines.rows }));
  }

  #fixTypes(columns: readonly FinishedColumn[]): void {
    const kept = new Set(withoutEmptyEdges(columns, this.#rows.layout, this.#job));
    for (const column of columns) {
      const typing = { inherited: column.plan.type === undefined };
      this.#fixed.set(column.plan.index, {
        typing,
        unit: column.vector.unit,
        kept: kept.has(column),
        blind: typing.inherited && isAllMissing(column.vector),
        sum: typing.inherited || isNumericType(column.vector.type) ? new ColumnSum() : undefined,
      });
    }
    this.#plans = columns.map(({ plan, vector }) => ({ ...plan, type: vector.type }));
  }

  /** Notes what the column settled, and gives its place in the frame, if it has one. */
  #entryOf(
    { plan, vector, decimal, dateOrder, typedUnit, hasNamibia }: FinishedColumn,
    { lines }: TableBuilder,
  ): [string, FinishedColumn["vector"]][] {
    const fixed = this.#fixed.get(plan.index)!;
    decimal ??= this.#settled.size === 1 ? [...this.#settled][0] : undefined;
    fixed.typing = { ...(decimal && { decimal }), ...(dateOrder && { dateOrder }), ...fixed.typing };
    if (typedUnit !== undefined) fixed.typing = { ...fixed.typing, typedUnit };
    fixed.sum?.add(vector);
    if (fixed.hasNamibia && !this.#rows.namibia.isWatching(plan.index)) {
      const doubt = `An earlier batch read "NA" in column ${quoted(plan.name)} as Namibia, but it may mean missing.`;
      throw this.#job.error(`${doubt} Pass missing: "NA" if it does, or missing: [] if not.`, lines.lineOf(0));
    }
    fixed.hasNamibia ||= hasNamibia;
    if (fixed.blind && fixed.kept && !isAllMissing(vector)) {
      fixed.blind = false;
      const message = `Column ${quoted(plan.name)} is text, as the first batch had no value for it. Give its type in types.`;
      this.#job.warn("empty-first-batch", message, lines.lineOf(0), quoted(plan.name));
    }
    if (fixed.kept) return [[plan.name, { ...vector, unit: fixed.unit }]];
    if (isAllMissing(vector)) return [];
    const reason = `Column ${quoted(plan.name)}, which the first batch left out as empty, has values. Give its type in types.`;
    throw this.#job.error(reason, lines.lineOf(0));
  }

  #report(): void {
    this.#rows.filler.irregularities.report(this.#job, this.#rows.layout.required);
    this.#job.flush();
  }
}
