import { abs, array, imag, real } from "@ogive/aops";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import {
  cholesky,
  cond,
  det,
  eig,
  eigh,
  inverse,
  leastSquares,
  norm,
  qr,
  SingularMatrixError,
  solve,
  svd,
} from "../src/index.ts";
import r from "./fixtures/ill-conditioned.json" with { type: "json" };
import { ANY_RANK, EPSILON, largest, roundoff } from "./support/matrices.ts";

describe.each(Object.entries(r.matrices))("%s", (_, expected) => {
  const a = array(expected.a);
  const backward = roundoff(a) * expected.singularValues[0]!;
  // Two stable methods may differ by this much, relatively.
  const forward = EPSILON * expected.condition;

  test("has R's solution, determinant and condition number", () => {
    const solution = array(expected.solution);
    expectClose(
      solve(
        a,
        expected.solution.map((_, i) => i + 1),
      ),
      solution,
      { absolute: forward * largest(solution) },
    );
    expect(Math.abs(det(a) / expected.det - 1)).toBeLessThan(forward);
    expect(Math.abs(cond(a) / expected.condition - 1)).toBeLessThan(forward);
  });

  test("has R's norms, singular values and eigenvalues", () => {
    expectClose(array([1, 2, Infinity, "fro" as const].map((type) => norm(a, type))), array(expected.norms), {
      absolute: backward,
    });
    expectClose(svd(a).s, array(expected.singularValues), { absolute: backward });
    if (expected.cholesky) expectClose(eigh(a).values, array(expected.eigenModuli), { absolute: backward });
    expectClose(abs(eig(a).values), array(expected.eigenModuli), { absolute: expected.cholesky ? backward : 1e-11 });
  });

  test("has R's triangular factors", () => {
    expectClose(abs(qr(a).r), array(expected.absR), { absolute: backward });
    if (expected.cholesky)
      expectClose(cholesky(a), array(expected.cholesky), { absolute: EPSILON * Math.sqrt(expected.condition) });
  });
});

test("refuses the Hilbert matrices that R refuses", () => {
  r.hilbertRefused.forEach((refused, k) => {
    const invert = () => inverse(ANY_RANK.hilbert(k + 1, k + 1));
    if (refused) expect(invert).toThrow(SingularMatrixError);
    else expect(invert().get(0, 0) / (k + 1) ** 2).toBeCloseTo(1, 2);
  });
});

test("fits Longley's data to 10 digits", () => {
  const { coefficients, rss, rank } = leastSquares(r.longley.x, r.longley.y);
  r.longley.coefficients.forEach((expected, j) => expect(coefficients.get(j) / expected).toBeCloseTo(1, 10));
  expect(rss / r.longley.rss).toBeCloseTo(1, 10);
  expect(rank).toBe(7);
});

test("orders complex eigenvalues as R does", () => {
  const { values, vectors } = eig(r.turning.a);
  expectClose(real(values), array(r.turning.values.re), { absolute: 1e-14 });
  expectClose(imag(values), array(r.turning.values.im), { absolute: 1e-14 });
  expectClose(abs(vectors), array(r.turning.moduli), { absolute: 1e-14 });
});

test("solves a complex system", () => {
  const { a, solution } = r.complex;
  const x = solve(
    a.re.map((row, i) => row.map((re, j) => ({ re, im: a.im[i]![j]! }))),
    [1, { re: 0, im: 1 }, 2],
  );
  expectClose(real(x), array(solution.re), { absolute: 1e-14 });
  expectClose(imag(x), array(solution.im), { absolute: 1e-14 });
});
