/** The rows that a line reaches as it moves: after what distance, and how much each then adds to the loss's slope. */
export class Crossings {
  readonly #distances: Float64Array;
  readonly #rises: Float64Array;
  readonly #rows: Int32Array;
  #count = 0;
  /** The sum of the rises. */
  total = 0;

  constructor(capacity: number) {
    this.#distances = new Float64Array(capacity);
    this.#rises = new Float64Array(capacity);
    this.#rows = new Int32Array(capacity);
  }

  clear(): void {
    this.#count = this.total = 0;
  }

  add(row: number, distance: number, rise: number): void {
    this.#distances[row] = distance;
    this.#rises[row] = rise;
    this.#rows[this.#count++] = row;
    this.total += rise;
  }

  /** The first row by which the rises add up to `needed`, or else the last; -1 if there are none. By quickselect. */
  first(needed: number): number {
    const [distances, rises, rows] = [this.#distances, this.#rises, this.#rows];
    let [from, to, found] = [0, this.#count, -1];
    while (from < to) {
      found = rows[(from + to) >> 1]!;
      const pivot = distances[found]!;
      let [nearer, farther, before, level] = [from, to, 0, 0];
      for (let k = from; k < farther;) {
        const row = rows[k]!;
        if (distances[row]! < pivot) {
          before += rises[row]!;
          rows[k++] = rows[nearer]!;
          rows[nearer++] = row;
        } else if (distances[row]! > pivot) {
          rows[k] = rows[--farther]!;
          rows[farther] = row;
        } else {
          level += rises[row]!;
          k++;
        }
      }
      if (before >= needed && nearer > from) to = nearer;
      else if (before + level >= needed) break;
      else [from, needed] = [farther, needed - before - level];
    }
    return found;
  }
}
