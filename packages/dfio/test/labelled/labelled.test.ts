import {
  columnOf,
  floatVector,
  fromValues,
  MS_PER_DAY,
  valuesOf,
  type CodeStorage,
  type ColumnType,
} from "@ogive/data-frame/internal";
import { describe, expect, it } from "vitest";
import { CellTexts } from "../../src/labelled/cell-texts.ts";
import { FileText } from "../../src/labelled/file-text.ts";
import { labelledVector } from "../../src/labelled/labelled-column.ts";
import type { LabelledReadOptions } from "../../src/labelled/options.ts";
import { clockTexts, EPOCH_1960, timesFromCounts } from "../../src/labelled/times.ts";
import type { Variable } from "../../src/labelled/variable.ts";

const numbers = (...values: number[]) => floatVector(Float64Array.from(values));
const labels = (given: Record<number, string>) =>
  new Map(Object.entries(given).map(([code, text]) => [Number(code), text]));

function read(variable: Variable, options: LabelledReadOptions = {}, wanted?: ColumnType) {
  const doubts: string[] = [];
  const column = columnOf(labelledVector(variable, wanted, options, (code) => doubts.push(code)));
  return { values: column.toArray(), levels: column.levels, valueLabels: column.valueLabels, doubts };
}

describe("a labelled variable", () => {
  const valueLabels = labels({ 2: "No", 1: "Yes", [-9]: "Refused" });
  const missing = { values: [-9] };

  it("is categorical in the order of its codes, without those that are declared missing", () => {
    const variable = () => ({ vector: numbers(2, -9, NaN), valueLabels, missing });
    expect(read(variable())).toMatchObject({ values: ["No", null, null], levels: ["Yes", "No"] });
    expect(read(variable(), { userMissing: "keep" }).levels).toEqual(["Refused", "Yes", "No"]);
    expect(read(variable(), { valueLabels: "codes" })).toMatchObject({ values: [2, null, null], valueLabels });
    expect(read(variable(), {}, "integer").values).toEqual([2, null, null]);
  });

  it("keeps its numbers if one has no label, unless categories are asked for", () => {
    expect(read({ vector: numbers(2, 1.5), valueLabels })).toMatchObject({ values: [2, 1.5], valueLabels });
    const asked = read({ vector: numbers(2, 1.5), valueLabels }, {}, "categorical");
    expect(asked.levels).toEqual(["Refused", "Yes", "1.5", "No"]);
  });

  it("keeps apart codes that share a label", () => {
    const { values, doubts } = read({ vector: numbers(1, 2, 3), valueLabels: labels({ 1: "a", 2: "a", 3: "a (1)" }) });
    expect([values, doubts]).toEqual([["a (1) (1)", "a (2)", "a (1)"], ["repeated-label"]]);
  });

  it("shares its levels with another that has the same set of labels and the same missing values", () => {
    const levelsOf = (declared: number) => {
      const variable = { vector: numbers(2), valueLabels, missing: { values: [declared] } };
      return (labelledVector(variable, undefined, {}, () => {}).storage as CodeStorage).dictionary;
    };
    expect(levelsOf(-9)).toBe(levelsOf(-9));
    expect(levelsOf(1).toArray()).toEqual(["Refused", "No"]);
  });

  it("may have codes that are text", () => {
    const variable = { vector: fromValues(["m", "?", "f"], "string"), missing: { values: ["?"] } };
    const valueLabels = new Map(Object.entries({ m: "Male", f: "Female" }));
    expect(read({ ...variable, valueLabels })).toMatchObject({
      values: ["Male", null, "Female"],
      levels: ["Female", "Male"],
    });
  });

  it("keeps tagged missing values as last levels, and warns where it can't", () => {
    const tagged = { tags: Uint8Array.of(0, 98, 97), labels: new Map([[97, "Away"]]) };
    const variable = { vector: numbers(1, NaN, NaN), tagged };
    expect(read({ ...variable, valueLabels }).values).toEqual(["Yes", null, null]);
    expect(read({ ...variable, valueLabels }, { userMissing: "keep" }).values).toEqual(["Yes", ".b", "Away"]);
    expect(read(variable, { userMissing: "keep" })).toMatchObject({
      values: [1, null, null],
      doubts: ["tagged-missing"],
    });
  });
});

describe("times", () => {
  it("writes times of day and durations as text", () => {
    const texts = clockTexts(Float64Array.of(0, 83410.25, NaN, -61, 360000, -0));
    expect(valuesOf(texts)).toEqual(["00:00:00", "23:10:10.25", null, "-00:01:01", "100:00:00", "00:00:00"]);
    expect(texts.storage).toMatchObject({ dictionary: { size: 4 } });
  });

  it("cuts no time of day from a date", () => {
    const days = { unit: MS_PER_DAY, epoch: EPOCH_1960, type: "date" } as const;
    expect(timesFromCounts(Float64Array.of(1, NaN), days, () => {}).type).toBe("date");
    expect(valuesOf(timesFromCounts(Float64Array.of(1.5), days, () => {}))).toEqual([new Date("1960-01-02T12:00Z")]);
  });
});

describe("text", () => {
  function cells(encoding: string | undefined, ...rows: number[][]) {
    const warnings: string[] = [];
    const texts = new CellTexts("missing");
    const codes = Int32Array.from(rows, (row) => texts.padded(Uint8Array.from(row), 0, row.length));
    const text = new FileText(encoding, { onWarning: ({ code }) => warnings.push(code) }, {});
    return [...valuesOf(texts.vector(codes, text)), ...warnings];
  }

  it("is decoded as the file declares, without its padding", () => {
    expect(cells("windows-1251", [0xe0, 32, 0], [32])).toEqual(["а", null]);
    expect(cells(undefined, [0x80])).toEqual(["€", "encoding"]);
  });

  it("is UTF-8 that was cut inside a character, if no encoding is declared and the rest says so", () => {
    expect(cells(undefined, [0xc3, 0xa9, 0xe2, 0x82], [0xc3, 0xa9, 0xc3, 32])).toEqual(["é", "é"]);
    expect(cells(undefined, [97, 0xe9], [0xe9, 97, 0xe9])).toEqual(["aé", "éaé", "encoding"]);
  });

  it("gets a warning if it looks like UTF-8 but is declared as Latin-1", () => {
    expect(cells("iso-8859-1", [0xc3, 0xa9])).toEqual(["Ã©", "encoding"]);
    expect(cells("iso-8859-1", [0xe9])).toEqual(["é"]);
  });

  it("loses half a last character, but no other invalid byte", () => {
    expect(cells("utf-8", [0xc3, 0xa9, 0xc3], [0xc3, 0xa9])).toEqual(["é", "é"]);
    expect(cells("utf-8", [97, 0xe9])).toEqual(["a", "encoding"]);
    expect(() => cells("utf-8", [0xc3, 0xa9, 0xc3], [0xa9])).toThrow(/not valid utf-8. Pass its encoding/);
  });
});
