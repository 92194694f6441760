/** A test that a right row passes for a left row if its key is below that row's bound, or equal to it unless strict. */
export interface Inequality {
  readonly keys: Float64Array;
  readonly bounds: Float64Array;
  readonly strict: boolean;
}

/** The most rows in a leaf. The middles of the other nodes are then 4 or more apart, so `middle >> 2` numbers them. */
const LEAF = 8;

/**
 * Finds the right rows that pass every inequality: a k-d tree (Bentley, 1975) whose nodes know their least and greatest
 * keys. With two inequalities, at most one node of each level is entered in vain, however the ranges overlap.
 */
export class DominanceTree {
  /** The right rows, arranged so that each node is a run of them. */
  readonly rows: Int32Array;
  /** The start and end in `rows` of each run that the last search found. */
  readonly runs: Int32Array;
  readonly #tests: readonly Inequality[];
  readonly #least: Float64Array;
  readonly #most: Float64Array;
  #length = 0;
  #enough = 0;

  /** Plants a tree on each range of `rows` between two `offsets`. No key of these rows may be missing. */
  constructor(rows: Int32Array, offsets: Int32Array, tests: readonly Inequality[]) {
    this.rows = rows;
    this.runs = new Int32Array(2 * rows.length + 2);
    this.#tests = tests;
    this.#least = new Float64Array(((rows.length >> 2) + 1) * tests.length);
    this.#most = this.#least.slice();
    if (tests.length > 0) for (let i = 1; i < offsets.length; i++) this.#build(offsets[i - 1]!, offsets[i]!, 0);
  }

  /** Fills `runs` for a left row from one tree, and gives the length in use. It may stop once it has `enough` runs. */
  search(left: number, start: number, end: number, enough: number = Infinity): number {
    this.#length = 0;
    this.#enough = 2 * enough;
    if (this.#tests.length > 0) this.#visit(left, start, end);
    else if (start < end) this.#found(start, end);
    return this.#length;
  }

  #build(start: number, end: number, depth: number): void {
    if (end - start <= LEAF) return;
    const tests = this.#tests;
    const middle = (start + end) >>> 1;
    for (let i = 0, at = (middle >> 2) * tests.length; i < tests.length; i++, at++) {
      const { keys } = tests[i]!;
      let [least, most] = [Infinity, -Infinity];
      for (let place = start; place < end; place++) {
        const key = keys[this.rows[place]!]!;
        if (key < least) least = key;
        if (key > most) most = key;
      }
      this.#least[at] = least;
      this.#most[at] = most;
    }
    splitAt(this.rows, tests[depth % tests.length]!.keys, start, middle, end);
    this.#build(start, middle, depth + 1);
    this.#build(middle, end, depth + 1);
  }

  #visit(left: number, start: number, end: number): void {
    if (this.#length >= this.#enough) return;
    if (end - start <= LEAF) return this.#scan(left, start, end);
    const tests = this.#tests;
    const middle = (start + end) >>> 1;
    let whole = true;
    for (let i = 0, at = (middle >> 2) * tests.length; i < tests.length; i++, at++) {
      if (!passes(this.#least[at]!, tests[i]!, left)) return;
      whole &&= passes(this.#most[at]!, tests[i]!, left);
    }
    if (whole) return this.#found(start, end);
    this.#visit(left, start, middle);
    this.#visit(left, middle, end);
  }

  #scan(left: number, start: number, end: number): void {
    const tests = this.#tests;
    for (let place = start; place < end; place++) {
      let i = 0;
      while (i < tests.length && passes(tests[i]!.keys[this.rows[place]!]!, tests[i]!, left)) i++;
      if (i === tests.length) this.#found(place, place + 1);
    }
  }

  #found(start: number, end: number): void {
    this.runs[this.#length++] = start;
    this.runs[this.#length++] = end;
  }
}

function passes(key: number, { bounds, strict }: Inequality, left: number): boolean {
  return strict ? key < bounds[left]! : key <= bounds[left]!;
}

/** Rearranges a range of rows so that no key before `middle` is greater than one from there on (Hoare's selection). */
function splitAt(rows: Int32Array, keys: Float64Array, start: number, middle: number, end: number): void {
  // Pivots at multiples of the golden ratio keep ordered and periodic data from being the worst case.
  for (let low = start, high = end - 1, turn = 1; low < high; turn++) {
    const pivot = keys[rows[low + Math.floor(((turn * 0.618034) % 1) * (high - low))]!]!;
    let [i, j] = [low, high];
    while (i <= j) {
      while (keys[rows[i]!]! < pivot) i++;
      while (keys[rows[j]!]! > pivot) j--;
      if (i > j) break;
      const row = rows[i]!;
      rows[i++] = rows[j]!;
      rows[j--] = row;
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
}
