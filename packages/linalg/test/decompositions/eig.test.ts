import { array, type Complex, imag, type NdArray, real, toNested } from "@ogive/aops";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { eig } from "../../src/index.ts";
import {
  ANY_RANK,
  expectOrthonormalColumns,
  flip,
  forMatrices,
  gaussian,
  naiveProduct,
  roundoff,
  size,
  symmetrized,
  tabulate,
} from "../support/matrices.ts";
import { onEveryKernel } from "../support/runtimes.ts";

const spectrum = (a: Parameters<typeof eig>[0]) => toNested(eig(a).values) as Complex[];

/** A v = λ v for unit vectors v. */
function check(a: NdArray): void {
  const n = a.shape[0]!;
  const { values, vectors } = eig(a);
  const [re, im, list] = [real(vectors), imag(vectors), toNested(values) as Complex[]];
  const bound = roundoff(a) * size(a);
  expectClose(
    naiveProduct(a, re),
    tabulate(n, n, (i, j) => re.get(i, j) * list[j]!.re - im.get(i, j) * list[j]!.im),
    { absolute: bound },
  );
  expectClose(
    naiveProduct(a, im),
    tabulate(n, n, (i, j) => re.get(i, j) * list[j]!.im + im.get(i, j) * list[j]!.re),
    { absolute: bound },
  );
  for (let j = 0; j < n; j++) expect(Math.hypot(size(re.pick(null, j)), size(im.pick(null, j)))).toBeCloseTo(1, 13);

  const moduli = list.map((value) => Math.hypot(value.re, value.im));
  expect(moduli).toEqual(moduli.toSorted((x, y) => y - x));
  expect(Math.abs(list.reduce((sum, value, k) => sum + value.re - a.get(k, k), 0))).toBeLessThanOrEqual(bound);
  expect(toNested(eig(a, { vectors: false }).values)).toEqual(list);
}

const cycle = (n: number) => tabulate(n, n, (i, j) => +(j === (i + 1) % n));

onEveryKernel(() => {
  test("finds eigenpairs of any square matrix", () => forMatrices(ANY_RANK, "square", check));
  test("finds eigenpairs of a larger one", () => check(gaussian(90, 90)));
});

test.each([3, 4, 6, 25])("a cycle of %i, on which the usual shifts stall, has the roots of unity", (n) => {
  check(cycle(n));
  const turns = spectrum(cycle(n)).map(({ re, im }) => (Math.round((Math.atan2(im, re) * n) / (2 * Math.PI)) + n) % n);
  expect(new Set(turns).size).toBe(n);
});

test("converges on small matrices of -1, 0 and 1, which are often defective or cyclic", () => {
  const random = new Random(3);
  for (let k = 0; k < 400 * Number(process.env.STRESS ?? 1); k++)
    check(tabulate(2 + (k % 5), 2 + (k % 5), () => random.integer(3) - 1));
});

test("converges on weakly coupled swaps and rotations", () => {
  for (const link of [1e-3, 1e-9, 1e-15]) {
    for (const sign of [1, -1])
      check(
        array([
          [0, 1, 0, 0],
          [sign, 0, link, 0],
          [0, -link, 0, 1],
          [0, 0, sign, 0],
        ]),
      );
  }
});

test("a triangle's eigenvalues are exactly its diagonal, even in a Jordan block", () => {
  const jordan = tabulate(30, 30, (i, j) => (i === j ? 2 : +(j === i + 1)));
  for (const a of [jordan, flip(jordan)]) {
    expect(spectrum(a)).toEqual(Array(30).fill({ re: 2, im: 0 }));
    check(a);
  }
});

test("balancing recovers the eigenvalues of a badly scaled similar matrix", () => {
  const a = gaussian(8, 8);
  const skewed = spectrum(tabulate(8, 8, (i, j) => a.get(i, j) * 1e6 ** (i - j)));
  expect(skewed).toEqual(spectrum(a).map(({ re, im }) => ({ re: expect.closeTo(re, 12), im: expect.closeTo(im, 12) })));
});

test("a symmetric matrix has real values and orthogonal vectors", () => {
  const { values, vectors } = eig(symmetrized(ANY_RANK["near identity"](9, 9, new Random(1))));
  expect(size(imag(values))).toBe(0);
  expectOrthonormalColumns(real(vectors));
});
