import * as aops from "@ogive/aops";
import { Random, setSeed } from "@ogive/numeric";
import { expect, test } from "vitest";
import { sample, type Selectable, splitSample } from "../src/index.ts";
import cases from "./fixtures/sample.json" with { type: "json" };
import { Table } from "./table.ts";

const upTo = (n: number) => Array.from({ length: n }, (_, i) => i);
const seeded = () => ({ random: new Random(99) });

/** The integers below `n`, none of them stored. */
function integers(n: number): Selectable {
  return { selectionAxes: () => [{ length: n }], takeSelection: ([taken]) => [...taken!.indices] };
}

test.each(cases)(
  "case %# draws what R draws, from $n items that are never listed",
  ({ n, replace, weights, indices }) => {
    expect(sample(integers(n), indices.length, { replace, weights: weights ?? undefined, ...seeded() })).toEqual(
      indices,
    );
  },
);

test("every kind of container gives the same rows", () => {
  const { indices } = cases[0]!;
  const rows = upTo(10).map((i) => [i, -i - 1]);
  const expected = indices.map((i) => rows[i]);
  expect([sample(rows, 4, seeded()), aops.toNested(sample(aops.array(rows), 4, seeded()))]).toEqual([
    expected,
    expected,
  ]);
  expect(sample(Int8Array.from(upTo(10)), 4, seeded())).toEqual(Int8Array.from(indices));
  expect(sample(new Table({ id: upTo(10) }), 4, seeded()).columns.id).toEqual(indices);
});

test("a few of a long array are taken without reading the rest", () => {
  let reads = 0;
  const watched = new Proxy(upTo(100_000), { get: (target, key) => (reads++, Reflect.get(target, key) as unknown) });
  expect(sample(watched, 6, seeded())).toEqual(cases[4]!.indices);
  expect(reads).toBeLessThan(30);
});

test("without a size it shuffles, and without a generator it uses the default one", () => {
  setSeed(99);
  expect(sample(upTo(10))).toEqual(cases[1]!.indices);
});

test("weights may name a column", () => {
  const { weights, indices } = cases[6]!;
  expect(sample(new Table({ id: upTo(10), w: weights! }), 6, { weights: "w", ...seeded() }).columns.id).toEqual(
    indices,
  );
});

test("fractions round half to even", () => {
  expect([1, 3, 5, 7].map((n) => sample(upTo(n), { fraction: 0.5 }).length)).toEqual([0, 2, 2, 4]);
  expect(sample([1, 2], { fraction: 2.5 }, { replace: true })).toHaveLength(5);
});

test.each([false, true])("the rest of a split is what was never drawn, in order (replace: %s)", (replace) => {
  const [taken, rest] = splitSample(upTo(20), 12, { replace, ...seeded() });
  expect(taken).toEqual(sample(upTo(20), 12, { replace, ...seeded() }));
  expect(rest).toEqual(upTo(20).filter((i) => !taken.includes(i)));
});

test.each<[() => unknown, string | RegExp]>([
  [() => sample([1, 2, 3], 5), /5.*3/],
  [() => sample([1, 2, 3], 0.5), "{ fraction: 0.5 }"],
  [() => sample([1, 2, 3], -1), "size"],
  [() => sample([1, 2, 3], { fraction: 1.5 }), "at most 1"],
  [() => sample([1, 2, 3], { replace: true } as never), 'no option "replace"'],
  [() => sample([1, 2, 3], 1, { weights: [1, 2] }), /2.*3|3.*2/],
  [() => sample([1, 2, 3], 1, { weights: [1, -2, 1] }), /weights/],
  [() => sample([1, 2, 3], 1, { weights: "w" }), "named columns"],
  [() => sample([1, 2, 3], 1, { replce: true } as never), 'Did you mean "replace"?'],
  [() => sample(aops.array(1), 1), "no axes"],
  [() => splitSample([1, 2, 3], undefined as never), "size"],
])("misuse %# is refused", (run, message) => expect(run).toThrow(message));
