/** A Map holds at most 2^24 entries. */
const MAP_CAPACITY = 2 ** 24 - 1;

/** Numbers distinct values from 0 in order of arrival, however many there are. */
export class Interner<T> {
  readonly values: T[] = [];
  readonly #full: Map<T, number>[] = [];
  #current = new Map<T, number>();

  constructor(values: Iterable<T> = []) {
    for (const value of values) this.add(value);
  }

  /** The value's code, or -1. */
  find(value: T): number {
    let code = this.#current.get(value);
    for (let i = 0; code === undefined && i < this.#full.length; i++) code = this.#full[i]!.get(value);
    return code ?? -1;
  }

  /** The value's code, which is a new one if it has not been seen. */
  add(value: T): number {
    const known = this.find(value);
    if (known >= 0) return known;
    if (this.#current.size === MAP_CAPACITY) {
      this.#full.push(this.#current);
      this.#current = new Map();
    }
    this.#current.set(value, this.values.length);
    return this.values.push(value) - 1;
  }
}
