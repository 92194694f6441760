import { addMultiple, innerProduct, multiplyInto } from "@ogive/fit/internal";
import { selectRank } from "@ogive/numeric/internal";

/** A column with less than this share of its squared length left is a combination of the earlier ones. */
const DEPENDENT = 1e-20;

/** The rows to fit, with a list of values for each predictor. */
export interface Neighbourhoods {
  readonly predictors: readonly Float64Array[];
  /** What each predictor's differences are divided by. */
  readonly divisors: readonly number[];
  readonly span: number;
  readonly degree: number;
}

export function neighbourCount(span: number, rows: number): number {
  return Math.min(rows, Math.floor(rows * span + 1e-5));
}

/** The number of terms in the local polynomial. */
export function termCount(dimension: number, degree: number): number {
  return [1, 1 + dimension, ((dimension + 1) * (dimension + 2)) / 2][degree]!;
}

/** The local regression at one point at a time, as multipliers of the responses (Cleveland and Devlin 1988). */
export class LocalFit {
  /** How many rows have some weight at this point. */
  count = 0;
  /** The first `count` are those rows. */
  readonly rows: Int32Array;
  /** For each of them. */
  readonly multipliers: Float64Array;
  readonly #setting: Neighbourhoods;
  readonly #weights: Float64Array;
  readonly #squares: Float64Array;
  readonly #roots: Float64Array;
  readonly #columns: Float64Array[];

  constructor(setting: Neighbourhoods, weights: Float64Array) {
    const each = () => new Float64Array(weights.length);
    this.#setting = setting;
    this.#weights = weights;
    this.rows = new Int32Array(weights.length);
    [this.multipliers, this.#squares, this.#roots] = [each(), each(), each()];
    this.#columns = Array.from({ length: termCount(setting.predictors.length, setting.degree) - 1 }, each);
  }

  /** It is false if the neighbours do not determine the polynomial's value at `point`. */
  moveTo(point: readonly number[]): boolean {
    const { predictors, divisors, span } = this.#setting;
    const squares = this.#squares.fill(0);
    predictors.forEach((values, j) => addSquares(squares, values, point[j]!, divisors[j]!));
    this.multipliers.set(squares);
    const furthest = neighbourCount(span, squares.length) - 1;
    selectRank(this.multipliers, furthest);
    const reach = this.multipliers[furthest]! * Math.max(1, span);
    this.#weigh(reach);
    this.#fillColumns(point, Math.sqrt(reach) || 1);
    return this.#solve();
  }

  /** The fitted value for these responses. */
  apply(y: Float64Array): number {
    let total = 0;
    for (let k = 0; k < this.count; k++) total += this.multipliers[k]! * y[this.rows[k]!]!;
    return total;
  }

  /** Tricube weights. If even the furthest neighbour is at the point itself, all the rows there count in full. */
  #weigh(reach: number): void {
    const [squares, weights, roots, rows] = [this.#squares, this.#weights, this.#roots, this.rows];
    let count = 0;
    for (let i = 0; i < squares.length; i++) {
      const share = squares[i]! && squares[i]! / reach;
      if (!(share < 1) || weights[i] === 0) continue;
      const rest = 1 - share * Math.sqrt(share);
      roots[count] = rest * Math.sqrt(rest * weights[i]!);
      rows[count++] = i;
    }
    this.count = count;
  }

  /** The weighted terms but the constant, about the point. */
  #fillColumns(point: readonly number[], radius: number): void {
    const { predictors, divisors, degree } = this.#setting;
    const [columns, roots, { rows, count }] = [this.#columns, this.#roots, this];
    if (degree === 0) return;
    let next = predictors.length;
    predictors.forEach((values, j) => {
      const [column, centre, unit] = [columns[j]!, point[j]!, divisors[j]! * radius];
      for (let k = 0; k < count; k++) column[k] = (values[rows[k]!]! - centre) / unit;
      for (let other = 0; degree === 2 && other <= j; other++)
        multiplyInto(columns[next++]!, column.subarray(0, count), columns[other]!);
    });
    for (const column of columns) multiplyInto(column, column.subarray(0, count), roots);
  }

  /** By modified Gram-Schmidt. The constant's coefficient comes from what the other terms leave of its column. */
  #solve(): boolean {
    const [columns, roots, { multipliers, count }] = [this.#columns, this.#roots, this];
    const basis: [column: Float64Array, squares: number][] = [];
    const reduce = (column: Float64Array) => {
      const before = dot(column, column, count);
      let after = before;
      for (let pass = 0; pass === 0 || (pass === 1 && after < 1e-4 * before); pass++) {
        for (const [other, squares] of basis) subtract(column, dot(column, other, count) / squares, other, count);
        after = dot(column, column, count);
      }
      return after > DEPENDENT * before ? after : 0;
    };
    for (const column of columns) {
      const squares = reduce(column);
      if (squares > 0) basis.push([column, squares]);
    }
    multipliers.set(roots.subarray(0, count));
    const squares = reduce(multipliers);
    for (let k = 0; k < count; k++) multipliers[k]! *= roots[k]! / squares;
    return squares > 0;
  }
}

function addSquares(totals: Float64Array, values: Float64Array, centre: number, divisor: number): void {
  for (let i = 0; i < totals.length; i++) {
    const distance = (values[i]! - centre) / divisor;
    totals[i]! += distance * distance;
  }
}

function dot(a: Float64Array, b: Float64Array, count: number): number {
  return innerProduct(a.subarray(0, count), b);
}

function subtract(target: Float64Array, multiple: number, values: Float64Array, count: number): void {
  addMultiple(target.subarray(0, count), -multiple, values);
}
