import type { SchemaElement } from "hyparquet";
import { ensure } from "../binary/damage.ts";
import { withRoom } from "../growing.ts";
import { opensWithRun, readHybridRuns } from "./hybrid-runs.ts";
import { readPageValues, type PageValues } from "./page-values.ts";
import type { MaxLevels, Page } from "./pages.ts";

/**
 * Decodes the pages of one leaf column into a pool of stored values and, for each entry of the column, its position in
 * the pool. A dictionary enters the pool once, so its values are converted once however often they are used.
 */
export class LeafReader {
  readonly pool: PageValues[] = [];
  /** -1 for a null. They are written only once the column is not direct. */
  readonly positions: Int32Array;
  /** The levels of every entry, kept only in a nested column. */
  readonly nesting: { repetitions: Int32Array; definitions: Int32Array } | undefined;
  hasNulls = false;
  /** Whether the pool is the column as it stands. */
  isDirect: boolean;
  #filled = 0;
  #poolSize = 0;
  #dictionary: { start: number; size: number } | undefined;
  /** The definition levels of a page of a flat column. */
  #definitions: Int32Array = new Int32Array(0);
  readonly #element: SchemaElement;
  readonly #levels: MaxLevels;

  constructor(element: SchemaElement, levels: MaxLevels, entries: number, isNested: boolean) {
    this.#element = element;
    this.#levels = levels;
    this.isDirect = !isNested;
    this.positions = new Int32Array(entries);
    this.nesting = isNested
      ? { repetitions: new Int32Array(entries), definitions: new Int32Array(entries) }
      : undefined;
  }

  /** Reads a column chunk that holds `entries` entries. */
  addChunk(pages: Iterable<Page>, entries: number): void {
    const end = this.#filled + entries;
    this.#dictionary = undefined;
    for (const page of pages) {
      if (page.isDictionary) {
        this.#dictionary = { start: this.#poolSize, size: page.count };
        this.#addToPool({ ...page, encoding: "PLAIN" }, page.count);
        this.#endDirect(this.#filled);
        continue;
      }
      ensure(this.#filled + page.count <= end, "a column has more values than it declares");
      this.#addPage(page);
      if (this.#filled === end) break;
    }
    ensure(this.#filled === end, "a column has fewer values than it declares");
  }

  #endDirect(filled: number): void {
    if (this.isDirect) countFrom(0, this.positions.subarray(0, filled));
    this.isDirect = false;
  }

  #addToPool({ values, encoding }: Page, count: number): void {
    this.pool.push(readPageValues(values, encoding, count, this.#element));
    this.#poolSize += count;
  }

  #addPage(page: Page): void {
    const [start, end] = [this.#filled, (this.#filled += page.count)];
    const { definition } = this.#levels;
    const definitions = this.#readLevels(page, start, end);
    const present = definitions ? countDefined(definitions, definition) : page.count;
    const positions = this.positions.subarray(start, end);
    if (present < page.count) this.#endDirect(start);
    if (present > 0 && page.encoding?.endsWith("_DICTIONARY")) {
      ensure(this.#dictionary, "a dictionary is missing");
      const { start: base, size } = this.#dictionary;
      const largest = readHybridRuns(page.values.subarray(1), page.values[0]!, positions.subarray(0, present), base);
      ensure(largest < size, "a value is not in its dictionary");
    } else {
      if (!this.isDirect) countFrom(this.#poolSize, positions.subarray(0, present));
      this.#addToPool(page, present);
    }
    if (!definitions || present === page.count) return;
    spreadOverNulls(positions, present, definitions, definition);
    this.hasNulls = true;
  }

  /** Gives the page's definition levels, unless it is plain that every value is present. */
  #readLevels({ definitions, repetitions, count }: Page, start: number, end: number): Int32Array | undefined {
    const { repetition, definition } = this.#levels;
    if (!this.nesting) {
      const isFull = definition === 0 || opensWithRun(definitions, definition, count);
      if (isFull) return undefined;
      this.#definitions = withRoom(this.#definitions, count);
      return readLevels(definitions, definition, this.#definitions.subarray(0, count));
    }
    readLevels(repetitions, repetition, this.nesting.repetitions.subarray(start, end));
    return readLevels(definitions, definition, this.nesting.definitions.subarray(start, end));
  }
}

function readLevels(bytes: Uint8Array, max: number, levels: Int32Array): Int32Array {
  ensure(readHybridRuns(bytes, 32 - Math.clz32(max), levels) <= max, "a value is nested deeper than its column");
  return levels;
}

function countFrom(first: number, positions: Int32Array): void {
  for (let i = 0; i < positions.length; i++) positions[i] = first + i;
}

// No level is past `defined`, so their difference has a sign bit just for a null. That spares a branch which can't be
// predicted.

function countDefined(levels: Int32Array, defined: number): number {
  let count = levels.length;
  for (let i = 0; i < levels.length; i++) count += (levels[i]! - defined) >> 31;
  return count;
}

/** Moves the first `present` positions to the entries that are defined, from the back so that none is overwritten. */
function spreadOverNulls(positions: Int32Array, present: number, definitions: Int32Array, defined: number): void {
  for (let i = positions.length - 1; i >= 0; i--) {
    const gap = (definitions[i]! - defined) >> 31;
    positions[i] = positions[(present -= 1 + gap)]! | gap;
  }
}
