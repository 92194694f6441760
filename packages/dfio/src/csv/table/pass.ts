import type { Job } from "../job.ts";
import { RowSource } from "../scan/row-source.ts";
import type { Rows } from "../scan/rows.ts";
import type { TableBuilder } from "./table-builder.ts";

/** Feeds a pass, or what stands for one, from the start of the input. */
export type Feed = (pass: Pick<Pass, "add" | "end" | "lastLine">) => Promise<void>;

/** One run through the input, from its first byte. Whoever has the bytes calls `add`, and then `end`. */
export class Pass {
  builder: TableBuilder | undefined;
  /** Whether the row limit was reached. */
  full = false;
  readonly source: RowSource;
  readonly #limit: number;
  readonly #keepTotal: boolean;
  readonly #begin: (rows: Rows) => TableBuilder;

  constructor(job: Job, keepTotal: boolean, begin: (rows: Rows) => TableBuilder) {
    this.source = new RowSource(job);
    this.#limit = job.options.limit ?? Infinity;
    this.#keepTotal = keepTotal;
    this.#begin = begin;
  }

  get lastLine(): number {
    return this.source.lastLine;
  }

  /** Says whether more bytes are wanted. */
  add(chunk: Uint8Array): boolean {
    this.#take(this.source.add(chunk, false));
    return !this.full;
  }

  end(): void {
    if (this.full) return;
    const rows = this.source.add(new Uint8Array(0), true)!;
    this.#take(rows);
    if (!this.#keepTotal || !rows.total) return;
    rows.releaseTotal();
    this.#take(rows);
  }

  #take(rows: Rows | undefined): void {
    if (rows) this.full = (this.builder ??= this.#begin(rows)).takeUpTo(this.#limit);
  }
}
