import { dataFrame } from "@ogive/data-frame";
import { tableOf } from "@ogive/data-frame/internal";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { type Contrasts, inheritedContrasts, modelData, newMatrixRows } from "../../src/internal.ts";
import cases from "../fixtures/bases.json" with { type: "json" };
import { mixed } from "../mixed.ts";

const a = mixed.col("a").toArray() as number[];
const newRows = dataFrame({
  ...Object.fromEntries(mixed.names.map((name) => [name, mixed.head(6).col(name)])),
  a: [-9, Math.min(...a), 0.1, Math.max(...a), 7, null],
});
const close = { relative: 1e-9, absolute: 1e-9 };
const namesOf = (formula: string, contrasts?: Contrasts) =>
  modelData(formula, mixed, { contrasts }).design.columns.map(({ name }) => name);

test.each(cases)("$formula gives R's model matrix", ({ formula, contrasts, n, columns, sums, predicted }) => {
  const data = modelData(formula, mixed, { contrasts: (contrasts ?? {}) as Contrasts, onWarning() {} });
  expect(data.design.columns.map(({ name }) => name)).toEqual(columns);
  expect(data.length).toBe(n);
  const weighted = data.columns.map((values) => values.reduce((sum, value, i) => sum + value * Math.sqrt(i + 1), 0));
  expectClose(weighted, sums, close);
  if (!predicted) return;
  const rows = newMatrixRows(data.design, tableOf(newRows)).columns;
  const totals = predicted.map((_, row) => rows.reduce((sum, values, j) => sum + values[row]! * Math.sqrt(j + 1), 0));
  expectClose(
    totals.map((total) => (Number.isNaN(total) ? null : total)),
    predicted,
    close,
  );
});

test("knots that ties put on the boundary move inside, to where R 4.5 has them", () => {
  const tied = dataFrame({ y: Array(16).fill(0), x: [1, 1, 1, 1, 1, 1, 2, 3, 4, 9, 9, 9, 9, 9, 9, 9] });
  const columnsOf = (term: string) => modelData(`y ~ ${term}`, tied, {}).columns;
  expectClose(columnsOf("ns(x, 5)"), columnsOf("ns(x, knots = c(1.125, 2, 8.125, 8.125))"), close);
});

test("the design tells a basis, and each factor's coding", () => {
  const formula = "y ~ ns(a, 2) + poly(b, 2) + g + dose + factor(k)";
  const { predictors } = modelData(formula, mixed, { contrasts: { k: "sum" } }).design;
  expect(predictors.map((each) => each.basis ?? each.coding)).toEqual([
    "spline",
    "polynomial",
    "treatment",
    "poly",
    "sum",
  ]);
});

test("contrasts must name a categorical predictor, unless they come from an earlier fit", () => {
  for (const name of ["a", "h", "gg", "y"]) {
    expect(() => namesOf("y ~ a + g", { [name]: "sum" })).toThrow(`names "${name}", which is no categorical predictor`);
  }
  expect(() => namesOf("y ~ g", { g: "contr.sum" as "sum" })).toThrow(/must be one of "treatment"/);
  expect(() => namesOf("y ~ g", "sum" as never)).toThrow(/must be an object/);
  expect(namesOf("y ~ g", inheritedContrasts({ g: "sum", h: "sum" }))).toEqual(["(Intercept)", "g1", "g2"]);
});

test("new rows get the intervals of the fit, and a warning beyond a B-spline's boundary", () => {
  const codes: string[] = [];
  const { design } = modelData("y ~ cut(a, 2) + bs(a) + ns(a, 2)", mixed, {});
  const { columns } = newMatrixRows(design, tableOf(newRows), { onWarning: ({ code }) => codes.push(code) });
  expect([0, 1, 3, 4].map((row) => columns[1]![row])).toEqual([NaN, 0, 1, NaN]);
  expect(codes).toEqual(["extrapolation"]);
});

test("rows that lie in no interval are left out with a warning", () => {
  const messages: string[] = [];
  modelData("y ~ cut(k, c(2, 4, 10))", mixed, { onWarning: ({ message }) => messages.push(message) });
  expect(messages).toEqual([expect.stringMatching(/is undefined in \d+ rows, now left out/)]);
});

test("a combination that the fit never saw is an error", () => {
  const { design } = modelData("y ~ interaction(g, k)", dataFrame({ y: [1, 2], g: ["a", "b"], k: [1, 2] }), {});
  expect(() => newMatrixRows(design, tableOf(dataFrame({ g: ["a"], k: [2] })))).toThrow('new level "a.2"');
  expect(() => newMatrixRows(design, tableOf(dataFrame({ g: ["a"], k: [3] })))).toThrow('new level "a.?"');
});

test.each([
  ["bs(a, 2)", "df must be a whole number from 3"],
  ["bs(a, degree = 0)", "degree must be a whole number from 1"],
  ["ns(a, knots = 50)", "The knots must lie between"],
  ["ns(a, knots = b)", "Expected numbers"],
  ["ns(a, 2, Boundary.knots = 1)", "two different finite numbers"],
  ["bs(a, knots = c(0, 0, 0), degree = 1)", "More than 2 knots"],
  ["ns(a * 0, 2)", "two distinct values"],
  ["ns(pmax(a, 1), 3)", "too few distinct values"],
  ["ns(g, 2)", "a number is needed"],
  ["log(ns(a, 2))", "must stand alone"],
  ["splines::ns(a, 2)", "Leave out the package's name"],
  ["cut(a, 1)", "The number of intervals"],
  ["cut(a, c(0, 0, 1))", "A break is repeated"],
  ["cut(a, 3, c('x', 'y'))", "Expected 3 labels"],
  ["cut(a, seq(0, 1, -1))", "seq() must give"],
  ["interaction()", "at least one variable"],
  ["interaction(ifelse(ok, 'a', 'a.b'), ifelse(ok, 'c', 'b.c'))", "the same name"],
])("%s is refused", (term, words) => {
  expect(() => namesOf(`y ~ ${term}`)).toThrow(words);
});
