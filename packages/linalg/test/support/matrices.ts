import type { NdArray } from "@ogive/aops";
import { wrap, wrapReal } from "@ogive/aops/internal";
import { Random } from "@ogive/numeric";
import fc from "fast-check";
import { expect } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";

export const EPSILON = Number.EPSILON;

export function tabulate(rows: number, cols: number, at: (i: number, j: number) => number): NdArray {
  const data = new Float64Array(rows * cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) data[i * cols + j] = at(i, j);
  return wrapReal(data, [rows, cols]);
}

export function valuesOf(a: NdArray): Float64Array {
  const [rows, cols] = a.shape as [number, number?];
  const data = a.data as Float64Array;
  const [down, across = 0] = a.stride as [number, number?];
  return tabulate(rows, cols ?? 1, (i, j) => data[a.offset + i * down + j * across]!).data as Float64Array;
}

/** The product by its definition, sharing no code with the package. */
export function naiveProduct(a: NdArray, b: NdArray): NdArray {
  const [rows, depth] = a.shape as [number, number];
  const [left, right] = [valuesOf(a), valuesOf(b.transpose(1, 0))];
  expect(b.shape[0]).toBe(depth);
  return tabulate(rows, b.shape[1]!, (i, j) => {
    let sum = 0;
    for (let k = 0; k < depth; k++) sum += left[i * depth + k]! * right[j * depth + k]!;
    return sum;
  });
}

export const flip = (a: NdArray) => a.transpose(1, 0);
export const eye = (n: number) => tabulate(n, n, (i, j) => +(i === j));
export const largest = (a: NdArray) => valuesOf(a).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const timesDiagonal = (a: NdArray, d: NdArray) =>
  tabulate(a.shape[0]!, a.shape[1]!, (i, j) => a.get(i, j) * d.get(j));

/** A few times n times machine precision, for a matrix whose larger dimension is n. */
export function roundoff(a: NdArray): number {
  return 4 * (Math.max(...a.shape) + 1) * EPSILON;
}

/** The Frobenius norm, which bounds the 2-norm. */
export function size(a: NdArray): number {
  const scale = largest(a);
  return scale && scale * Math.sqrt(valuesOf(a).reduce((sum, value) => sum + (value / scale) ** 2, 0));
}

export function expectOrthonormalColumns(q: NdArray): void {
  expectClose(naiveProduct(flip(q), q), eye(q.shape[1]!), { absolute: roundoff(q) });
}

export function expectUpperTriangular(r: NdArray): void {
  expect(largest(tabulate(r.shape[0]!, r.shape[1]!, (i, j) => (i > j ? r.get(i, j) : 0)))).toBe(0);
}

export function gaussian(rows: number, cols: number, random = new Random(rows * 1009 + cols)): NdArray {
  return tabulate(rows, cols, () => random.normal());
}

/** The same entries, backwards and by columns, among NaNs that would spoil any result that read them. */
export function strided(a: NdArray): NdArray {
  const [rows, cols] = a.shape as [number, number];
  const data = new Float64Array(2 * (rows + 1) * (cols + 1)).fill(NaN);
  const view = wrap({ data, shape: a.shape, stride: [-2, 2 * rows + 1], offset: 2 * rows });
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) view.set(i, j, a.get(i, j));
  return view;
}

type Maker = (rows: number, cols: number, random: Random) => NdArray;

function scaled(factor: (i: number, j: number, rows: number[], cols: number[]) => number): Maker {
  return (rows, cols, random) => {
    const scales = (length: number) => Array.from({ length }, () => 10 ** (24 * random.uniform() - 12));
    const [down, across] = [scales(rows), scales(cols)];
    return tabulate(rows, cols, (i, j) => random.normal() * factor(i, j, down, across));
  };
}

/** Matrices that have full rank, though some hide it behind their scaling. */
export const FULL_RANK = {
  gaussian,
  strided: (rows, cols, random) => strided(gaussian(rows, cols, random)),
  huge: scaled(() => 1e290),
  tiny: scaled(() => 1e-290),
  "scaled columns": scaled((_, j, __, across) => across[j]!),
  "scaled rows": scaled((i, _, down) => down[i]!),
} satisfies Record<string, Maker>;

export const ANY_RANK = {
  ...FULL_RANK,
  "scaled both ways": scaled((i, j, down, across) => down[i]! * across[j]!),
  "graded down": scaled((i, j) => 1e-4 ** (i + j)),
  "graded up": scaled((i, j, down, across) => 1e-4 ** (down.length + across.length - i - j)),
  "low rank": (rows, cols, random) => {
    const rank = Math.min(rows, cols) >> 1;
    return naiveProduct(gaussian(rows, rank, random), gaussian(rank, cols, random));
  },
  zeros: (rows, cols) => tabulate(rows, cols, () => 0),
  ones: (rows, cols) => tabulate(rows, cols, () => 1),
  "mostly zeros": (rows, cols, random) =>
    tabulate(rows, cols, () => (random.uniform() < 2 / cols ? random.integer(3) - 1 : 0)),
  "wild bidiagonal": (rows, cols, random) =>
    tabulate(rows, cols, (i, j) => (j === i || j === i + 1 ? 10 ** (-60 * random.uniform()) : 0)),
  "near identity": (rows, cols, random) => tabulate(rows, cols, (i, j) => +(i === j) + 1e-15 * random.normal()),
  hilbert: (rows, cols) => tabulate(rows, cols, (i, j) => 1 / (i + j + 1)),
} satisfies Record<string, Maker>;

/** Lengths on both sides of each given boundary. */
export function around(...boundaries: number[]): number[] {
  return boundaries.flatMap((boundary) => [boundary - 1, boundary, boundary + 1]);
}

/** Checks a property on seeded matrices of each kind, from empty to 40 x 40. `STRESS=50` tries 50 times as many. */
export function forMatrices(
  kinds: Record<string, Maker>,
  shape: "square" | "any",
  check: (a: NdArray, random: Random) => void,
): void {
  const length = fc.oneof(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 0, max: 40 }));
  for (const [kind, make] of Object.entries(kinds)) {
    const property = fc.property(fc.constant(kind), length, length, fc.nat(), (_, rows, cols, seed) => {
      const random = new Random(seed);
      check(make(rows, shape === "square" ? rows : cols, random), random);
    });
    const examples = [0, 1, 2].flatMap((rows) =>
      [0, 1, 2].map((cols): [string, number, number, number] => [kind, rows, cols, 1]),
    );
    fc.assert(property, { seed: 6, numRuns: 20 * Number(process.env.STRESS ?? 1), examples, endOnFailure: true });
  }
}

export function symmetrized(a: NdArray): NdArray {
  return tabulate(a.shape[0]!, a.shape[0]!, (i, j) => a.get(i, j) + a.get(j, i));
}
