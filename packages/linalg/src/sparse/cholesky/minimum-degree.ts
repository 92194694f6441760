// Approximate minimum degree (Amestoy, Davis and Duff 1996). An eliminated node becomes an "element", which stands for
// the clique of its neighbours, so the graph never grows. Nodes with the same neighbours merge into one of more weight.
import { DegreeQueue } from "./degree-queue.ts";
import type { Graph } from "./graph.ts";

/** An order of elimination that keeps the Cholesky factor sparse. */
export function minimumDegreeOrder(graph: Graph): Int32Array {
  return new Elimination(graph).run();
}

class Elimination {
  readonly #starts: Int32Array;
  /** For each node its elements, and then the nodes that it is joined to directly. */
  readonly #lists: Int32Array;
  readonly #elementEnds: Int32Array;
  readonly #ends: Int32Array;
  /** How many nodes each stands for; 0 once it is out of the graph. */
  readonly #weights: Int32Array;
  /** The nodes that have merged, in rings. */
  readonly #ring: Int32Array;
  readonly #cliques: (number[] | undefined)[];
  readonly #cliqueWeights: Int32Array;
  /** The weight of an element's clique outside the pivot's. */
  readonly #outside: Int32Array;
  /** The last pivot that reached each node or element. */
  readonly #reachedBy: Int32Array;
  readonly #queue: DegreeQueue;
  readonly #order: number[] = [];
  #remaining = 0;

  constructor({ size, starts, neighbours }: Graph) {
    this.#starts = starts;
    this.#lists = neighbours.slice();
    this.#elementEnds = starts.slice(0, size);
    this.#ends = starts.slice(1);
    this.#weights = new Int32Array(size);
    this.#ring = new Int32Array(size).map((_, node) => node);
    this.#cliques = new Array<undefined>(size).fill(undefined);
    this.#cliqueWeights = new Int32Array(size);
    this.#outside = new Int32Array(size);
    this.#reachedBy = new Int32Array(size).fill(-1);
    this.#queue = new DegreeQueue(size);
  }

  run(): Int32Array {
    const size = this.#weights.length;
    // A node that is joined to very many would be scanned at every step, and belongs at the end anyway.
    const crowded: number[] = [];
    for (let node = size - 1; node >= 0; node--) {
      const degree = this.#ends[node]! - this.#starts[node]!;
      if (degree > 16 + 10 * Math.sqrt(size)) crowded.push(node);
      else {
        this.#weights[node] = 1;
        this.#queue.add(node, degree);
      }
    }
    this.#remaining = size - crowded.length;
    while (this.#remaining > 0) this.#eliminate(this.#queue.takeLeast());
    return Int32Array.from(this.#order.concat(crowded));
  }

  #eliminate(pivot: number): void {
    const weights = this.#weights;
    const { degrees } = this.#queue;
    this.#emit(pivot);
    const reached = this.#cliqueOf(pivot);
    for (const node of reached) this.#measureOutside(node, pivot);
    const byHash = new Map<number, number>();
    for (const node of reached) {
      this.#queue.remove(node);
      const degree = this.#prune(node, pivot);
      degrees[node] = Math.min(degrees[node]!, degree);
      if (degree === 0) this.#emit(node);
      else this.#mergeWithTwin(node, byHash);
    }
    const clique = reached.filter((node) => weights[node]! > 0);
    const total = clique.reduce((sum, node) => sum + weights[node]!, 0);
    for (const node of clique)
      this.#queue.add(node, Math.min(degrees[node]! + total, this.#remaining) - weights[node]!);
    this.#cliques[pivot] = clique;
    this.#cliqueWeights[pivot] = total;
  }

  #emit(node: number): void {
    this.#remaining -= this.#weights[node]!;
    this.#weights[node] = 0;
    let member = node;
    do this.#order.push(member);
    while ((member = this.#ring[member]!) !== node);
  }

  /** The pivot's neighbours. Its elements are absorbed. */
  #cliqueOf(pivot: number): number[] {
    const clique: number[] = [];
    for (let k = this.#starts[pivot]!; k < this.#ends[pivot]!; k++) {
      const item = this.#lists[k]!;
      for (const node of k < this.#elementEnds[pivot]! ? (this.#cliques[item] ?? []) : [item]) {
        if (this.#weights[node] === 0 || this.#reachedBy[node] === pivot) continue;
        this.#reachedBy[node] = pivot;
        clique.push(node);
      }
      this.#cliques[item] = undefined;
    }
    return clique;
  }

  #measureOutside(node: number, pivot: number): void {
    for (let k = this.#starts[node]!; k < this.#elementEnds[node]!; k++) {
      const element = this.#lists[k]!;
      if (this.#reachedBy[element] !== pivot) this.#outside[element] = this.#cliqueWeights[element]!;
      this.#reachedBy[element] = pivot;
      this.#outside[element]! -= this.#weights[node]!;
    }
  }

  /** Puts the pivot in place of all that its clique covers, and gives a bound on the node's degree outside that. */
  #prune(node: number, pivot: number): number {
    const lists = this.#lists;
    let write = this.#starts[node]!;
    let degree = 0;
    for (let k = write; k < this.#elementEnds[node]!; k++) {
      const element = lists[k]!;
      if (this.#outside[element] === 0) this.#cliques[element] = undefined;
      if (!this.#cliques[element]) continue;
      degree += this.#outside[element]!;
      lists[write++] = element;
    }
    const slot = write;
    for (let k = this.#elementEnds[node]!; k < this.#ends[node]!; k++) {
      const other = lists[k]!;
      if (this.#weights[other] === 0 || this.#reachedBy[other] === pivot) continue;
      degree += this.#weights[other]!;
      lists[write++] = other;
    }
    // There is room, since the pivot or one of its elements has just left the list.
    lists[write] = lists[slot]!;
    lists[slot] = pivot;
    this.#elementEnds[node] = slot + 1;
    this.#ends[node] = write + 1;
    return degree;
  }

  #mergeWithTwin(node: number, byHash: Map<number, number>): void {
    let hash = 0;
    for (let k = this.#starts[node]!; k < this.#ends[node]!; k++) {
      const mixed = Math.imul(this.#lists[k]! + 1, 0x9e3779b1);
      hash = (hash + (mixed ^ (mixed >>> 15))) & 0x3fffffff;
    }
    const twin = byHash.get(hash);
    if (twin === undefined) return void byHash.set(hash, node);
    const [own, other] = [node, twin].map((each) => this.#lists.slice(this.#starts[each], this.#ends[each]).sort());
    if (own!.length !== other!.length || own!.some((item, k) => item !== other![k])) return;
    this.#weights[twin]! += this.#weights[node]!;
    this.#weights[node] = 0;
    [this.#ring[twin], this.#ring[node]] = [this.#ring[node]!, this.#ring[twin]!];
  }
}
