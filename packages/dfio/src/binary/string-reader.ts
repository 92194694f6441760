import type { TextColumn } from "../csv/collect/text-collector.ts";
import type { Engine, EngineSetup } from "../csv/engine/engine.ts";
import { newKernels } from "../csv/engine/kernels.ts";
import { PlainEngine } from "../csv/engine/plain-engine.ts";
import { SimdEngine } from "../csv/engine/simd-engine.ts";
import { LF } from "../csv/scan/dialect.ts";
import { copyBytes, utf8Text, type ByteStrings } from "./byte-strings.ts";
import { viewOf } from "./damage.ts";

const BLOCK_STRINGS = 2048;
const WINDOW_BYTES = 1 << 17;
/** Fewer strings than this do not repay starting the kernels. */
const FEWEST_FOR_KERNELS = 8192;
/** The kernels' addresses have 32 bits. */
const MOST_KERNEL_BYTES = 2 ** 31;
/** What a distinct text takes in the kernels' hash table, at most. */
const TABLE_BYTES = 80;
/** Strings that lie this close together are copied with what is between them, if enough of them do. */
const CLOSE_BYTES = 320;
const FEWEST_CLOSE = 32;

const SETUP: EngineSetup = {
  dialect: { delimiter: "", quote: '"', backslash: false, comment: "", innerBreak: LF },
  width: 1,
  blockRows: BLOCK_STRINGS,
  missing: /* @__PURE__ */ new Set(),
  maxFieldBytes: Infinity,
};

/** Reads strings of bytes as texts, numbers or times, by passing them through the CSV reader's engine in blocks. */
export class StringReader {
  readonly #engine: Engine;

  /** No one call will have more than `count` strings or `bytes` bytes, and all together about `total` strings. */
  constructor(count: number, bytes: number, total: number = count) {
    const room = 2 * bytes + TABLE_BYTES * count;
    const kernels = total >= FEWEST_FOR_KERNELS && room < MOST_KERNEL_BYTES ? newKernels(room / 4) : undefined;
    this.#engine = kernels ? new SimdEngine(kernels, SETUP) : new PlainEngine(SETUP);
    this.#engine.growWindow(Math.min(bytes + 4 * count, WINDOW_BYTES));
  }

  /** Numbers the distinct strings in order of first appearance. */
  texts(parts: readonly ByteStrings[]): TextColumn {
    const codes = new Int32Array(parts.reduce((count, part) => count + part.starts.length, 0));
    const table = this.#engine.textTable();
    let row = 0;
    for (const part of parts) {
      for (let first = 0, count: number; first < part.starts.length; first += count, row += count)
        codes.set(table.intern(0, (count = this.#load(part, first))), row);
    }
    const texts = table.finish(false);
    this.#engine.releaseTexts();
    return { codes, texts };
  }

  /** The values of numbers as JSON writes them. */
  numbers(strings: ByteStrings): Float64Array {
    const { bytes, starts, ends } = strings;
    const numbers = new Float64Array(starts.length);
    for (let first = 0, count: number; first < numbers.length; first += count) {
      count = this.#load(strings, first);
      for (let i = 0; (i = this.#engine.readNumbers(0, i, count, ".")) < count; i++)
        this.#engine.values[i] = Number(utf8Text(bytes, starts[first + i]!, ends[first + i]!));
      numbers.set(this.#engine.values.subarray(0, count), first);
    }
    return numbers;
  }

  /** The times and their traits, if the engine knows each string as ISO 8601. An empty one is NaN. */
  times(strings: ByteStrings): { times: Float64Array; traits: number } | undefined {
    const times = new Float64Array(strings.starts.length);
    let traits = 0;
    for (let first = 0, count: number; first < times.length; first += count) {
      count = this.#load(strings, first);
      if (this.#engine.readTimes(0, 0, count) < count) return undefined;
      traits |= this.#engine.traits;
      times.set(this.#engine.values.subarray(0, count), first);
    }
    return { times, traits };
  }

  /** Makes the strings from `first` on the engine's block, and gives how many it took. */
  #load(strings: ByteStrings, first: number): number {
    const { bytes, starts, ends } = strings;
    const needed = ends[first]! - starts[first]!;
    if (needed > this.#engine.bytes.length) this.#engine.growWindow(Math.max(needed, 2 * this.#engine.bytes.length));
    const { bytes: window, cells } = this.#engine;
    const last = Math.min(starts.length, first + BLOCK_STRINGS);
    const close = placeClose(strings, first, last, cells, window.length);
    if (close < Math.min(last - first, FEWEST_CLOSE)) return gather(strings, first, last, cells, window);
    window.set(bytes.subarray(starts[first], ends[first + close - 1]));
    return close;
  }
}

/** An empty cell would be missing, unless it is marked as quoted. */
function setCell(cells: Int32Array, index: number, start: number, end: number): void {
  cells[2 * index] = start === end ? ~start : start;
  cells[2 * index + 1] = end;
}

/** Notes strings where they lie from the first, for as long as they follow one another closely. Gives their number. */
function placeClose({ starts, ends }: ByteStrings, first: number, last: number, cells: Int32Array, room: number) {
  const origin = starts[first]!;
  let i = first;
  for (let previous = origin; i < last; i++) {
    const start = starts[i]!;
    const end = ends[i]!;
    if (start < previous || start - previous > CLOSE_BYTES || end - origin > room) break;
    setCell(cells, i - first, start - origin, end - origin);
    previous = end;
  }
  return i - first;
}

/** Copies strings end to end for as long as they fit. Gives their number. */
function gather(strings: ByteStrings, first: number, last: number, cells: Int32Array, window: Uint8Array): number {
  const { starts, ends } = strings;
  const [from, to] = [viewOf(strings.bytes), viewOf(window)];
  let i = first;
  for (let at = 0; i < last && at + ends[i]! - starts[i]! <= window.length; i++)
    setCell(cells, i - first, at, (at = copyBytes(from, starts[i]!, ends[i]!, to, at)));
  return i - first;
}
