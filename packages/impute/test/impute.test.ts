import { column, dataFrame } from "@ogive/data-frame";
import { lm, pool } from "@ogive/models";
import { Random, type Warning } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { impute, type ImputeOptions, missingPatterns } from "../src/index.ts";

const ROWS = 200;
const source = new Random(3);
const each = <T>(value: (i: number) => T, length = ROWS) => Array.from({ length }, (_, i) => value(i));
const gappy = <T>(values: T[], every: number) => values.map((value, i) => (i % every === 1 ? null : value));
const x = each(() => source.normal());
const noisy = () => x.map((value) => value + source.normal());

function run(frame: Parameters<typeof impute>[0], options: ImputeOptions = {}) {
  const warnings: Warning[] = [];
  const result = impute(frame as ReturnType<typeof dataFrame>, {
    imputations: 3,
    iterations: 3,
    random: new Random(1),
    onWarning: (warning) => warnings.push(warning),
    ...(options as object),
  });
  return { result, frame: result.frames[0]!, warnings, codes: warnings.map(({ code }) => code) };
}

describe("on a column of every type", () => {
  const frame = dataFrame({
    x,
    weight: column(gappy(noisy(), 5), { unit: "kg", label: "Body weight" }),
    count: column(gappy(noisy().map(Math.round), 7), { type: "integer", valueLabels: new Map([[0, "none"]]) }),
    big: column(
      gappy(
        noisy().map((value) => BigInt(Math.round(value * 9))),
        11,
      ),
    ),
    day: column(
      gappy(
        noisy().map((value) => new Date(Math.round(value * 30) * 864e5)),
        13,
      ),
      { type: "date" },
    ),
    ok: gappy(
      noisy().map((value) => value > 0),
      6,
    ),
    town: gappy(
      noisy().map((value) => (value > 1 ? "a" : value > -1 ? "c" : "b")),
      8,
    ),
    stage: column(
      gappy(
        noisy().map((value) => (value > 1 ? "III" : value > 0 ? "II" : "I")),
        9,
      ),
      {
        type: "categorical",
        levels: ["0", "I", "II", "III"],
        ordered: true,
      },
    ),
    same: gappy(
      each(() => 7),
      10,
    ),
  });
  const { result, warnings } = run(frame, { methods: { weight: "normal" } });

  test("fills every gap, and keeps types, levels, labels, units and observed values", () => {
    expect(warnings).toEqual([]);
    for (const filled of result.frames) {
      for (const name of frame.names) {
        const [before, after] = [frame.col(name), filled.col(name)];
        const facts = ({ type, levels, ordered, unit, label, valueLabels }: typeof after) => ({
          type,
          levels,
          ordered,
          unit,
          label,
          valueLabels,
        });
        expect([facts(after), after.missingCount]).toEqual([facts(before as never), 0]);
        expect(after.toArray().map((value, i) => (before.toArray()[i] === null ? null : value))).toEqual(
          before.toArray(),
        );
      }
      expect(filled.col("stage").toArray()).not.toContain("0");
    }
  });

  test("chooses each method by the column's type", () =>
    expect(result.columns.col("method").toArray()).toEqual([
      "normal",
      "pmm",
      "pmm",
      "pmm",
      "logistic",
      "multinomial",
      "ordinal",
      "sample",
    ]));

  test("repeats from a seed, and differs between imputations", () => {
    expect(run(frame, { methods: { weight: "normal" } }).result.frames[2]!.equals(result.frames[2]!)).toBe(true);
    expect(result.frames[0]!.equals(result.frames[1]!)).toBe(false);
  });

  test("traces the imputed values in their own units", () => {
    const last = result.trace.toRows().findLast((row) => row.column === "weight")!;
    const imputed = (result.frames[2]!.col("weight").toArray() as number[]).filter((_, i) => i % 5 === 1);
    expectClose(last, { imputation: 2, iteration: 2, mean: imputed.reduce((a, b) => a + b) / imputed.length }, 1e-10);
  });
});

test("leaves out identifiers and free text, and says so, but keeps a run of years", () => {
  const frame = dataFrame({
    id: each((i) => i),
    year: each((i) => 1800 + i),
    note: gappy(
      each((i) => `note ${i % 150}`),
      4,
    ),
    y: gappy(noisy(), 5),
  });
  const { result, frame: filled, warnings } = run(frame);
  expect(warnings[0]!.message).toMatch(/"id" \(an identifier\), "note" \(.*whose missing values stay\)/);
  expect(result.columns.toRows()).toMatchObject([{ method: "none" }, { predictors: ["year"] }]);
  expect(filled.col("note").missingCount).toBe(50);
  expect(run(frame, { predictors: ["id"] }).result.columns.row(1).predictors).toEqual(["id"]);
});

