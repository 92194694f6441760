import { rowsWhere } from "@ogive/data-frame/internal";
import { indexRange, quoted } from "@ogive/numeric/internal";
import type { GridQuery } from "../protocol.ts";
import { filterTest } from "./filter.ts";
import { containing, type RowTest } from "./search.ts";
import { saying, type Sheet } from "./sheet.ts";

const ROWS_AT_ONCE = 8192;
const TURN_MS = 50;
/** More than one, since each tab may have a search under way. */
const SEARCHES_KEPT = 4;

/** Yields the share that is done, and returns the indices of the rows. */
type Sifting = Generator<number, Int32Array>;

/** Sets to `verdict` the marks of the rows that give it, without testing those that have it already. */
function mark(marks: Uint8Array, from: number, test: RowTest, verdict: 0 | 1): void {
  const end = Math.min(from + ROWS_AT_ONCE, marks.length);
  for (let row = from; row < end; row++) if (marks[row] !== verdict && +test(row) === verdict) marks[row] = verdict;
}

function* sift(sheet: Sheet, { filters, search }: GridQuery): Sifting {
  const { nrow, names } = sheet.frame;
  if (filters.length === 0 && !search) return indexRange(0, nrow);
  const tests = filters.map(({ column, text }) =>
    saying(`The filter of ${quoted(names[column]!)}`, () => filterTest(sheet.column(column), text)),
  );
  const searched = search ? names.length : 0;
  const passes = searched + tests.length;
  const marks = new Uint8Array(nrow).fill(search ? 0 : 1);
  for (let pass = 0; pass < passes; pass++) {
    const isSearch = pass < searched;
    const test = isSearch ? containing(sheet.column(pass), search) : tests[pass - searched]!;
    for (let from = 0; from < nrow; from += ROWS_AT_ONCE) {
      yield (pass + from / nrow) / passes;
      mark(marks, from, test, isSearch ? 1 : 0);
    }
  }
  return rowsWhere(marks);
}

/** Finds the rows that meet filters and a search in short turns, between which other requests are answered. */
export class Sieve {
  readonly #underWay = new Map<string, Sifting>();
  /** The last rows to pass, so that sorting them does not search again. */
  #last: { key: string; rows: Int32Array } | undefined;

  /** The rows, or the share of the work that is done after this turn. It starts afresh when `revision` changes. */
  advance(sheet: Sheet, query: GridQuery, revision: number): Int32Array | number {
    const key = JSON.stringify([query.filters, query.search, revision]);
    if (this.#last?.key === key) return this.#last.rows;
    const sifting = this.#underWay.get(key) ?? sift(sheet, query);
    this.#underWay.delete(key);
    const end = performance.now() + TURN_MS;
    let step = sifting.next();
    while (!step.done && performance.now() < end) step = sifting.next();
    if (step.done) this.#last = { key, rows: step.value };
    else this.#underWay.set(key, sifting);
    if (this.#underWay.size > SEARCHES_KEPT) this.#underWay.delete(this.#underWay.keys().next().value!);
    return step.value;
  }
}
