import { groupSums, type Weights } from "./groups.ts";
import type { Layout } from "./layout.ts";

/**
 * The normal equations of the other effects, once the main one is taken out of their indicators. It is never formed: a
 * product with it is one pass over the rows, sorted by their main group.
 */
export class ReducedSystem {
  readonly layout: Layout;
  /** The number of other effects. */
  readonly width: number;
  readonly size: number;
  /** The main groups that link some of the other groups. The rest, such as workers who never move, add nothing. */
  readonly links: Int32Array;
  /** For the sorted rows. */
  readonly weights: Weights;
  /** The weight of each main group. */
  readonly totals: Float64Array;
  /** The weight of each unknown's rows in `links`, which bounds the diagonal. */
  readonly masses: Float64Array;
  readonly #isLink: Uint8Array;

  constructor(layout: Layout, weights: Weights, totals: Float64Array) {
    const { main, others, starts, firsts, varying } = layout;
    this.layout = layout;
    this.width = others.length;
    this.size = starts.at(-1)!;
    this.totals = totals;
    this.weights = weights && sortWeights(weights, main.ids, firsts.slice());
    this.links = varying.every((group) => totals[group]! > 0) ? varying : varying.filter((group) => totals[group]! > 0);
    this.#isLink = new Uint8Array(main.count);
    for (let k = 0; k < this.links.length; k++) this.#isLink[this.links[k]!] = 1;
    this.masses = this.sums(undefined, weights);
  }

  /** The right side, for values in the rows' own order whose mean is 0 in each main group. */
  sums(values: Weights, weights: Weights): Float64Array {
    const sums = new Float64Array(this.size);
    const { main, others, starts } = this.layout;
    others.forEach((other, k) => {
      if (this.links.length === main.count) sums.set(groupSums(other, values, weights), starts[k]);
      else addLinked(sums.subarray(starts[k]), other.ids, main.ids, this.#isLink, values, weights);
    });
    return sums;
  }
}

function sortWeights(weights: Float64Array, ids: Int32Array, next: Int32Array): Float64Array {
  const sorted = new Float64Array(ids.length);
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