test("names no identifier that the options leave out already", () => {
  const frame = dataFrame({ id: each((i) => i), x, y: gappy(noisy(), 5), z: gappy(noisy(), 7) });
  const codes = (options: ImputeOptions) => run(frame, options).warnings.map(({ code }) => code);
  expect(codes({ predictors: ["x"] })).toEqual([]);
  expect(codes({ predictors: { y: ["x"], z: ["x"] } })).toEqual([]);
  expect(codes({ predictors: { y: ["x"] } })).toEqual(["left-out"]);

  const noted = dataFrame({ note: gappy(each(String), 4), x, y: gappy(noisy(), 5) });
  expect(run(noted, { predictors: ["x"] }).warnings[0]!.message).toContain("whose missing values stay");
  expect(run(noted, { methods: { note: "none" } }).warnings).toEqual([]);
});

test("survives collinear predictors and perfect prediction, and follows them", () => {
  const isHigh = x.map((value) => value > 0);
  const frame = dataFrame({
    x,
    twice: x.map((value) => 2 * value + 1e9),
    isHigh,
    same: gappy(isHigh.map(String), 4),
    y: gappy(noisy(), 5),
  });
  const wrong = run(frame, { imputations: 10 }).result.frames.flatMap((filled) =>
    filled.toRows().filter((row) => row.same !== String(row.isHigh)),
  );
  expect(wrong.length / (10 * 50)).toBeLessThan(0.02);
});

test("two versions of one column, missing together, still learn from the others", () => {
  const kg = gappy(noisy(), 2);
  const { result, codes } = run(dataFrame({ x, kg, lb: kg.map((value) => value && 2.2 * value) }), {
    imputations: 10,
    iterations: 10,
  });
  expectClose(pool(result.frames.map((filled) => lm("kg ~ x", filled))).coef("x").estimate, 1, { absolute: 0.25 });
  expect(codes).toEqual([]);
});

test("warns when a total holds its parts still", () => {
  const [a, b] = [gappy(noisy(), 3), gappy(noisy(), 7)];
  const total = a.map((value, i) => (value === null || b[i] === null ? null : value + b[i]!));
  const methods = { a: "normal", b: "normal", total: "normal" } as const;
  expect(run(dataFrame({ x, a, b, total }), { imputations: 10, iterations: 10, methods }).codes).toEqual(["not-mixed"]);
});

test("works with more predictors than values, with one value, and with nothing missing", () => {
  const wide = dataFrame({
    y: [1, 2, 4, 8, 3, null],
    ...Object.fromEntries(each((j) => [`x${j}`, each(() => source.normal(), 6)], 9)),
  });
  expect(run(wide).codes).toEqual(["few-values"]);
  expect(
    run(dataFrame({ y: [5, null, null] }))
      .frame.col("y")
      .toArray(),
  ).toEqual([5, 5, 5]);
  expect(run(dataFrame({ x })).frame.equals(dataFrame({ x }))).toBe(true);
});

test.each<[object, ImputeOptions, string]>([
  [{ y: [null, null], x: [1, 2] }, {}, '"y" has no value to impute from'],
  [{ y: [1, null], x: [1, Infinity] }, {}, '"x" is Infinity in row 1'],
  [{ y: [1, 2, null] }, { methods: { y: "logistic" } }, 'does not suit "y"'],
  [{ y: [1, 2, null] }, { methods: { z: "pmm" } }, 'No column "z"'],
  [
    { y: [1, 2, null], x: [null, 2, 3] },
    { methods: { x: "none" }, predictors: ["x"] },
    "missing values that are not imputed",
  ],
  [{ y: [1, 2, null] }, { imputations: 0 }, "imputations"],
])("%o with %o is an error", (columns, options, words) =>
  expect(() => run(dataFrame(columns as never), options)).toThrow(words),
);

test("missingPatterns counts each pattern, the commonest and then the fullest first", () => {
  const frame = dataFrame({ a: [null, 1, 1, null, null], b: [null, "x", null, "x", "x"], c: [1, 2, 3, 4, 5] });
  expect(missingPatterns(frame).toRows().map(Object.values)).toEqual([
    [true, false, false, 2],
    [false, false, false, 1],
    [false, true, false, 1],
    [true, true, false, 1],
  ]);
  expect(missingPatterns(frame.select("c")).toRows()).toEqual([{ c: false, count: 5 }]);
  expect(missingPatterns(frame.head(0)).nrow).toBe(0);
  expect(() => missingPatterns(dataFrame({ count: [1] }))).toThrow('{ name: "rows" }');
});
