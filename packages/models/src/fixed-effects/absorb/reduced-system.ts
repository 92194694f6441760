import { groupSizes, partitionRows } from "@ogive/data-frame/internal";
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
  /** The sorted rows of main group g are those from `firsts[g]` up to `ends[g]`. */
  readonly firsts: Int32Array;
  readonly ends: Int32Array;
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

    // Groups of one size are laid side by side, so that the processor foresees where each one's loop ends.
    const sizes = weights ? groupSizes(main.ids, main.count) : new Int32Array(totals);
    const order = partitionRows({ ids: sizes, count: sizes.reduce((a, b) => Math.max(a, b)) + 1 }).rows;
    [this.firsts, this.ends] = [new Int32Array(main.count), new Int32Array(main.count)];
    for (let k = 0, row = 0; k < order.length; k++) {
      this.firsts[order[k]!] = row;
      this.ends[order[k]!] = row += sizes[order[k]!]!;
    }
    this.codes = new Int32Array(main.ids.length * width);
    others.forEach(({ ids }, k) => sortCodes(this.codes.subarray(k), width, ids, starts[k]!, main, this.firsts));
    this.weights = weights && sortWeights(weights, main, this.firsts);
    const isLink = new Uint8Array(main.count);
    for (let k = 0; k < order.length; k++)
      isLink[order[k]!] = Number(totals[order[k]!]! > 0 && this.#varies(order[k]!));
    this.links = order.filter((group) => isLink[group]);
    this.#isLink = isLink;
    this.masses = this.sums(undefined, weights);
  }

  #varies(group: number): boolean {
    const { codes, width, firsts, ends } = this;
    for (let at = (firsts[group]! + 1) * width; at < ends[group]! * width; at++) {
      if (codes[at] !== codes[at - width]) return true;
    }
    return false;
  }

  /** The right side, for values in the rows' own order whose mean is 0 in each main group. */
  sums(values: Weights, weights: Weights): Float64Array {
    const sums = new Float64Array(this.size);
    this.#others.forEach((other, k) => {
      if (this.links.length === this.#main.count) sums.set(groupSums(other, values, weights), this.starts[k]);
      else addLinked(sums.subarray(this.starts[k]), other.ids, this.#main.ids, this.#isLink, values, weights);
    });
    return sums;
  }
}

function sortCodes(
  target: Int32Array,
  stride: number,
  codes: Int32Array,
  first: number,
  { ids }: Groups,
  firsts: Int32Array,
): void {
  const next = firsts.slice();
  for (let i = 0; i < ids.length; i++) target[stride * next[ids[i]!]!++] = first + codes[i]!;
}

function sortWeights(weights: Float64Array, { ids }: Groups, firsts: Int32Array): Float64Array {
  const [sorted, next] = [new Float64Array(ids.length), firsts.slice()];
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
