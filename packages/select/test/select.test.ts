import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as aops from "@ogive/aops";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  all,
  type Axis,
  except,
  including,
  mask,
  nodrop,
  range,
  ref,
  select,
  type Selector,
  setSelection,
  which,
} from "../src/index.ts";
import { Table } from "./table.ts";

const table = new Table({ a: [1, 2, 3], b: [4, 5, 6], mpg: [7, 8, 9] });
const namesOf = (selector: Selector) => Object.keys((select(table, all, selector) as Table).columns);

test("the result is a copy of the same kind", () => {
  expect(select(Int16Array.of(1, 2, 3), [2, 0])).toEqual(Int16Array.of(3, 1));
  expect(select(BigInt64Array.of(1n, 2n), -1)).toBe(2n);
  expect(select(aops.eye(2, { dtype: "uint8" }), all, 0)).toMatchObject({ dtype: "uint8", shape: [2] });
  expect(select(aops.full(2, { re: 1, im: 2 }), [1]).get(0)).toEqual({ re: 1, im: 2 });
  expect(select(["a", null, 3], range(1))).toEqual([null, 3]);

  const [nested, a, typed] = [[[0], Float64Array.of(0)], aops.zeros(2), new Float64Array(2)];
  for (const row of select(nested, all)) row[0] = 9;
  select(a, all).set(0, 9);
  select(typed, range(0))[0] = 9;
  expect([aops.sum(nested), aops.sum(a), aops.sum(typed)]).toEqual([0, 0, 0]);
});

/** A selector for an axis of length 4, with the indices that it stands for. */
const choices = fc.oneof(
  fc.integer({ min: -4, max: 3 }).map((i) => ({ selector: i as Selector, indices: [(i + 4) % 4], drop: true })),
  fc.array(fc.nat(3), { maxLength: 5 }).map((list) => ({ selector: list, indices: list, drop: false })),
  fc.subarray([...Array(4).keys()]).chain((kept) =>
    fc
      .constantFrom<Selector>(
        [0, 1, 2, 3].map((i) => kept.includes(i)),
        except(except(kept)),
        Uint8Array.from(kept),
        aops.array(kept),
      )
      .map((selector) => ({ selector, indices: kept, drop: false })),
  ),
  fc.constant({ selector: all, indices: [0, 1, 2, 3], drop: false }),
);

