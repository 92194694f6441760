import { inspect } from "node:util";
import { column, dataFrame } from "@ogive/data-frame";
import { displayWidth } from "@ogive/display/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as stats from "../../src/index.ts";

const { summary } = stats;
const day = (text: string) => new Date(text);
const plants = dataFrame(
  {
    id: [1, 2, 3, 4, 5, 6],
    height: column([1.5, 2.5, null, 4, 8, 4], { unit: "cm", label: "Height at harvest" }),
    pot: [1, 1, 2, 2, 2, 1],
    kind: ["fern", "moss", "fern", null, "🌱", "moss"],
    alive: [true, true, false, null, true, true],
    sown: [day("2020-03-01"), day("2020-01-05"), null, day("2020-03-01"), day("2020-01-06"), day("2020-01-05")],
  },
  { title: "Plants" },
);

describe("the frames", () => {
  it("hold what suits each type", () => {
    const { numeric, text, boolean, temporal } = summary(plants);
    expectClose(numeric.row(1), {
      variable: "height",
      n: 5,
      missing: 1,
      mean: 4,
      sd: Math.sqrt(6.125),
      min: 1.5,
      p25: 2.5,
      median: 4,
      p75: 4,
      max: 8,
    });
    expect(text.toRows()).toEqual([
      { variable: "kind", n: 5, missing: 1, unique: 3, minLength: 1, maxLength: 4, top: "fern" },
    ]);
    expect(boolean.toRows()).toEqual([{ variable: "alive", n: 5, missing: 1, true: 4, false: 1, proportion: 0.8 }]);
    expect(temporal.toRows()).toEqual([
      { variable: "sown", n: 5, missing: 1, unique: 3, start: day("2020-01-05"), end: day("2020-03-01") },
    ]);
  });

  it("agree with the single statistics, however the numbers are stored or grouped", () => {
    const values = fc.array(fc.option(fc.integer({ min: -3, max: 3 })), { maxLength: 400, size: "max" });
    const type = fc.constantFrom("integer", "float64", "float32", "bigint");
    const property = fc.property(values, type, fc.constantFrom(1, 1000), (small, chosen, step) => {
      const x = small.map((value) => (value === null ? null : value * step));
      const frame = dataFrame({ x: column(x, { type: chosen }), g: x.map((_, i) => i % 2) });
      const check = (row: unknown, part: (number | null)[]) => {
        const [min, p25, median, p75, max] = stats.quantile(part, [0, 0.25, 0.5, 0.75, 1]);
        expect(row).toMatchObject(
          JSON.parse(
            JSON.stringify({
              missing: part.filter((value) => value === null).length,
              mean: stats.mean(part),
              min,
              p25,
              median,
              p75,
              max,
            }),
          ),
        );
        expectClose(
          row,
          JSON.parse(JSON.stringify({ sd: stats.sd(part), se: stats.sem(part), kurtosis: stats.kurtosis(part) })),
          1e-10,
        );
      };
      check(summary(frame).numeric.row(0), x);
      for (const row of summary(frame, { by: "g" }).numeric)
        check(
          row,
          x.filter((_, i) => i % 2 === row.g),
        );
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("put the groups first, sorted, with missing last", () => {
    const { boolean, text } = summary(plants, { by: ["kind"] });
    expectClose(boolean, { kind: ["fern", "moss", "🌱", null], proportion: [0.5, 1, 1, null] });
    expect([boolean.names[0], text.nrow]).toEqual(["kind", 0]);
    expect(summary(plants, { by: "pot" }).text.col("top").toArray()).toEqual(["moss", "fern"]);
    expect(summary(dataFrame({ variable: ["a"], x: [1] }), { by: "variable" }).numeric.names.slice(0, 2)).toEqual([
      "variable_group",
      "variable",
    ]);
    expect(() => summary(plants, { by: "knid" as never })).toThrow('Did you mean "kind"');
  });

  it("count distinct dates that lie close together", () => {
    const dates = [2, 0, 1, 2, 0, 2].map((days) => new Date(days * 864e5));
    expect(summary(dates).temporal.row(0).unique).toBe(3);
    expect(stats.describe(dates).col("x").toArray().slice(0, 4)).toEqual([6, 3, dates[0], 3]);
  });

  it("cope with a sample, a matrix, and nothing at all", () => {
    expect(summary([1, 3]).numeric.row(0)).toMatchObject({ variable: "x", mean: 2, skewness: null });
    expect(
      summary([[1, 2]])
        .numeric.col("variable")
        .toArray(),
    ).toEqual(["X1", "X2"]);
    expect(summary(plants.head(0)).text.row(0)).toMatchObject({ n: 0, unique: 0, minLength: null, top: null });
    expect(String(summary(dataFrame({})))).toBe("0 rows × 0 columns");
  });
});

describe("the report", () => {
  it("shows units, labels, histograms, counts and notes", () => {
    expect(inspect(summary(plants))).toBe(String(summary(plants)));
    expect(summary(plants).toString({ width: 80 }).split("\n")).toEqual([
      "Plants",
      "6 rows × 6 columns",
      "",
      "Numeric      n  missing  mean      sd  min   p25  median   p75  max  shape",
      "─".repeat(77),
      "id           6        0   3.5  1.871   1    2.25     3.5  4.75    6  ██████",
      "height [cm]  5        1   4    2.475   1.5  2.5      4    4       8  ▄▄ █   ▄",
      "pot          6        0   1.5  0.5477  1    1        1.5  2       2  ██",
      "",
      "Few values  value (count)",
      "─".repeat(25),
      "pot         1 (3), 2 (3)",
      "",
      "Text  n  missing  unique  most frequent",
      "─".repeat(52),
      "kind  5        1       3  fern (2), moss (2), 🌱 (1)",
      "",
      "Boolean  n  missing  true  false  % true",
      "─".repeat(40),
      "alive    5        1     4      1    80.0",
      "",
      "Temporal  n  missing  unique  start       end",
      "─".repeat(52),
      "sown      5        1       3  2020-01-05  2020-03-01",
      "",
      "Labels",
      "─".repeat(25),
      "height  Height at harvest",
      "",
      "id looks like an identifier: no value repeats.",
    ]);
  });

  it("fits any width with no number cut short and no control character", () => {
    const name = "a very long name \x1b[31m 日本語の名前 that goes on";
    const frame = dataFrame({
      [name]: [123456789.25, 123456790.5],
      text: ["\x07".repeat(50), "line\nbreak"],
      g: ["\r", "\r"],
    });
    for (let width = 30; width <= 130; width += 5) {
      for (const report of [summary(frame), summary(frame, { by: "g" })].map((made) => made.toString({ width }))) {
        expect(Math.max(...report.split("\n").map(displayWidth))).toBeLessThanOrEqual(width);
        expect(report.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
        expect(report).toMatch(/123456789\.25\s[^]*123456790\.5/);
      }
    }
  });

  it("shows every count of a few values, on more lines if need be", () => {
    const report = summary([1, 2, 3, 4, 5, 6].flatMap((value) => [1000 + value, 1000 + value])).toString({ width: 44 });
    expect(report).toContain("x           1001 (2), 1002 (2), 1003 (2),\n            1004 (2), 1005 (2), 1006 (2)");
  });

  it("says how many groups it leaves out", () => {
    expect(summary(plants, { by: "id" }).toString({ groups: 2 })).toContain("4 more groups not shown.");
  });

  it("takes only telling columns for identifiers", () => {
    const serial = Array.from({ length: 12 }, (_, i) => (i * 5) % 12);
    const frame = dataFrame({
      row: serial,
      name: serial.map((i) => `n${i}`),
      big: serial.map((i) => 2n ** 60n + BigInt(i)),
      userId: serial.map((i) => i * i),
      paid: serial.map((i) => i * i),
      group_id: serial.map((i) => (i === 3 ? 4 : i)),
    });
    const flagged = summary(frame)
      .toJSON()
      .variables.filter(({ identifier }) => identifier);
    expect(flagged.map(({ name }) => name)).toEqual(["row", "name", "big", "userId"]);
  });
});

it("the JSON has an entry for each variable, in each group", () => {
  const json = JSON.parse(JSON.stringify(summary(plants)));
  expect(json).toMatchObject({
    rows: 6,
    variables: [
      { name: "id" },
      { type: "float64", unit: "cm", mean: 4 },
      {},
      { top: "fern" },
      { true: 4 },
      { start: "2020-01-05T00:00:00.000Z" },
    ],
  });
  expect(summary(plants, { by: "pot" }).toJSON().variables[1]).toMatchObject({
    name: "id",
    group: { pot: 2 },
    mean: 4,
  });
  expect(summary([1, Infinity]).toJSON().variables[0]).toMatchObject({ max: "Infinity", sd: null });
});

it("publication tables take digits and labels, and escape text", () => {
  const made = summary(plants.select("height", "alive"));
  expect(made.toMarkdown({ digits: 1, labels: true })).toContain(
    "| Height at harvest (cm) |   5 |       1 |  4.0 | 2.5 |",
  );
  expect(made.toMarkdown({ digits: { proportion: 3 } })).toContain("0.800 |");
  expect(made.toHtml().match(/<table/g)).toHaveLength(3);
  expect(summary(["a_b"]).toLatex()).toContain("a\\_b");
  expect(() => made.toMarkdown({ digits: { maen: 1 } })).toThrow('"mean"');
});

describe("describe", () => {
  it("takes the numeric columns, unless told otherwise or there are none", () => {
    expect(stats.describe(plants).names).toEqual(["stat", "id", "height", "pot"]);
    expect(stats.describe(plants, { include: ["text", "float64"] }).names).toEqual(["stat", "height", "kind"]);
    expect(stats.describe(plants, { exclude: "numeric" }).toColumns()).toEqual({
      stat: ["count", "unique", "top", "freq", "first", "last"],
      kind: [5, 3, "fern", 2, null, null],
      alive: [5, 2, true, 4, null, null],
      sown: [5, 3, day("2020-01-05"), 2, day("2020-01-05"), day("2020-03-01")],
    });
    expect(stats.describe(plants, { include: "all" }).nrow).toBe(13);
    expect(stats.describe(dataFrame({ stat: ["a"] })).names).toEqual(["stat", "stat_1"]);
    expect(() => stats.describe(plants, { include: "bigint" })).toThrow("no column");
  });

  it("sorts percentiles, adds the median and labels them exactly", () => {
    const table = stats.describe([0, 100], { percentiles: [0.9995, 0.07, 1] });
    expectClose(table, {
      stat: ["count", "mean", "std", "min", "7%", "50%", "99.95%", "100%", "max"],
      x: [2, 50, Math.sqrt(5000), 0, 7, 50, 99.95, 100, 100],
    });
    expect(() => stats.describe([1], { percentiles: [0.1, 0.1] })).toThrow("10%");
    expect(() => stats.describe([1], { percentiles: [25] })).toThrow("25");
  });
});

it("a summary in LaTeX has its quantiles in a second table, to fit the page", () => {
  const headings = summary([1, 2, 4])
    .toLatex()
    .match(/^Numeric.*/gm)!;
  expect(headings.map((line) => line.match(/\w+/g)!.join(" "))).toEqual([
    "Numeric n missing mean sd shape",
    "Numeric min p25 median p75 max",
  ]);
});

it("a summary keeps its cents, and its counts in every form", () => {
  const made = summary(dataFrame({ pay: [1200.55, 19999.99, 7.5], sex: [..."ffm"] }));
  for (const form of [String(made), made.toMarkdown(), made.toHtml(), made.toLatex()]) {
    expect(form).toContain("19999.99");
    expect(form).toContain("f (2), m (1)");
  }
  expect(made.toJSON().variables[1]!.counts).toEqual([
    { value: "f", count: 2 },
    { value: "m", count: 1 },
  ]);
});
