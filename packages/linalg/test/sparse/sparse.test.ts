import { inspect } from "node:util";
import { toNested } from "@ogive/aops";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { inverse, matmul, sparse, speye } from "../../src/index.ts";
import { ANY_RANK, flip, forMatrices, naiveProduct, strided } from "../support/matrices.ts";

const example = sparse({
  shape: [3, 4],
  rows: [2, 0, 2, 1, 1, 2],
  columns: [3, 0, 1, 1, 1, 3],
  values: [1, 5, 4, 2, -2, 6],
});

test("entries are sorted, repeats added and zeros dropped", () => {
  expect([...example.entries()]).toEqual([
    [0, 0, 5],
    [2, 1, 4],
    [2, 3, 7],
  ]);
  expect([example.nnz, example.shape, example.get(2, 3), example.get(1, 1)]).toEqual([3, [3, 4], 7, 0]);
});

test("entries and JSON make the same matrix again, and are copies", () => {
  example.entries().values.fill(0);
  expect(sparse({ shape: example.shape, ...example.entries() })).toEqual(example);
  expect(sparse(JSON.parse(JSON.stringify(example)))).toEqual(example);
  expect(sparse(example).get(0, 0)).toBe(5);
});

test("prints its shape and first entries", () => {
  expect(inspect(example)).toBe(
    [
      "Sparse 3 x 4 matrix with 3 entries",
      "row  column  value",
      "  0       0      5",
      "  2       1      4",
      "  2       3      7",
    ].join("\n"),
  );
  expect(String(speye(100)).split("\n").slice(-2)).toEqual([" 19      19      1", "… and 80 more"]);
  expect(speye(100).toMarkdown()).toMatch(/\| +99 \| +99 \| +1 \|$/);
});

test("every mix of sparse and dense factors gives the dense product", () => {
  const make = ANY_RANK["mostly zeros"];
  for (const widest of [1, 5, 30]) {
    forMatrices({ make }, "any", (a, random) => {
      const b = make(a.shape[1]!, random.integer(widest + 1), random);
      const expected = naiveProduct(a, b);
      expectClose(matmul(sparse(a), strided(b)), expected, { absolute: 0 });
      expectClose(matmul(strided(a), sparse(b)), expected, { absolute: 0 });
      expect(matmul(sparse(a), sparse(b))).toEqual(sparse(expected));
      expectClose(sparse(a).transpose().toDense(), flip(a), { absolute: 0 });
    });
  }
});

test("multiplies complex vectors", () => {
  expect(toNested(matmul(speye(1, 2), [{ re: 1, im: 2 }, 3]))).toEqual([{ re: 1, im: 2 }]);
});

test("never forms a matrix of a million by a million", () => {
  const n = 1_000_000;
  const corner = sparse({ shape: [n, n], rows: [0], columns: [n - 1], values: [3] });
  expect([...matmul(corner, speye(n), corner.transpose()).entries()]).toEqual([[0, 0, 9]]);
  expect(matmul(corner, speye(n), new Float64Array(n).fill(2)).get(0)).toBe(6);
});

test("bad coordinates are named", () => {
  const good = { shape: [2, 2], rows: [0, 1], columns: [0, 1], values: [1, 2] };
  expect(() => sparse({ ...good, rows: [0, 2] })).toThrow(
    "rows[1] must be a whole number, at least 0 and below 2, not 2",
  );
  expect(() => sparse({ ...good, columns: [0.5, 1] })).toThrow("columns[0]");
  expect(() => sparse({ ...good, values: [1] })).toThrow("rows has 2 values, but values has 1");
  expect(() => sparse({ ...good, values: [1, NaN] })).toThrow("values must be finite");
  expect(() => sparse({ ...good, shape: [2] })).toThrow("shape must list");
  expect(() => sparse({ ...good, cols: [] } as never)).toThrow('no option "cols"');
  expect(() => example.get(3, 0)).toThrow(RangeError);
  expect(() => matmul(example, [1, 2, 3])).toThrow("a 3 x 4 matrix by a vector of length 3");
  expect(() => inverse(speye(2) as never)).toThrow("toDense()");
});