test("nested arrays, ndarrays and strided views select and set the same elements", () => {
  fc.assert(
    fc.property(fc.tuple(choices, choices, choices), (axes) => {
      const selectors = axes.map(({ selector }) => selector);
      const label = (at: number[]) => Number(at.join(""));
      const expected = (at: number[]): unknown => {
        const axis = axes[at.length];
        if (!axis) return label(at);
        return axis.drop ? expected([...at, axis.indices[0]!]) : axis.indices.map((i) => expected([...at, i]));
      };
      const cube = aops.eachIndex([4, 4, 4], (...at) => label(at));
      const chosen = (at: number[]) => at.every((i, axis) => axes[axis]!.indices.some((index) => index === i));
      const blanked = aops.eachIndex(cube, (...at) => (chosen(at) ? -1 : label(at)));
      const view = aops.fill(aops.flip(aops.transpose(aops.zeros([4, 4, 4])), 1), cube);
      for (const x of [aops.toNested(cube) as number[][][], view, cube]) {
        expect(aops.toNested(select(x, ...selectors))).toEqual(expected([]));
        expect(aops.equal(setSelection(x, selectors, -1), blanked)).toBe(true);
      }
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("later axes are taken whole", () => {
  expect(
    select(
      [
        [1, 2],
        [3, 4],
      ],
      1,
    ),
  ).toEqual([3, 4]);
  expect(aops.toNested(select(aops.eye(2), [1]))).toEqual([[0, 1]]);
  expect(select(table, range(2)).columns).toEqual({ a: [3], b: [6], mpg: [9] });
});

test("empty selections and empty containers", () => {
  expect([
    select([1, 2], []),
    select([1, 2], range(2)),
    select([], all),
    select([], all, 1),
    select([1], except(0)),
  ]).toEqual([[], [], [], [], []]);
  expect(select(aops.zeros([0, 3]), all, [0, 2]).shape).toEqual([0, 2]);
  expect([ref(aops.array(5)), select(aops.array(5)).get()]).toEqual([5, 5]);
});

test("ranges take a step", () => {
  expect(select([0, 1, 2, 3, 4], range(0, null, 2))).toEqual([0, 2, 4]);
});

test("names work wherever indices do", () => {
  const selectors = [["mpg", 0], range("a", "mpg"), including("b", "mpg"), except("b"), nodrop("b")];
  expect(selectors.map(namesOf)).toEqual([["mpg", "a"], ["a", "b"], ["b", "mpg"], ["a", "mpg"], ["b"]]);
});

test("comparisons and columns are masks, in which missing is false", () => {
  const x = [5, 1, 7];
  expect(select(x, aops.greater(x, 2))).toEqual([5, 7]);
  expect(select(x, { length: 3, toArray: () => [null, true, false] })).toEqual([1]);
  expect(select(x, [null, null, null])).toEqual([]);
});

test("a user's selector is checked, combines with the others, and may drop its axis", () => {
  const middle = { resolve: ({ length }: Axis) => length >> 1 };
  const matching = (pattern: RegExp) => ({
    resolve: ({ names = [] }: Axis) => names.map((name) => pattern.test(name)),
  });
  expect([select([1, 2, 3], middle), select([1, 2, 3], except(middle)), ref([1, 2, 3], middle)]).toEqual([
    2,
    [1, 3],
    2,
  ]);
  expect(namesOf(matching(/^[ab]/))).toEqual(["a", "b"]);
  expect(() => select([1], { resolve: () => Int32Array.of(4) })).toThrow("Index 4 is out of range for 1 element.");
  const endless: Selector = { resolve: () => endless };
  expect(() => select([1], endless)).toThrow("keeps resolving");
});

test.each<[() => unknown, string]>([
  [() => select([1, 2, 3], 5), "Index 5 is out of range for 3 elements."],
  [() => select([1, 2, 3], [0, -4]), "Index -4 is out of range for 3 elements."],
  [() => select([1, 2, 3], 1.5), "must be an integer"],
  [() => select([1, 2, 3], [NaN]), "must be an integer"],
  [() => select([1, 2, 3], [true, false]), "A mask of length 2 does not fit 3 elements."],
  [() => select([1, 2], [true, 1] as never), "only booleans"],
  [() => select([1, 2], [1, true] as never), "not true"],
  [() => select([1, 2], [null, 1] as never), "not null"],
  [() => select([1, 2, 3], range(0, 4)), "Range bound 4 is out of range for 3 elements."],
  [() => select([1, 2, 3], range(2, 1)), "backwards"],
  [() => select([1, 2, 3], including(0, 3)), "Index 3"],
  [() => select([1, 2, 3], except(7)), "Index 7"],
  [() => select([1, 2, 3], "a"), "no names"],
  [() => select([1, 2, 3], undefined as never), "not undefined"],
  [() => select([1, 2, 3], true as never), "use all"],
  [() => select([1, 2, 3], 0, 1), "2 selectors are too many for 1 axis"],
  [() => select([[1, 2], [3]], all, 0), "length 2, and another has 1"],
  [() => select(aops.eye(3), all, 3), "3 columns"],
  [() => select(aops.eye(3), 0), "2 axes, but only 1"],
  [() => select(aops.eye(2), aops.greater(aops.eye(2), 0)), "flatten"],
  [() => select(table, all, "mgp"), 'No column "mgp". Did you mean "mpg"?'],
  [() => select(table, all, "__proto__"), "No column"],
  [() => select("abc" as never, 0), "Can't select from"],
  [() => ref([1, 2], all as never), "Use select"],
  [() => ref(aops.eye(2), 0), "each of 2 axes, but got 1"],
])("misuse %# says what does not fit", (run, message) => expect(run).toThrow(message));

test("setSelection writes values in the order selected", () => {
  expect(setSelection([3, 7, 5], [[2, 0]], [15, 16])).toEqual([16, 7, 15]);
  expect(setSelection([3, 7, 5], [true, false, true], null)).toEqual([null, 7, null]);
  expect(
    setSelection(
      [
        [1, 2],
        [3, 4],
      ],
      0,
      0,
    ),
  ).toEqual([
    [0, 0],
    [3, 4],
  ]);
  expect(setSelection([Int8Array.of(1, 2), Int8Array.of(3, 4)], [all, 1], [8, 9])).toEqual([
    Int8Array.of(1, 8),
    Int8Array.of(3, 9),
  ]);
  const a = aops.arange(3);
  expect(aops.toNested(setSelection(a, [[2, 1, 0]], a))).toEqual([2, 1, 0]);
});

test("setSelection writes nothing unless everything fits", () => {
  const bytes = new Uint8Array(4);
  expect(() => setSelection(bytes, [all], [1, 2])).toThrow("shape [2], but the part to set has shape [4]");
  expect(() => setSelection(bytes, [all], [1])).toThrow("shape [1]");
  expect(() => setSelection(bytes, [[0, 1]], [1, 256])).toThrow("256");
  expect(() => setSelection(bytes, [[0, 9]], 1)).toThrow("Index 9");
  expect(aops.sum(bytes)).toBe(0);
  expect(() =>
    setSelection(
      [
        [1, 2],
        [3, 4],
      ],
      [0],
      [1, 2, 3],
    ),
  ).toThrow(/\[3\].*\[2\]/);
  expect(() => setSelection(table, [0], 1)).toThrow("can't change a Table");
});

test("which and mask take every kind of container", () => {
  expect(
    which(
      aops.transpose([
        [0, 1],
        [0, 2],
      ]),
    ),
  ).toEqual([2, 3]);
  expect(which([true, null, NaN, false, true])).toEqual([0, 4]);
  expect(mask(Float32Array.of(1, 2), (value, index) => value + index > 2)).toEqual([false, true]);
  expect(
    which(
      [
        [1, 2],
        [5, 1],
      ],
      (row) => row[0]! > row[1]!,
    ),
  ).toEqual([1]);
  expect(which(table, (row) => row.columns.b![0] === 5)).toEqual([1]);
});

test("selecting and sampling from plain and typed arrays generate no code", () => {
  const script = `
    const { select, setSelection, sample, all } = await import(${JSON.stringify(new URL("../src/index.ts", import.meta.url).href)});
    console.log(JSON.stringify([select([[1, 2]], all, [1]), setSelection([1], [0], 5), [...sample(Int8Array.of(4), 1)]]));`;
  const flags = [
    "--disallow-code-generation-from-strings",
    "--conditions=ogive-source",
    "--import=tsx",
    "--input-type=module",
  ];
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, "-e", script], { cwd, encoding: "utf8" });
  expect(stdout, stderr).toBe("[[[2]],[5],[4]]\n");
});
