import { readFileSync } from "node:fs";
import { cols, column, dataFrame, fromRows } from "@ogive/data-frame";
import { Random, type Warning } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { tableOne, type TableOne } from "../../src/index.ts";

interface Recorded {
  trial: Record<string, unknown[]>;
  sparse: { counts: number[][]; pValue: number };
  cases: { name: string; by: string; weighted: boolean; expected: { pValue: number; smd: number } }[];
}

const recorded = JSON.parse(readFileSync(new URL("../fixtures/table-one.json", import.meta.url), "utf8")) as Recorded;
const trial = dataFrame(recorded.trial);
const arm = [..."aaabbb"];

/** The text, with its columns set apart by a bar. */
const shown = (table: TableOne, options = {}) =>
  table.toString({ width: Infinity, ...options }).replace(/(?<=\S) {2,}/g, " | ");

function warningsOf(make: (options: { onWarning(warning: Warning): void }) => TableOne): [TableOne, Warning[]] {
  const warnings: Warning[] = [];
  return [make({ onWarning: (warning) => warnings.push(warning) }), warnings];
}

test.each(recorded.cases)("$name by $by, weighted: $weighted, agrees with R", ({ name, by, weighted, expected }) => {
  const { pValue, smd, ...figures } = expected;
  const frame = tableOne(trial, { by, variables: name, medians: "stay", ...(weighted && { weights: "w" }) }).toFrame();
  expectClose(frame, figures, 1e-11);
  expectClose(frame.row(0), { pValue, smd }, 1e-9);
});

describe("the rows used", () => {
  test("lack those with no group or no weight, and a note counts them", () => {
    const table = tableOne(trial, { by: "arm", variables: "age", weights: "w" });
    expect([table.n, table.omitted]).toEqual([85, 3]);
    expect(shown(table)).toContain(
      "2 rows with no value of arm are left out. 1 row with no weight is left out. 2 rows of weight zero",
    );
  });

  test("may have a column for those with no group, which changes no comparison", () => {
    const table = tableOne(trial, { by: "arm", missingGroup: true });
    expect([table.n, table.omitted, table.groups.at(-1)]).toEqual([90, 0, { group: "Missing", n: 2, weight: 2 }]);
    const { pValue, smd } = recorded.cases[0]!.expected;
    expectClose(
      table
        .toFrame()
        .where((c) => c.variable.eq("age"))
        .row(0),
      { pValue, smd },
      1e-9,
    );
  });

  test("are repeated under frequency weights", () => {
    const [x, times] = [
      [1, 2, 4, 3, 5, 9],
      [2, 0, 3, 1, 4, 2],
    ];
    const repeated = <T>(values: T[]) => values.flatMap((value, i) => Array<T>(times[i]!).fill(value));
    const table = tableOne(dataFrame({ arm, x }), { by: "arm", weights: times, weightType: "frequency" });
    expect(String(table)).toBe(String(tableOne(dataFrame({ arm: repeated(arm), x: repeated(x) }), { by: "arm" })));
  });
});

describe("a variable", () => {
  test("shows its label, unit, value labels and missing count", () => {
    const frame = dataFrame({
      arm: column([1, 1, 1, 2, 2, 2], { label: "Arm", valueLabels: { 1: "Placebo", 2: "Drug" } }),
      age: column([50, 54, 58, 60, 68, null], { label: "Age", unit: "years" }),
      sex: column([2, 1, 1, 2, 2, 2], { valueLabels: { 1: "male", 2: "female", 9: "refused" } }),
      smokes: [true, false, false, true, true, null],
    });
    const table = tableOne(frame, { by: "arm", tests: false, smd: false, overall: false });
    expect(
      shown(table)
        .split("\n")
        .slice(2)
        .filter((line) => !line.startsWith("─")),
    ).toEqual([
      "Characteristic | Placebo | Drug",
      "n | 3 | 3",
      "Age (years), mean (SD) | 54.0 (4.0) | 64.0 (5.7)",
      "  Missing | 0 | 1",
      "sex, n (%)",
      "  male | 2 (66.7) | 0 (0.0)",
      "  female | 1 (33.3) | 3 (100.0)",
      "smokes, n (%) | 1 (33.3) | 2 (100.0)",
      "  Missing | 0 | 1",
      "Percentages are of the rows that have a value.",
    ]);
    expect(shown(table, { labels: false, digits: { age: 2, percent: 0 } })).toMatch(
      /age, mean \(SD\) \| 54.00 \(4.00\).*2 \(67\)/s,
    );
  });

  test.each([
    [[0.001, 0.002, 0.003], "0.0020 (0.0010)"],
    [[1e-9, 2e-9, 3e-9], "2.0e-09 (1.0e-09)"],
    [[1e6, 2e6, 3e6], "2,000,000 (1,000,000)"],
    [[2001, 2002, 2003], "2002.0 (1.0)"],
    [[-1.01, 0, 1], "0.0 (1.0)"],
    [[7, 7, 7], "7.0 (0.0)"],
    [[1e200, 1e200, 1e200], "1.00e+200 (0)"],
  ])("has digits that suit %j", (x, text) => {
    expect(shown(tableOne(dataFrame({ x })))).toContain(`| ${text}`);
  });

  test("of dates has its quartiles as dates", () => {
    const day = [1, 2, 3, 4, 5].map((date) => `2024-03-0${date}`);
    const table = tableOne(dataFrame({ day }).cast({ day: "date" }));
    expect(shown(table)).toContain("day, median | 2024-03-03\n  Q1 | 2024-03-02\n  Q3 | 2024-03-04");
  });

  test("of numbers is counted by level on request, and warns of a labelled code in a mean", () => {
    const frame = dataFrame({ score: column([1, 2, 2, 99], { valueLabels: { 99: "Refused" } }) });
    expect(tableOne(frame, { categorical: cols.numeric() }).toFrame().col("level").toArray()).toEqual([
      "1",
      "2",
      "Refused",
    ]);
    expect(warningsOf((options) => tableOne(frame, options))[1]).toMatchObject([{ code: "labelled-values" }]);
  });

  test("is passed over, with a warning, if it is an identifier, free text or a list, unless it is named", () => {
    const each = <T>(value: (i: number) => T) => Array.from({ length: 30 }, (_, i) => value(i));
    const frame = dataFrame({
      patient_id: each((i) => i >> 1),
      subject: each((i) => 101 + i),
      comment: each((i) => `note ${i % 25}`),
      visits: each((i) => [i]),
      charlson_index: each((i) => i % 4),
    });
    const [table, warnings] = warningsOf((options) => tableOne(frame, options));
    expect(table.skipped).toEqual(["patient_id", "subject", "comment", "visits"]);
    expect(warnings).toMatchObject([{ code: "skipped-columns" }]);
    expect(tableOne(frame, { variables: "comment" }).toFrame().nrow).toBe(25);
  });
});

