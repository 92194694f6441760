import { addMultiple, combineColumns, innerProduct, multiplyInto } from "@ogive/fit/internal";
import { gram } from "@ogive/linalg/internal";

/** Half a weighted sum of squares, as coordinate descent sees it (Friedman, Hastie and Tibshirani 2010, section 2). */
export interface Quadratic {
  /** The multiplications in moving one coefficient. */
  readonly moveCost: number;
  /** The time to form and factor a `block`, in the same unit. */
  factorCost(size: number): number;
  /** How fast it falls as coefficient j rises. */
  pull(j: number): number;
  curvature(j: number): number;
  move(j: number, change: number): void;
  /** The second derivatives by these coefficients, row-major. */
  block(chosen: readonly number[]): Float64Array;
  /** That block times a vector. */
  times(chosen: readonly number[], values: Float64Array): Float64Array;
}

/** Cross-products make each move cheap, and pay for themselves unless the columns are very many. */
export function suitsProducts(rows: number, columns: number): boolean {
  return columns <= 1500 && columns <= 2 * rows;
}

/** From the cross-products. It keeps `pulls` up to date. */
export class ProductQuadratic implements Quadratic {
  readonly moveCost: number;
  readonly #rows: Float64Array[];
  readonly #pulls: Float64Array;

  constructor(products: Float64Array, pulls: Float64Array) {
    const size = pulls.length;
    this.moveCost = size;
    this.#rows = Array.from(pulls, (_, j) => products.subarray(j * size, (j + 1) * size));
    this.#pulls = pulls;
  }

  pull(j: number): number {
    return this.#pulls[j]!;
  }

  curvature(j: number): number {
    return this.#rows[j]![j]!;
  }

  move(j: number, change: number): void {
    addMultiple(this.#pulls, -change, this.#rows[j]!);
  }

  block(chosen: readonly number[]): Float64Array {
    const block = new Float64Array(chosen.length ** 2);
    let at = 0;
    for (const i of chosen) for (const j of chosen) block[at++] = this.#rows[i]![j]!;
    return block;
  }

  times(chosen: readonly number[], values: Float64Array): Float64Array {
    const rows = chosen.map((j) => this.#rows[j]!);
    const all = combineColumns(rows, values, undefined, new Float64Array(this.#pulls.length));
    return values.map((_, k) => all[chosen[k]!]!);
  }

  factorCost(size: number): number {
    return size ** 3 / 6;
  }
}

/** From the rows. It keeps `errors`, the residuals times the weights, up to date. */
export class RowQuadratic implements Quadratic {
  readonly moveCost: number;
  readonly #columns: readonly Float64Array[];
  readonly #weights: Float64Array;
  readonly #errors: Float64Array;
  readonly #curvatures: Float64Array;

  constructor(columns: readonly Float64Array[], weights: Float64Array, errors: Float64Array) {
    this.moveCost = 2 * errors.length;
    this.#columns = columns;
    this.#weights = weights;
    this.#errors = errors;
    this.#curvatures = new Float64Array(columns.length).fill(-1);
  }

  pull(j: number): number {
    return innerProduct(this.#columns[j]!, this.#errors);
  }

  curvature(j: number): number {
    if (this.#curvatures[j]! < 0) {
      const column = this.#columns[j]!;
      this.#curvatures[j] = innerProduct(column, multiplyInto(new Float64Array(column.length), column, this.#weights));
    }
    return this.#curvatures[j]!;
  }

  move(j: number, change: number): void {
    const [errors, weights, column] = [this.#errors, this.#weights, this.#columns[j]!];
    for (let i = 0; i < errors.length; i++) errors[i]! -= change * weights[i]! * column[i]!;
  }

  block(chosen: readonly number[]): Float64Array {
    const columns = chosen.map((j) => this.#columns[j]!);
    return gram(columns, { weights: this.#weights });
  }

  times(chosen: readonly number[], values: Float64Array): Float64Array {
    const columns = chosen.map((j) => this.#columns[j]!);
    const changes = combineColumns(columns, values, undefined, new Float64Array(this.#weights.length));
    multiplyInto(changes, changes, this.#weights);
    return values.map((_, k) => innerProduct(columns[k]!, changes));
  }

  factorCost(size: number): number {
    return (size ** 2 * (size + this.#weights.length)) / 6;
  }
}
