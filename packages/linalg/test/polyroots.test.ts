import { convolve } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { polyroots } from "../src/index.ts";

const withRoots = (roots: number[]) => roots.reduce((terms, root) => [...convolve(terms, [-root, 1])], [1]);

test.each([
  [[-3, 0, 0, 2, 7]],
  [[1e-100, 1e-30, 1, 1e20, 1e100]],
  [[1e-9, 1e-3, 1, 1e4, 1e10]],
  [[1e-60, 2e-60, 3e-60]],
  [[-4e80, 1e80, 3e80]],
])("the real roots %j keep their digits, whatever their sizes", (roots) => {
  const { re, im } = polyroots(withRoots(roots));
  expectClose(re, roots, 1e-13);
  expect([...im]).toEqual(roots.map(() => 0));
});

test("complex roots come in conjugate pairs, the lower first", () => {
  expectClose(polyroots([-5, 7, -3, 1, 0]).im.toSorted(), [-2, 0, 2], 1e-14);
  expectClose(polyroots([5, -2, 1]), { re: [1, 1], im: [-2, 2] }, 1e-15);
});

test("the roots of unity are found", () => {
  const { re, im } = polyroots([-1, ...Array<number>(99).fill(0), 1]);
  const expected = Float64Array.from(re, (_, k) => Math.cos((Math.PI * k) / 50)).sort();
  expectClose(re, expected, { absolute: 1e-14 });
  expectClose(
    re.map((x, k) => Math.hypot(x, im[k]!)),
    re.map(() => 1),
    1e-14,
  );
});

test("a double root has half its digits", () => {
  expectClose(polyroots(withRoots([1, 1, 4])), { re: [1, 1, 4], im: [0, 0, 0] }, { absolute: 1e-7 });
});

test("a constant has no roots, and bad input is refused", () => {
  expect(polyroots([3, 0]).re).toHaveLength(0);
  expect(() => polyroots([0, 0])).toThrow("every number is a root");
  expect(() => polyroots([1, NaN])).toThrow("index 1");
  expect(() => polyroots(new Float64Array(1e5).fill(1))).toThrow("at most 2000");
});
