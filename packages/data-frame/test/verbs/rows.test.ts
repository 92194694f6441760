import { Random } from "@ogive/numeric";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { cols, column, dataFrame, desc, expandGrid, type AnyRow, type DataFrame } from "../../src/index.ts";
import { A, B, compareKeys, groupsOf, keyType, RUNS, sample, sampleOf, sortedGroupsOf } from "../arbitraries.ts";
import r from "../fixtures/rows-and-joins.json" with { type: "json" };

const d = dataFrame({ ...r.d, size: column(r.d.size, { levels: ["lo", "mid", "hi"] }) });
const groups = d.groupBy("g");
const ids = (frame: DataFrame) => frame.col("id").toArray();
const idsOf = (rows: AnyRow[]) => rows.map((row) => row.id);
const agree = (a: AnyRow, b: AnyRow, names = [A, B]) => names.every((name) => compareKeys(a[name], b[name]) === 0);

describe("agrees with dplyr and tidyr on", () => {
  test("slice_max, slice_min and arrange", () => {
    expect(ids(groups.top(2, "k"))).toEqual(r.top);
    expect(ids(groups.top(2, "k", { withTies: true }))).toEqual(r.tied);
    expect(ids(d.top(3, desc("k"), { withTies: true }))).toEqual(r.least);
    expect(ids(d.sortBy("g", (c) => desc(c.k.abs())))).toEqual(r.sorted);
    expect(ids(d.sortBy((c) => [c.g, desc(c.k.abs())]))).toEqual(r.sorted);
  });

  test("complete and expand_grid", () => {
    const completed = d.complete(["size", "k"], { fill: { x: 0 } });
    expectClose(completed, r.complete, { absolute: 0 });
    expect(completed.names).toEqual(Object.keys(r.complete));
    expectClose(groups.complete(["k", "size"]), r.completeGroups, { absolute: 0 });
    expectClose(expandGrid({ a: [2, 1, 2], b: ["y", null], c: [true, false] }), r.grid, { absolute: 0 });
  });

  test.each(["union", "intersect", "difference"] as const)("%s", (verb) => {
    expectClose(d.select("g", "k").head(18)[verb](d.select("k", "g").slice(12)), r[verb], { absolute: 0 });
  });

  test("group_modify", () => {
    expectClose(
      groups.apply((part) => part.select("id", "x").head(2)),
      r.applied,
      { absolute: 0 },
    );
  });

  test("slice_sample, draw for draw", () => {
    expect(ids(groups.sample(2, { random: new Random(1) }))).toEqual(r.sampled);
    expect(ids(groups.sample(4, { replace: true, random: new Random(1) }))).toEqual(r.replaced);
    for (const weights of ["w", r.d.w])
      expect(ids(groups.sample(2, { weights, random: new Random(1) }))).toEqual(r.weighted);
  });
});

describe("agrees with plain code on row objects:", () => {
  test("top", () =>
    fc.assert(
      fc.property(
        sample,
        fc.constantFrom(0, 1, 3, 20, -2),
        fc.boolean(),
        fc.constantFrom([B], [B, "x"]),
        ({ frame, rows }, n, withTies, keys) => {
          const topOf = (group: AnyRow[]) => {
            const sorted = group.toSorted((a, b) =>
              keys.reduce((order, key) => order || compareKeys(a[key], b[key], -1), 0),
            );
            const kept = sorted.slice(0, n);
            return idsOf(sorted.filter((row) => kept.some((one) => (withTies ? agree(one, row, keys) : one === row))));
          };
          expect(ids(frame.top(n, keys, { withTies }))).toEqual(topOf(rows));
          expect(ids(frame.groupBy(A).top(n, keys, { withTies }))).toEqual(sortedGroupsOf(rows, [A]).flatMap(topOf));
        },
      ),
      RUNS,
    ));

  test("complete", () =>
    fc.assert(
      fc.property(sample, ({ frame, rows }) => {
        const choices = (name: string) => {
          const present = sortedGroupsOf(rows, [name]).map(([row]) => row![name]);
          return frame.col(name).levels?.concat(present.filter((value) => value === null) as never) ?? present;
        };
        const expected = choices(A).flatMap((a) =>
          choices(B).flatMap((b) => {
            const cell = { [A]: a, [B]: b };
            const found = rows.filter((row) => agree(row, cell));
            return found.length > 0 ? found : [{ ...cell, id: null }];
          }),
        );
        const result = frame.complete([A, B]);
        expect(ids(result)).toEqual(idsOf(expected));
        expect(result.toRows().every((row, i) => agree(row, expected[i]!))).toBe(true);
        expect(result.variables().toRows()).toEqual(frame.variables().toRows());
      }),
      RUNS,
    ));

  test("union, intersect and difference", () =>
    fc.assert(
      fc.property(
        fc.tuple(keyType, keyType).chain((types) => fc.tuple(sampleOf(...types), sampleOf(...types))),
        ([left, right]) => {
          const inRight = (row: AnyRow) => right.rows.some((other) => agree(row, other));
          const expected = {
            union: [...left.rows, ...right.rows],
            intersect: left.rows.filter(inRight),
            difference: left.rows.filter((row) => !inRight(row)),
          };
          for (const verb of ["union", "intersect", "difference"] as const) {
            const result = left.frame.select(A, B)[verb](right.frame.select(B, A)).toRows();
            const distinct = groupsOf(expected[verb], [A, B]);
            expect(result.map((row) => distinct.findIndex(([first]) => agree(row, first!)))).toEqual([
              ...distinct.keys(),
            ]);
          }
        },
      ),
      RUNS,
    ));

  test("apply, sample, and keys from functions", () =>
    fc.assert(
      fc.property(sample, ({ frame, rows }) => {
        const expected = sortedGroupsOf(rows, [B]);
        const applied = frame.groupBy(B).apply((part) => part.tail(2));
        expect(applied.names).toEqual([B, A, "x", "id"]);
        expect(ids(applied)).toEqual(expected.flatMap((group) => idsOf(group.slice(-2))));
        const drawn = ids(frame.groupBy(B).sample(3, { random: new Random(1) }));
        expect(new Set(drawn).size).toBe(drawn.length);
        expect(drawn.map((id) => expected.findIndex((group) => idsOf(group).includes(id)))).toEqual(
          expected.flatMap((group, i) => group.slice(0, 3).map(() => i)),
        );
        const sized = rows.map((row) => ({ ...row, size: row.x === null ? null : Math.abs(row.x as number) }));
        expect(ids(frame.sortBy((c) => c("x").abs()))).toEqual(idsOf(sortedGroupsOf(sized, ["size"]).flat()));
        expect(
          frame
            .groupBy(B, (c) => ({ size: c("x").abs() }))
            .count()
            .col("count")
            .toArray(),
        ).toEqual(sortedGroupsOf(sized, [B, "size"]).map((group) => group.length));
      }),
      RUNS,
    ));
});

