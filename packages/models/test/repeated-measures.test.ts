import { type DataFrame, fromRows } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { repeatedMeasuresAnova } from "../src/index.ts";
import { fixture } from "./fixture.ts";

type Case = Record<"within" | "between" | "phases", string[]> &
  Record<"hours" | "subjects", number[]> &
  Record<"expected" | "huynhFeldt", object>;
const R = fixture<{ scores: number[][]; treatment: string[]; gender: string[]; cases: Case[] }>("repeated-measures");
const rows = R.scores.flatMap((scores, i) =>
  scores.map((score, j) => {
    const [phase, hour] = [["pre", "post", "fup"][Math.floor(j / 5)]!, (j % 5) + 1];
    return {
      id: i + 1,
      treatment: R.treatment[i],
      gender: R.gender[i],
      phase,
      hour,
      half: hour < 3,
      odd: hour % 2,
      score,
    };
  }),
);
const LAYOUT = { value: "score", id: "id", within: ["phase", "hour"], between: ["treatment", "gender"] };
const anovaOf = (given: object[], options: object = {}) => {
  const frame = fromRows(given) as DataFrame;
  return repeatedMeasuresAnova(frame, { ...LAYOUT, ...options });
};

test.each(R.cases)("$within within $between is as in car, in any order of rows", (each) => {
  const { within, between, hours, phases, subjects } = each;
  const random = new Random(1);
  const used = rows
    .filter(({ id, hour, phase }) => subjects.includes(id) && hours.includes(hour) && phases.includes(phase))
    .map((row) => ({ ...row, place: random.uniform() }))
    .sort((a, b) => a.place - b.place);
  const close = { relative: 1e-9, absolute: 1e-13 };
  expectClose(anovaOf(used, { within, between }), each.expected, close);
  expectClose(anovaOf(used, { within, between, correction: "huynhFeldt" }), each.huynhFeldt, close);
});

test("a subject who lacks a row or a value is left out and counted", () => {
  const holed = rows
    .slice(0, 4 * 15)
    .concat(rows.slice(4 * 15 + 1))
    .map((row) => (row.id === 6 ? { ...row, score: null } : row));
  const table = anovaOf(holed, { within: ["hour", "phase"], between: "treatment" });
  expectClose(table, R.cases[2]!.expected, 1e-9);
  expect([table.n, table.omitted]).toEqual([14, 2]);
  expect(table.toString({ width: Infinity })).toContain("14 subjects; 2 subjects left out");
});

test.each([(v: number) => v + 1e12, (v: number) => v * 1e-200, (v: number) => v * 1e200])(
  "origin and scale do not matter",
  (move) => {
    expectClose(anovaOf(rows.map((row) => ({ ...row, score: move(row.score) }))), R.cases[0]!.expected, 1e-9);
  },
);

test("with fewer subjects than contrasts there is an epsilon, but no test of sphericity", () => {
  const two = anovaOf(rows.slice(0, 30), { between: [] }).row(1);
  expectClose(two, { term: "hour", epsilon: 1 / 4, sphericityPValue: null });
});

test("a term with no error has no test", () => {
  const codes: string[] = [];
  const additive = rows.map((row) => ({ ...row, score: 0.1 * row.id + 0.3 * row.hour }));
  const table = anovaOf(additive, { between: "gender", onWarning: ({ code }: { code: string }) => codes.push(code) });
  expect([table.col("pValue").missingCount, codes]).toEqual([6, ["no-variance"]]);
});

test.each<[string, object[], object, string]>([
  ["a repeated cell", [...rows, rows[16]!], {}, "Rows 16 and 240 both have id 2, phase pre, hour 2"],
  ["a group that changes", rows, { within: "hour", between: "phase" }, "id 1 has both phase pre and phase post"],
  ["an empty group", rows.slice(45), {}, "No complete subject has treatment control, gender M"],
  ["one subject", rows.slice(0, 15), {}, "at least 2 subjects"],
  ["one level", rows.filter(({ hour }) => hour === 1), {}, '"hour" has only one level'],
  ["an infinite value", [{ ...rows[0], score: Infinity }, ...rows.slice(1)], {}, "Infinity in row 0"],
  ["no within", rows, { within: [] }, "needs within"],
  ["a column twice", rows, { between: "hour" }, "named twice"],
  ["text", rows, { value: "gender", between: [] }, "column of numbers"],
])("refuses %s", (_, given, options, words) => expect(() => anovaOf(given, options)).toThrow(words));
