import { column, dataFrame } from "@ogive/data-frame";
import { tableOf } from "@ogive/data-frame/internal";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { modelData, newMatrixRows } from "../../src/internal.ts";

const frame = dataFrame({
  kg: column([1, 2, 4], { unit: "kg" }),
  m: column([10, 20, 30], { unit: "m" }),
  angle: column([0, 1, 2], { unit: "°" }),
  small: column([0.1, 0.5, 1], { type: "float32" }),
  big: [2n ** 62n, 0n, -(2n ** 62n)],
  day: column([new Date("1970-01-03"), new Date("1969-12-31"), new Date("1971-01-01")], { type: "date" }),
  at: column([new Date(1500), new Date(0), new Date(-60_000)], { type: "datetime" }),
  gap: [null, 0, 2],
  ok: [true, false, true],
  size: column(["lo", "hi", "mid"], { type: "categorical", levels: ["lo", "mid", "hi"], ordered: true }),
  g: column(["hi", "hi", "mid"], { type: "categorical", levels: ["mid", "hi"] }),
});

const dataFor = (calculation: string, data: unknown = frame) =>
  modelData(`~ 0 + as.numeric(${calculation})`, data, { oneSided: true });

// The values are closed forms, for cases in which a frame's own rules of type, unit or missing value differ from R's.
test.each([
  ["kg + m", [11, 22, 34]],
  ["log(kg, 2) * (kg * 2 < m)", [0, 1, 2]],
  ["sin(angle)", [0, Math.sin(1), Math.sin(2)]],
  ["small == 0.1", [0, 0, 0]],
  ["big * big", [2 ** 124, 0, 2 ** 124]],
  ["big / 2^62 + 0.5", [1.5, 0.5, -0.5]],
  ["day + 1", [3, 0, 366]],
  ["at * 2", [3, 0, -120]],
  ["gap^0", [1, 1, 1]],
  ["gap %in% 0", [0, 1, 0]],
  ["is.na(kg == NA)", [1, 1, 1]],
  ["gap | kg", [1, 1, 1]],
  ["ifelse(kg - 1, ok, 0.5)", [0.5, 0, 1]],
  ["size == g", [0, 1, 1]],
  ["-kg %/% Inf", [-1, -1, -1]],
])("%s is computed as in R", (calculation, expected) => {
  expectClose(dataFor(calculation).columns[0], expected, 1e-15);
});

test("64-bit integers that doubles would blur are refused, in the fit and on new rows", () => {
  const blurred = dataFrame({ big: [2n ** 62n, 2n ** 62n + 1n] });
  expect(() => dataFor("big", blurred)).toThrow('The column "big"');
  expect(() => newMatrixRows(dataFor("big").design, tableOf(blurred))).toThrow('The column "big"');
});

test("a statistic that is undefined does not pass for a written NA", () => {
  expect(() => dataFor("ifelse(ok, kg, mean(log(-m)))")).toThrow("is undefined in 1 row. Change");
});

test("a new column with no values may be of any type", () => {
  const { design } = modelData("kg ~ g + ok + log(m) + I(g == 'hi' & day > 0)", frame, {});
  const text = column([null], { type: "string" });
  const { columns } = newMatrixRows(design, tableOf(dataFrame({ g: [null], ok: text, m: text, day: text })));
  expectClose(columns, [[1], [null], [null], [null], [null]], 0);
});
