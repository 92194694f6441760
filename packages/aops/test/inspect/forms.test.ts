import { inspect } from "node:util";
import { expect, test } from "vitest";
import { array, format, reshape, zeros } from "../../src/index.ts";
import { withNames } from "../../src/internal.ts";

const matrix = array([
  [1.5, NaN],
  [19999.99, Infinity],
]);

test("a matrix prints as a table, and is nested lists in JSON", () => {
  expect(String(matrix)).toBe("          0    1\n0      1.50   NA\n1  19999.99  Inf");
  expect(inspect(matrix)).toBe(String(matrix));
  expect(JSON.stringify(matrix)).toBe('[[1.5,null],[19999.99,"Infinity"]]');
  expect(Object.keys(matrix)).toEqual(["data", "shape", "stride", "offset"]);
  expect(format([1234567.89])).toBe("[1234567.89]");
});

test("the views that ndarray makes have the forms too", () => {
  const cube = reshape(array([0, 1, 2, 3, 4, 5, 6, 7], { dtype: "int16" }), [2, 2, 2]);
  expect(String(cube)).toBe("[0, :, :]\n   0  1\n0  0  1\n1  2  3\n\n[1, :, :]\n   0  1\n0  4  5\n1  6  7");
  expect(JSON.stringify([cube.pick(1, null, 0).step(-1), cube.pick(1, 1, 1)])).toBe("[[6,4],7]");
  expect(String(cube.pick(1, 1, null))).toBe("0  1\n6  7");
});

test("every kind of element is written", () => {
  expect(JSON.stringify([array([2n ** 60n]), array([{ re: 1, im: -2 }]), array(["a"])])).toBe(
    '[["1152921504606846976"],[{"re":1,"im":-2}],["a"]]',
  );
  expect(String(array([{ re: 1, im: -2 }]))).toContain("1-2i");
  expect(String(array([0.1, 19999.99], { dtype: "float32" }))).toContain("0.10  19999.99");
  expect(array(["<b>"]).toHtml()).toContain("&lt;b&gt;");
  expect(String(zeros([0, 3]))).toBe("An empty array of shape [0, 3]");
});

test("a large array shows its corner, unless all of it is asked for", () => {
  const tall = zeros([100, 2]);
  expect(String(tall).split("\n").slice(-2)).toEqual(["9  0  0", "(part of 100 × 2)"]);
  expect(tall.toString({ whole: true }).split("\n")).toHaveLength(101);
  expect(tall.toMarkdown().split("\n")).toHaveLength(102);
});

test("names head the rows and columns, and a view that may reorder them has none", () => {
  const named = withNames(array([[0.256, 0.5]]), [["a"], ["x", "y"]]);
  expect(named.toString({ format: { value: "percent", y: { decimals: 2 } } })).toBe("       x     y\na  25.6%  0.50");
  expect(String(named.step(1, -1))).not.toContain("x");
});
