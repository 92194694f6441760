import { inspect } from "node:util";
import { displayWidth } from "@ogive/display/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { column, dataFrame } from "../../src/index.ts";
import { RUNS } from "../arbitraries.ts";

const frame = dataFrame(
  { name: ["日本", "NA", null], mass: column([1.5, 120.25, null], { unit: "kg", label: "Body mass" }) },
  { title: "Loads" },
);

test("a frame prints with types, units, aligned decimals and wide characters", () => {
  expect(String(frame).split("\n")).toEqual([
    "# Loads",
    "# 3 rows × 2 columns",
    "  name    mass",
    "  <str>  <f64>",
    "          [kg]",
    "0 日本    1.50",
    '1 "NA"  120.25',
    "2 NA        NA",
  ]);
  expect(inspect(frame)).toBe(String(frame));
  expect(inspect(frame.groupBy("name"))).toContain('# 3 groups by "name"');
  expect(inspect(frame.col("mass"))).toContain("# 3 values");
});

test("what does not fit is counted", () => {
  const wide = dataFrame(new Map(Array.from({ length: 8 }, (_, i) => [`x${i}`, new Int32Array(1500)])));
  expect(wide.toString({ width: 40, rows: 1 }).split("\n").slice(-2)).toEqual([
    "# 1,499 more rows",
    "# 2 more columns: x6 <int>, x7 <int>",
  ]);
});

test("any text prints within the width, with no raw control character", () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom("\x1b", "\n", "\x9b", "\u202e", "語", "👩‍👩‍👧", "e\u0301"),
      fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
    ),
    maxLength: 60,
  });
  const fits = (name: string, values: string[], width: number) => {
    const awkward = dataFrame(
      new Map([
        [name, column(values, { unit: name })],
        [`${name}2`, column(values)],
      ]),
      { title: name },
    );
    for (const line of awkward.toString({ width }).split("\n")) {
      expect(displayWidth(line)).toBeLessThanOrEqual(width);
      expect(line).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  };
  fc.assert(fc.property(text, fc.array(text, { maxLength: 3 }), fc.integer({ min: 5, max: 100 }), fits), RUNS);
});

test("Markdown, HTML and LaTeX tables take digits, labels and the text for missing", () => {
  const options = { digits: { mass: 1 }, labels: true, missing: "-", caption: null };
  expect(frame.tail(2).toMarkdown(options).split("\n")).toEqual([
    "| name | Body mass (kg) |",
    "| :--- | -------------: |",
    "| NA   |          120.3 |",
    "| -    |              - |",
  ]);
  expect(frame.toHtml()).toContain(
    '<tr><td style="text-align:left">日本</td><td style="text-align:right">1.50</td></tr>',
  );
  expect(frame.toLatex()).toContain("\\caption{Loads}\n\\begin{tabular}{lr}\n\\hline\nname & mass (kg) \\\\\n\\hline");
});

test("text stays text in every format", () => {
  const hostile = dataFrame({ "<i>": ["[a](b)|*c*\n\\input{x}&%"] }, { title: "<script>" });
  expect(hostile.toHtml()).not.toMatch(/<i>|<script>/);
  expect(hostile.toMarkdown()).toContain("| \\[a\\](b)\\|\\*c\\*\\\\n\\\\input{x}&amp;% |");
  expect(hostile.toLatex()).toContain("\\textbackslash{}input\\{x\\}\\&\\%");
});

test("a notebook gets the first rows as HTML", () => {
  const long = dataFrame({ x: new Int32Array(100) }) as unknown as Record<symbol, () => Record<string, string>>;
  const bundle = long[Symbol.for("Jupyter.display")]!();
  expect(bundle["text/html"]!.match(/<td/g)).toHaveLength(10);
  expect(bundle["text/plain"]).toContain("90 more rows");
});

test("format sets a column's text in every form, and missing values stay missing", () => {
  const table = dataFrame({ share: [0.256, null], p: [2e-5, 0.0349], n: [3n, 4n], name: ["a", null], x: [1e-7, 0.79] });
  const format = {
    share: "percent",
    p: "pValue",
    n: { decimals: 1 },
    name: (name: string) => `<${name.toUpperCase()}>`,
    x: { decimals: 2 },
  } as const;
  expect(table.toString({ format }).split("\n").slice(3)).toEqual([
    "0 25.6% <0.001   3.0 <A>    0.00",
    "1    NA  0.035   4.0 NA     0.79",
  ]);
  expect(table.toHtml({ format, digits: 5 })).toMatch(/>25\.6%<.*>&lt;0\.001<.*>&lt;A&gt;<.*>0\.00</);
  expect(table.col("share").toLatex({ format: { value: "percent" } })).toContain("25.6\\%");
  expect(table.groupBy("name").toMarkdown({ format: { x: (x) => `${x.toFixed(1)} m` } })).toContain("0.8 m");
});

test("digits keeps a column in one notation, and a p-value off zero", () => {
  const rows = dataFrame({ r: [0.00343, 0.79], pValue: [0.00343, 0.79] }).toMarkdown({ digits: 2 });
  expect(rows.replaceAll(" ", "").split("\n").slice(2)).toEqual(["|0.00|<0.01|", "|0.79|0.79|"]);
});

test("a wrong format is an error that names its column", () => {
  const write = (format: unknown) => () => frame.toMarkdown({ format: format as never });
  expect(write({ mas: "percent" })).toThrow('Did you mean "mass"?');
  expect(() => frame.toString({ digits: { mas: 1 } })).toThrow('Did you mean "mass"?');
  expect(write({ mass: "percentage" })).toThrow('The format of "mass" must be "percent"');
  expect(write({ name: "percent" })).toThrow('The format of "name" is for numbers');
  expect(write({ mass: "pValue" })).toThrow("not between 0 and 1");
  expect(write({ mass: { digits: 1 } })).toThrow('no option "digits"');
  expect(write({ mass: { decimals: -1 } })).toThrow("decimals");
  expect(write({ mass: () => undefined })).toThrow("must return text");
  expect(write("percent")).toThrow("a key for each column");
});
