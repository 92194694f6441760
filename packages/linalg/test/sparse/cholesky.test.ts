import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { factorCholesky } from "../../src/factor/cholesky.ts";
import { inverse, matmul, NotPositiveDefiniteError, solve, sparse, type SparseMatrix } from "../../src/index.ts";
import { entry, rowMajor, SparseCholesky } from "../../src/internal.ts";
import { graphOf } from "../../src/sparse/cholesky/graph.ts";
import { layoutOf } from "../../src/sparse/cholesky/layout.ts";

type Edge = [number, number];

/** A graph's Laplacian, plus `shift` on the diagonal. */
function laplacian(size: number, edges: Edge[], shift: number): SparseMatrix {
  const nodes = Array.from({ length: size }, (_, i) => i);
  return sparse({
    shape: [size, size],
    rows: [...nodes, ...edges.flatMap(([i, j]) => [i, j, i, j])],
    columns: [...nodes, ...edges.flatMap(([i, j]) => [i, j, j, i])],
    values: [...nodes.map(() => shift), ...edges.flatMap((_, k) => [1, 1, -1, -1].map((x) => x / (1 + (k % 7))))],
  });
}

function grid(side: number): Edge[] {
  return Array.from({ length: side * side }, (_, i): Edge[] => [
    [i, i % side ? i - 1 : i],
    [i, i >= side ? i - side : i],
  ]).flat();
}

describe("a sparse Cholesky factor", () => {
  test.each([
    [1, 0],
    [12, 0],
    [30, 25],
    [60, 90],
    [150, 300],
    [260, 2500],
  ])("of %i nodes and %i random edges agrees with the dense one", (size, count) => {
    const random = new Random(size);
    const node = () => Math.floor(size * random.uniform());
    const a = laplacian(
      size,
      Array.from({ length: count }, (): Edge => [node(), node()]),
      0.3,
    );
    const { rows, columns, values } = a.entries();
    const cholesky = new SparseCholesky(size, rows, columns);
    expect(cholesky.factor(values.map((value) => -value))).toBe(false);
    expect(cholesky.factor(values)).toBe(true);
    const dense = inverse(a.toDense());
    const expected = values.map((_, k) => dense.get(rows[k]!, columns[k]!));
    expectClose(cholesky.selectedInverse(), expected, { absolute: 1e-12 });
    const root = factorCholesky(rowMajor(size, size, a.toDense().data as Float64Array));
    const logs = Array.from({ length: size }, (_, i) => 2 * Math.log(entry(root, i, i)));
    expectClose(
      cholesky.logDeterminant(),
      logs.reduce((sum, log) => sum + log),
      1e-12,
    );
    const b = Array.from({ length: size }, () => [random.normal(), random.normal()]);
    expectClose(solve(a, b), solve(a.toDense(), b), { absolute: 1e-11 });
  });

  test("of a star has no fill, though its hub comes first", () => {
    const spokes = new Int32Array(5000).map((_, i) => i + 1);
    const { rows, head } = layoutOf(graphOf(5001, new Int32Array(5000), spokes));
    expect(rows.length + (5001 - head) ** 2).toBeLessThan(10_010);
  });

  test("of a grid is far smaller than its band", () => {
    const { rows, columns } = laplacian(10_000, grid(100), 1).entries();
    const layout = layoutOf(graphOf(10_000, rows, columns));
    expect(layout.rows.length + (10_000 - layout.head) ** 2 / 2).toBeLessThan(10_000 * 30);
  });
});

describe("solve of a sparse matrix", () => {
  test("recovers 14,400 unknowns", () => {
    const a = laplacian(14_400, grid(120), 0.01);
    const x = new Float64Array(14_400).map((_, i) => Math.sin(i));
    expectClose(solve(a, matmul(a, x)), x, { absolute: 1e-11 });
  });

  test("takes rows of very different scales", () => {
    const a = sparse([
      [2e200, 1],
      [1, 2e-200],
    ]);
    expectClose(solve(a, [3e100, 3e-100]), [1e-100, 1e100], 1e-14);
  });

  test("refuses what has no Cholesky factor", () => {
    expect(() =>
      solve(
        sparse([
          [2, 1],
          [0, 2],
        ]),
        [1, 1],
      ),
    ).toThrow("symmetric");
    expect(() =>
      solve(
        sparse([
          [1, 2],
          [2, 1],
        ]),
        [1, 1],
      ),
    ).toThrow(NotPositiveDefiniteError);
    expect(() =>
      solve(
        sparse([
          [1, 0],
          [0, 0],
        ]),
        [1, 1],
      ),
    ).toThrow("positive definite");
    expect(() => solve(sparse([[1, 0]]), [1])).toThrow("square");
    expect(() => solve(sparse([[1]]), [1, 2])).toThrow("must have 1 values");
    for (const side of [2, 3, 5, 8, 13, 21, 34]) {
      const ones = new Float64Array(side * side).fill(1);
      expect(() => solve(laplacian(side * side, grid(side), 0), ones)).toThrow("singular");
    }
  });
});
