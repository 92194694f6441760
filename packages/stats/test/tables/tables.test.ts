import { cols, column, dataFrame } from "@ogive/data-frame";
import { expect, it } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { chiSquareTest, crosstab, tableStats } from "../../src/index.ts";

const survey = dataFrame({
  size: column(["S", "S", "L", "L", "L", null], { levels: ["S", "L"] }),
  vote: ["no", "yes", "yes", "yes", "no", "no"],
  year: [1, 1, 1, 2, 2, 2],
});
const table = crosstab(survey, ["size", "vote"]);
const quiet = { onWarning() {} };

it("proportions are of rows, columns or the whole", () => {
  expectClose(table.proportions("row"), [
    [1 / 2, 1 / 2],
    [1 / 3, 2 / 3],
  ]);
  expectClose(table.proportions("column"), [
    [1 / 2, 1 / 3],
    [1 / 2, 2 / 3],
  ]);
  expectClose(table.proportions("total"), [
    [0.2, 0.2],
    [0.2, 0.4],
  ]);
  expectClose(crosstab(survey, ["size", "vote", "year"]).proportions("row"), [
    [
      [0.5, null],
      [0.5, null],
    ],
    [
      [0, 0.5],
      [1, 0.5],
    ],
  ]);
});

it("missing values are skipped, counted apart, or refused", () => {
  expect(crosstab(survey, ["size", "vote"], { missing: "include" }).toJSON()).toEqual({
    names: ["size", "vote"],
    levels: [
      ["S", "L", null],
      ["no", "yes"],
    ],
    counts: [
      [1, 1],
      [1, 2],
      [1, 0],
    ],
    n: 6,
    omitted: 0,
  });
  expect(() => crosstab(survey, ["size", "vote"], { missing: "error" })).toThrow("1 of their rows");
  expect(() => crosstab(survey, ["size"])).toThrow("frequencies");
  expect(() => crosstab([1, 2], [1])).toThrow("x has 2 values");
});

it("a crosstab prints with totals, and turns into a frame and publication tables", () => {
  expect(String(table).split("\n")).toEqual([
    "size / vote  no  yes  Total",
    "S             1    1      2",
    "L             1    2      3",
    "Total         2    3      5",
    "",
    "1 row left out for missing values (n = 5)",
  ]);
  expect(table.toFrame().row(3)).toEqual({ size: "L", vote: "yes", count: 2 });
  expect(table.toMarkdown({ proportions: "row", digits: 2, totals: false })).toContain("| L           | 0.33 | 0.67 |");
  const odd = crosstab(["<b>", "a&b"], ["Total", "50%"]);
  expect(odd.toHtml()).toContain("&lt;b&gt;");
  expect(odd.toLatex()).toContain("50\\%");
});

it("tests and measures take a crosstab", () => {
  expectClose(chiSquareTest(table, { ...quiet, correct: false }).statistic, 5 / 36);
  expectClose(tableStats(table, quiet), { phi: 1 / 6, yulesQ: 1 / 3 });
  expect(String(tableStats(table, quiet))).toMatch(/Yule's Q +0\.3333/);
});

it("an empty row changes no measure of association, and bad counts are refused", () => {
  expect(
    tableStats([
      [10, 20],
      [0, 0],
      [30, 15],
    ]).toJSON(),
  ).toEqual({
    ...tableStats([
      [10, 20],
      [30, 15],
    ]).toJSON(),
    kappa: null,
    symmetry: null,
  });
  expect(() =>
    tableStats([
      [1, -1],
      [1, 1],
    ]),
  ).toThrow("negative");
  expect(() => tableStats([[1, 2]])).toThrow("1 x 2");
});

it("crosstab takes selectors", () => {
  const answers = dataFrame({ id: [1, 2, 3], q1: ["a", "a", "b"], q2: ["x", "y", "y"] });
  expect(crosstab(answers, cols.startsWith("q")).toFrame().col("count").toArray()).toEqual([1, 1, 0, 1]);
  expect(crosstab(answers, ["q2", cols.except("id")]).names).toEqual(["q2", "q1"]);
  expect(() => crosstab(answers, cols.numeric())).toThrow("two or more");
});
