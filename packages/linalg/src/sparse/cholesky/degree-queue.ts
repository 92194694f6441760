/** Nodes by their degree, in a doubly linked list for each degree. */
export class DegreeQueue {
  readonly degrees: Int32Array;
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  #least = 0;

  constructor(size: number) {
    this.degrees = new Int32Array(size);
    this.#first = new Int32Array(size + 1).fill(-1);
    this.#next = new Int32Array(size);
    this.#previous = new Int32Array(size);
  }

  add(node: number, degree: number): void {
    const next = this.#first[degree]!;
    this.degrees[node] = degree;
    this.#next[node] = next;
    this.#previous[node] = -1;
    if (next >= 0) this.#previous[next] = node;
    this.#first[degree] = node;
    if (degree < this.#least) this.#least = degree;
  }

  remove(node: number): void {
    const next = this.#next[node]!;
    const previous = this.#previous[node]!;
    if (next >= 0) this.#previous[next] = previous;
    if (previous >= 0) this.#next[previous] = next;
    else this.#first[this.degrees[node]!] = next;
  }

  /** The queue must not be empty. */
  takeLeast(): number {
    while (this.#first[this.#least]! < 0) this.#least++;
    const node = this.#first[this.#least]!;
    this.remove(node);
    return node;
  }
}
