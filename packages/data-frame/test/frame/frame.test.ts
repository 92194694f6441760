import { execFileSync } from "node:child_process";
import { toNested } from "@ogive/aops";
import { all, range, ref, sample, select } from "@ogive/select";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { column, concatColumns, concatRows, dataFrame, fromJSON, fromMatrix, fromRows } from "../../src/index.ts";
import { RUNS } from "../arbitraries.ts";

const frame = dataFrame(
  { k: ["a", "b", "c"], x: column([1.5, null, 3], { unit: "m", label: "Height" }) },
  { title: "Trees" },
);

test("verbs share the columns that they do not change", () => {
  expect(frame.mutate({ y: 1 }).rename({ x: "z" }).col("z")).toBe(frame.col("x"));
});

test("variables lists the metadata, and null removes it", () => {
  expect(
    frame
      .withMetadata({ x: { label: null } })
      .variables()
      .row(1),
  ).toEqual({ name: "x", type: "float64", unit: "m", label: null });
});

test("equals notices a change of value, type, metadata or order", () => {
  const others = [
    frame.fillMissing({ x: 0 }),
    frame.cast({ k: "categorical" }),
    frame.withMetadata({ x: { unit: "cm" } }),
    frame.select("x", "k"),
  ];
  expect(others.map((other) => other.equals(frame))).toEqual([false, false, false, false]);
  expect(concatRows([frame.head(1), frame.tail(2)]).equals(frame)).toBe(true);
});

test("matrices go in and out by rows", () => {
  expect(
    toNested(
      fromMatrix([
        [1, 2],
        [3, null],
      ])
        .select("X2", "X1")
        .toMatrix(),
    ),
  ).toEqual([
    [2, 1],
    [NaN, 3],
  ]);
  expect(() => frame.toMatrix()).toThrow('column "k" is string');
});

test("rows that a callback keeps are plain objects", () => {
  const rows = frame.mapRows((row) => row).toArray();
  expect(rows).toStrictEqual(frame.toRows());
});

test("select and sample work on frames and columns", () => {
  expect(select(frame, range(1), ["k"]).toColumns()).toEqual({ k: ["b", "c"] });
  expect([
    select(frame, all, "x").unit,
    select(frame, -1),
    ref(frame, 0, "x"),
    select(frame.col("k"), [2, 2]).toArray(),
  ]).toEqual(["m", { k: "c", x: 3 }, 1.5, ["c", "c"]]);
  expect(sample(frame, 3).sortBy("k").equals(frame)).toBe(true);
});

test("a join takes differently named keys, and text matches a category", () => {
  const other = dataFrame({ name: column(["z", "a"], { type: "categorical" }), k: [1, 2] });
  expect(frame.join(other, { on: { k: "name" }, how: "right", suffix: "2" }).toColumns()).toEqual({
    k: ["a", "z"],
    x: [1.5, null],
    k2: [2, 1],
  });
});

test("pivotWider joins several names", () => {
  const long = dataFrame({ a: ["p", "q"], b: [1, 1], v: [5, 6], w: [7, 8] });
  expect(long.pivotWider({ namesFrom: ["a", "b"], valuesFrom: ["v", "w"] }).toRows()).toEqual([
    { v_p_1: 5, v_q_1: 6, w_p_1: 7, w_q_1: 8 },
  ]);
});

const many = dataFrame({ k: new Int32Array(60_000), i: Int32Array.from({ length: 60_000 }, (_, i) => i) });