test("units, labels and value labels are kept", () => {
  const frame = dataFrame({
    g: column([1, 2], { valueLabels: { 1: "One" }, label: "Group" }),
    h: ["a", "b"],
    x: column([1.5, 2.5], { unit: "kg", label: "Mass" }),
  });
  const results = [
    frame.complete(["g", "h"], { fill: { x: 0 } }),
    frame.union(frame),
    frame.top(1, "x"),
    frame.groupBy("g").apply((part) => part),
    frame.joinWhere(dataFrame({ lo: [1] }), (l, r) => l.g.gt(r.lo), { how: "full" }).drop("lo"),
    expandGrid({ g: frame.col("g"), h: ["a"], x: frame.col("x") }),
  ];
  for (const result of results) {
    expect(result.variables().toRows()).toEqual(frame.variables().toRows());
    expect(result.col("g").valueLabels).toEqual(new Map([[1, "One"]]));
  }
});

test("selectors stand for names, and pass over the keys", () => {
  const frame = d.select("g", "k");
  expect(frame.groupBy("g").complete(cols.all()).equals(frame.groupBy("g").complete("k"))).toBe(true);
  expect(ids(d.sortBy(cols.between("g", "k")))).toEqual(ids(d.sortBy("g", "k")));
});

test("aggregates in the key of top are taken within each group", () => {
  const frame = dataFrame({ g: [1, 1, 1, 2, 2, 2], x: [0, 1, 5, 100, 104, 105] });
  expect(
    frame
      .groupBy("g")
      .top(1, (c) => c.x.sub(c.x.mean()).abs())
      .col("x")
      .toArray(),
  ).toEqual([5, 100]);
});

test("top takes many rows from data that is already sorted either way", () => {
  const frame = dataFrame({ id: Array.from({ length: 500 }, (_, i) => i) });
  for (const sorted of [frame, frame.sortBy(desc("id"))])
    expect(ids(sorted.top(100, "id"))).toEqual(ids(frame).slice(400).reverse());
});

test("pipe gives what the function does", () => {
  expect(d.pipe((frame) => frame)).toBe(d);
  expect(groups.pipe((same) => same)).toBe(groups);
});

test("apply on no groups gives the keys alone if its function needs rows", () => {
  expect(
    d
      .head(0)
      .groupBy("g")
      .apply((part) => dataFrame({ id: [part.row(0).id] })).names,
  ).toEqual(["g"]);
});

const many = Int32Array.from({ length: 50_000 }, (_, i) => i);
const loose: DataFrame = d;

test.each<[() => unknown, string | RegExp]>([
  [() => expandGrid({ a: many, b: many }), "expandGrid would give 2500000000 rows"],
  [() => dataFrame({ a: many, b: many }).complete(["a", "b"]), /complete would give at least 2500000000 rows/],
  [() => groups.sample(1e9, { replace: true }), "too large to hold"],
  [() => expandGrid({ a: 1 as never }), 'Column "a": Expected an array'],
  [() => groups.complete(["g", "k"]), 'cannot take the key "g"'],
  [() => d.complete([]), "at least one column"],
  [() => loose.complete("g", { fill: { y: 0 } }), 'No column "y"'],
  [() => d.top(1, "x", { ties: true } as never), 'no option "ties"'],
  [() => d.top(1, undefined as never), "top needs the name"],
  [() => d.top(0.5, "x"), "whole number"],
  [() => d.sortBy(() => "x" as never), "must give an expression"],
  [() => d.sortBy((c) => c.x || c.k), "found ||"],
  [() => d.groupBy((c) => c.x.gt(0) as never), "groupBy needs an object of named results"],
  [() => loose.union(d.drop("x")), 'only the first has "x"'],
  [() => loose.select("g").intersect(dataFrame({ g: [1] })), "Cannot combine string with integer"],
  [() => groups.apply((part) => part.nrow as never), "must give a frame"],
  [() => groups.apply((part) => part.mutate({ g: "a" })), 'changed the key "g" of the group g = "B"'],
  [() => groups.sample(1, { weights: [1] }), "weights has 1 value, but the frame has 30 rows"],
])("misuse is an error that names its cause: %#", (misuse, message) => {
  expect(misuse).toThrow(message);
});
