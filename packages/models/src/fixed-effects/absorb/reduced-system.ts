import { type Groups, groupSums, type Weights } from "./groups.ts";

/**
 * The normal equations of the other effects, once the main one is taken out of their indicators. It is never formed: a
 * product with it is one pass over the rows, sorted by their main group.
 */
export class ReducedSystem {
  /** The number of other effects. */
  readonly width: number;
  /** Where the unknowns of each begin, and where the last end. */
  readonly starts: readonly number[];
  readonly size: number;
  /** The main groups that link some of the other groups. The rest, such as workers who never move, add nothing. */
  readonly links: Int32Array;
  /** The sorted rows of main group g are those from `offsets[g]` up to `offsets[g + 1]`. */
  readonly offsets: Int32Array;
  /** For each sorted row, its unknown in each of the other effects. */
  readonly codes: Int32Array;
  readonly weights: Weights;
  /** The weight of each main group. */
  readonly totals: Float64Array;
  /** The weight of each unknown's rows in `links`, which bounds the diagonal. */
  readonly masses: Float64Array;
  readonly #main: Groups;
  readonly #others: readonly Groups[];
  readonly #isLink: Uint8Array;

  constructor(main: Groups, others: readonly Groups[], weights: Weights, totals: Float64Array) {
    const width = (this.width = others.length);
    const starts = [0];
    for (const { count } of others) starts.push(starts.at(-1)! + count);
    this.starts = starts;
    this.size = starts.at(-1)!;
    this.totals = totals;
    this.#main = main;
    this.#others = others;

    const sizes = weights ? groupSums(main, undefined, undefined) : totals;
    this.offsets = new Int32Array(main.count + 1);
    for (let g = 0; g < main.count; g++) this.offsets[g + 1] = this.offsets[g]! + sizes[g]!;
    this.codes = new Int32Array(main.ids.length * width);
    others.forEach(({ ids }, k) => sortCodes(this.codes.subarray(k), width, ids, starts[k]!, main, this.offsets));
    this.weights = weights && sortWeights(weights, main, this.offsets);
    this.#isLink = new Uint8Array(main.count).map((_, g) => Number(totals[g]! > 0 && this.#varies(g)));
    this.links = new Int32Array(main.count).map((_, g) => g).filter((g) => this.#isLink[g]);
    this.masses = this.sums(undefined, weights);
  }

  #varies(group: number): boolean {
    const { codes, width, offsets } = this;
    for (let at = (offsets[group]! + 1) * width; at < offsets[group + 1]! * width; at++) {
      if (codes[at] !== codes[at - width]) return true;
    }
    return false;
  }

  /** The right side, for values in the rows' own order whose mean is 0 in each main group. */
  sums(values: Weights, weights: Weights): Float64Array {
    const sums = new Float64Array(this.size);
    this.#others.forEach(({ ids }, k) =>
      addLinked(sums.subarray(this.starts[k]), ids, this.#main.ids, this.#isLink, values, weights),
    );
    return sums;
  }

  /** Adds the product with `x` to `result`. */
  addProduct(x: Float64Array, result: Float64Array): void {
    (this.width === 1 ? addProductOfOne : addProductOfSeveral)(this, x, result);
  }
}

function sortCodes(
  target: Int32Array,
  stride: number,
  codes: Int32Array,
  first: number,
  { ids }: Groups,
  offsets: Int32Array,
): void {
  const next = offsets.slice();
  for (let i = 0; i < ids.length; i++) target[stride * next[ids[i]!]!++] = first + codes[i]!;
}

function sortWeights(weights: Float64Array, { ids }: Groups, offsets: Int32Array): Float64Array {
  const [sorted, next] = [new Float64Array(ids.length), offsets.slice()];
  for (let i = 0; i < ids.length; i++) sorted[next[ids[i]!]!++] = weights[i]!;
  return sorted;
}

function addLinked(
  sums: Float64Array,
  ids: Int32Array,
  mainIds: Int32Array,
  isLink: Uint8Array,
  values: Weights,
  weights: Weights,
): void {
  for (let i = 0; i < ids.length; i++) {
    sums[ids[i]!]! += isLink[mainIds[i]!]! * (values ? values[i]! : 1) * (weights ? weights[i]! : 1);
  }
}

function addProductOfOne(system: ReducedSystem, x: Float64Array, result: Float64Array): void {
  const { links, offsets, codes, weights, totals } = system;
  for (let k = 0; k < links.length; k++) {
    const group = links[k]!;
    const start = offsets[group]!;
    const end = offsets[group + 1]!;
    let sum = 0;
    for (let i = start; i < end; i++) sum += x[codes[i]!]! * (weights ? weights[i]! : 1);
    const mean = sum / totals[group]!;
    for (let i = start; i < end; i++) result[codes[i]!]! += (x[codes[i]!]! - mean) * (weights ? weights[i]! : 1);
  }
}

function addProductOfSeveral(system: ReducedSystem, x: Float64Array, result: Float64Array): void {
  const { links, offsets, codes, weights, totals, width } = system;
  for (let k = 0; k < links.length; k++) {
    const group = links[k]!;
    const start = offsets[group]!;
    const end = offsets[group + 1]!;
    let sum = 0;
    for (let i = start; i < end; i++) {
      for (let at = i * width; at < (i + 1) * width; at++) sum += x[codes[at]!]! * (weights ? weights[i]! : 1);
    }
    const mean = sum / totals[group]!;
    for (let i = start; i < end; i++) {
      let value = -mean;
      for (let at = i * width; at < (i + 1) * width; at++) value += x[codes[at]!]!;
      if (weights) value *= weights[i]!;
      for (let at = i * width; at < (i + 1) * width; at++) result[codes[at]!]! += value;
    }
  }
}
