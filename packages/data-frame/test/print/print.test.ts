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