test.each<[() => unknown, string]>([
  [() => dataFrame({ a: [1], b: [1, 2] }), '"b" has 2 values, but the frame has 1 row'],
  [() => dataFrame([{ a: 1 }] as never), "fromRows"],
  [() => dataFrame({ a: [1] }, { type: {} } as never), 'Did you mean "types"?'],
  [() => fromRows([[1]]), "Row 0"],
  [() => frame.groupBy(["k"] as never), "spread the array"],
  [() => frame.select("k", "k"), '"k" would be repeated'],
  [() => frame.addColumn("k", [1, 2, 3]), "replaceColumn"],
  [() => frame.groupBy("k").summarize((c) => ({ k: c.x.sum() })), '"k" would be repeated'],
  [() => frame.mutate({ x_right: 1 }).join(frame, { on: "k" }), '"x_right" would be repeated'],
  [() => concatColumns(frame, frame), '"k" would be repeated'],
  [() => concatColumns(frame, many), "3 rows and 60,000 rows"],
  [() => concatRows(frame, many), 'Column "k": Cannot combine string with integer'],
  [() => frame.join(many, { on: "k" }), '"k" (string) with "k" (integer)'],
  [() => frame.join({} as never), "Expected a data frame"],
  [() => frame.fillMissing({ x: "none" as never }), "Cannot combine"],
  [() => many.join(many, { on: "k" }), "3600000000 rows"],
  [() => many.mutate((c) => ({ id: c.i })).pivotWider({ namesFrom: "i", valuesFrom: "k" }), "too large"],
  [() => many.mutate({ name: "n" }).pivotWider({ valuesFrom: "i" }), 'rows 0 and 1 both have "k" = 0, "name" = "n"'],
])("mistake %# is a clear error", (run, message) => expect(run).toThrow(message));

describe("the stored format", () => {
  const stored = (...columns: unknown[]) => ({ format: "ogive", version: 1, columns });

  test("is version 1, with a list of columns", () => {
    expect(frame.toJSON()).toEqual({
      ...stored(
        { name: "k", type: "string", values: ["a", "b", "c"] },
        { name: "x", type: "float64", unit: "m", label: "Height", values: [1.5, null, 3] },
      ),
      title: "Trees",
    });
  });

  test.each<[unknown, string]>([
    [{ ...stored(), version: 3, extra: 1 }, "version 3, which is newer"],
    ["{", "not JSON"],
    [[], '"format"'],
    [stored({ type: "string", values: [] }), '"name"'],
    [stored({ name: "a", type: "integer", values: [1.5] }), 'Column "a": Cannot convert 1.5'],
    [stored({ name: "a", type: "boolean", values: [2] }), "not a stored boolean"],
    [stored({ name: "a", type: "date", values: ["2023-02-29"] }), "2023-02-29"],
    [stored({ name: "a", type: "string", units: "m", values: [] }), 'Did you mean "unit"?'],
  ])("refuses case %#", (json, message) => expect(() => fromJSON(json)).toThrow(message));

  test("gives a frame or one of its own errors for any damage", () => {
    const field = fc.constantFrom("name", "type", "unit", "label", "levels", "ordered", "values");
    const survives = (key: string, value: unknown) => {
      try {
        fromJSON(stored({ name: "a", type: "categorical", levels: ["x"], values: ["x"], [key]: value })).toString();
      } catch (error) {
        expect((error as Error).message).toMatch(
          /^(Column "a"|Not a stored Ogive frame)(?!.*is not (a function|iterable))/,
        );
      }
    };
    fc.assert(fc.property(field, fc.jsonValue(), survives), { ...RUNS, numRuns: 1000 });
  });
});

test("the verbs run where code generation from strings is forbidden", () => {
  const script = `
    import { concatRows, count, dataFrame, desc } from ${JSON.stringify(new URL("../../src/index.ts", import.meta.url).href)};
    const d = dataFrame({ g: ["a", "b", "a"], x: [1, 2, null], t: [new Date(1), new Date(2), new Date(3)] });
    const result = concatRows(d, d).filter((row) => row.g !== "c").fill("x").where((c) => c.t.year().eq(1970))
      .mutate((c) => ({ y: c.x.rolling(1).mean().mul(2), g: c.g.upper() })).join(d.distinct("x").select("x"))
      .joinAsOf(d, { on: "t" }).groupBy("g").summarize((c) => ({ n: count(), y: c.y.sum() })).pivotLonger(["n", "y"])
      .pivotWider().sortBy(desc("g"));
    result.toString();
    console.log(JSON.stringify(result.toColumns()));`;
  const flags = [
    "--disallow-code-generation-from-strings",
    "--conditions=ogive-source",
    "--import=tsx",
    "--input-type=module",
  ];
  const output = execFileSync(process.execPath, [...flags, "--eval", script], { encoding: "utf8" });
  expect(JSON.parse(output)).toEqual({ g: ["B", "A"], n: [2, 4], y: [8, 12] });
});