test("a median that is small beside its spread keeps its digits", () => {
  const frame = dataFrame({
    crp: [0.1, 0.2, 0.4, 25, 90],
    stay: [0, 1, 2.5, 40, 90],
    change: [-90, -30.2, 0.4, 25, 90],
  });
  const text = shown(tableOne(frame, { medians: ["crp", "stay", "change"] }));
  for (const cell of ["0.40 [0.20, 25.00]", "2.5 [1.0, 40.0]", "0 [-30, 25]"]) expect(text).toContain(cell);
});

describe("comparisons", () => {
  test("name each test, by a letter where there are several", () => {
    const text = shown(tableOne(trial, { by: "arm", variables: ["age", "stay", "sex", "blood"], medians: ["stay"] }));
    expect(text).toContain(
      "ᵃ Welch's t test.\nᵇ Wilcoxon rank sum test.\nᶜ Pearson's chi-square test with Yates's correction.\nᵈ Fisher's exact test.",
    );
    expect(shown(tableOne(trial, { by: "site", variables: "age" }))).toContain("p: Welch's analysis of variance.");
  });

  test.each([
    [[1, 1, 1, 1, 1, 1], "every row has the same value"],
    [[1, 1, 1, 2, 2, 2], "the values in a group are all equal"],
    [[1, null, null, 2, 3, 4], "a group has only one value"],
    [[null, null, null, 2, 3, 4], "fewer than two groups have values"],
    [[1, 2, Infinity, 2, 3, 4], "a value is infinite"],
    [["u", "u", "u", "u", "u", null], "every row has the same value"],
  ])("say why %j has no test", (x, reason) => {
    for (const options of [{}, { weights: [1, 2, 3, 1, 2, 0.5] }]) {
      const table = tableOne(dataFrame({ arm, x: x as unknown[] }), { by: "arm", ...options });
      expect(shown(table)).toContain(`No test, since ${reason}.`);
      expect(table.toFrame().row(0)).toMatchObject({ test: null, pValue: null });
    }
  });

  test("simulate Fisher's test where the table is too large to enumerate", () => {
    const { counts, pValue } = recorded.sparse;
    const rows = counts.flatMap((row, x) =>
      row.flatMap((count, g) => Array.from({ length: count }, () => ({ g, x: `x${x}` }))),
    );
    const found = tableOne(fromRows(rows), { by: "g", random: new Random(1) })
      .toFrame()
      .row(0);
    expect(found.test).toBe("Fisher's test, from 10,000 simulated tables");
    // Three standard errors of the simulation.
    expect(Math.abs(found.pValue! - pValue)).toBeLessThan(0.015);
  });

  test("take a signed difference from a reference, and an infinite one between groups with no level in common", () => {
    const frame = dataFrame({ arm, x: [1, 2, 3, 3, 4, 5], level: [..."uvuwww"] });
    const table = tableOne(frame, { by: "arm", reference: "b" });
    expect(table.groups.map(({ group }) => group)).toEqual(["Overall", "b", "a"]);
    expect(table.toFrame().col("smd").toArray().slice(2, 4)).toEqual([expect.closeTo(-2, 12), Infinity]);
    expect(shown(table)).toContain("a less b");
  });
});

test("misuse is an error that names its cause", () => {
  const failing = (options: object) => () => tableOne(trial, options);
  expect(failing({ by: "amr" })).toThrow('Did you mean "arm"?');
  expect(failing({ median: "age" })).toThrow('Did you mean "medians"?');
  expect(failing({ medians: "sex" })).toThrow("medians is for numbers and dates");
  expect(failing({ by: "arm", variables: ["arm"] })).toThrow("makes the groups");
  expect(failing({ by: "arm", reference: "c" })).toThrow('none is "c"');
  expect(failing({ weights: "w", weightType: "frequency" })).toThrow("must be whole");
  expect(() => tableOne(trial.head(0))).toThrow("needs at least one row");
});
