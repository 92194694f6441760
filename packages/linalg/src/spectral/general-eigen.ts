import type { Complex } from "@ogive/aops";
import { type Block, entry, part, rowMajor, transposed } from "../dense/block.ts";
import { inversePermutation, rowMajorCopy, takeRows } from "../dense/copy.ts";
import { normalize, scaleRows } from "../dense/magnitude.ts";
import { multiply } from "../dense/product.ts";
import { balance, type Balanced } from "./balance.ts";
import { reduceToHessenberg } from "./hessenberg.ts";
import { mendVectors } from "./mend-vectors.ts";
import { blockEigenvalues, reduceToSchur } from "./real-schur.ts";
import { endsPair, schurVector } from "./schur-vectors.ts";
import { formTrailingBasis } from "./symmetric-eigen.ts";

/** Eigenvalues in no particular order, except that a conjugate pair are neighbours with the upper one first. */
export interface RealEigensystem {
  readonly values: Complex[];
  /** One row for each value, of any length. A pair's rows are the real and imaginary parts of its first vector. */
  readonly vectors?: Block | undefined;
}

function schurValues(t: Block): Complex[] {
  const values = Array.from({ length: t.rows }, (_, k) => ({ re: entry(t, k, k), im: 0 }));
  for (let k = 1; k < t.rows; k++) {
    if (!endsPair(t, k)) continue;
    const { gap, root } = blockEigenvalues(t, k - 1);
    values[k - 1] = { re: entry(t, k, k) + gap, im: root };
    values[k] = { re: entry(t, k, k) + gap, im: -root };
  }
  return values;
}

function eigenvectors(t: Block, values: Complex[], basis: Block, { order, scales }: Balanced): Block {
  const n = t.rows;
  const x = rowMajor(n, n);
  values.forEach((value, k) => {
    if (value.im < 0) return;
    const width = value.im > 0 ? 2 : 1;
    const row = (i: number) => x.data.subarray(i * n, i * n + k + width);
    schurVector(t, value, row(k), width === 2 ? row(k + 1) : new Float64Array(k + 1));
    normalize(part(x, k, 0, width));
  });
  return transposed(takeRows(scaleRows(transposed(multiply(x, basis)), scales), inversePermutation(order)));
}

function divided(values: Complex[], scale: number): Complex[] {
  return values.map(({ re, im }) => ({ re: re / scale, im: im / scale }));
}

/** The eigenvalues, and optionally eigenvectors, of a finite real square matrix that is not empty. */
export function generalEigen(a: Block, withVectors: boolean): RealEigensystem {
  const scaled = rowMajorCopy(a);
  const scale = normalize(scaled);
  const balanced = balance(scaled);
  const balancedScale = normalize(balanced.matrix);
  const { h, reflections } = reduceToHessenberg(balanced.matrix);
  const basis = withVectors ? formTrailingBasis(reflections) : undefined;
  reduceToSchur(h, basis);

  const balancedValues = schurValues(h);
  const values = divided(balancedValues, balancedScale);
  const vectors = basis && eigenvectors(h, balancedValues, basis, balanced);
  if (vectors && balanced.scales.some((factor) => factor !== 1)) mendVectors(scaled, values, vectors);
  return { values: divided(values, scale), vectors };
}
