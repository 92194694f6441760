import { innerProduct } from "@ogive/fit/internal";
import {
  type Block,
  entry,
  identity,
  multiply,
  rowMajor,
  selfProduct,
  symmetricEigen,
  transposed,
} from "@ogive/linalg/internal";
import type { RandomTerm } from "../random/terms.ts";

/** A deviance, as a function of the terms' roots and of any other parameters. */
export interface Criterion {
  readonly terms: readonly RandomTerm[];
  /** About the standard error of each of the other parameters. */
  readonly units: Float64Array;
  /** About how many multiplications a value costs. */
  readonly work: number;
  /** `undefined` out of range. The slopes must be asked for before the next value is. */
  at(roots: readonly Block[], others: Float64Array): { value: number; slopes(): Slopes } | undefined;
}

export interface Slopes {
  /** Row-major. */
  readonly roots: readonly Block[];
  readonly others: Float64Array;
}

export interface Coordinate {
  readonly term: number;
  readonly row: number;
  readonly column: number;
}

/**
 * Coordinates for the roots, with no bounds. A root is an orthogonal matrix of axes times a triangle, whose diagonal
 * is sinh(x): linear near a variance of 0, and logarithmic far from it. The rest of a row is x times that row's cosh.
 */
export class Chart {
  readonly coordinates: readonly Coordinate[];
  readonly #axes: readonly Block[];

  constructor(axes: readonly Block[]) {
    this.#axes = axes;
    this.coordinates = axes.flatMap(({ rows }, term) =>
      Array.from({ length: rows }, (_, row) =>
        Array.from({ length: row + 1 }, (_, column) => ({ term, row, column })),
      ).flat(),
    );
  }

  static plain(terms: readonly RandomTerm[]): Chart {
    return new Chart(terms.map(({ names }) => identity(names.length)));
  }

  /** The chart in which these roots' covariances are diagonal, with the largest variance first, and their place in it. */
  static around(roots: readonly Block[]): { chart: Chart; x: Float64Array } {
    const spectra = roots.map((root) => symmetricEigen(selfProduct(transposed(root))));
    const chart = new Chart(spectra.map(({ vectors }) => vectors));
    return { chart, x: chart.diagonal((term, row) => Math.asinh(Math.sqrt(Math.max(0, spectra[term]!.values[row]!)))) };
  }

  /** A point that is 0 off the diagonals. */
  diagonal(value: (term: number, row: number) => number): Float64Array {
    return Float64Array.from(this.coordinates, ({ term, row, column }) => (row === column ? value(term, row) : 0));
  }

  roots(x: Float64Array): Block[] {
    const triangles = this.#axes.map(({ rows }) => rowMajor(rows, rows));
    this.coordinates.forEach(({ term, row, column }, k) => {
      const { data, cols } = triangles[term]!;
      data[row * cols + column] = row === column ? Math.sinh(x[k]!) : x[k]! * Math.cosh(x[k + row - column]!);
    });
    return triangles.map((triangle, term) => multiply(this.#axes[term]!, triangle));
  }

  /** The derivative, by coordinate k, of the root that it belongs to. */
  tangent(x: Float64Array, k: number): Block {
    const { term, row, column } = this.coordinates[k]!;
    const axes = this.#axes[term]!;
    const change = new Float64Array(axes.rows);
    change[column] = Math.cosh(x[k + row - column]!);
    if (row === column) for (let j = 0; j < row; j++) change[j] = x[k - row + j]! * Math.sinh(x[k]!);
    const axis = change.map((_, i) => entry(axes, i, row));
    return multiply(rowMajor(axes.rows, 1, axis), rowMajor(1, axes.rows, change));
  }

  /** The derivatives by the coordinates, and then by the other parameters. */
  gradient(x: Float64Array, { roots, others }: Slopes): Float64Array {
    const own = this.coordinates.map(({ term }, k) => innerProduct(roots[term]!.data, this.tangent(x, k).data));
    return Float64Array.from([...own, ...others]);
  }
}
