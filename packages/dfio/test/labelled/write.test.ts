import { column, dataFrame, type DataFrame } from "@ogive/data-frame";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { encodeData, readData, readSpss, readStata, writeSpss, writeStata } from "../../src/index.ts";
import { fixture, scratchFolder } from "../any-format/samples.ts";
import { labelledTexts, manyRows, study } from "./frames.ts";

// scripts/check-read-back.ts has haven and readstat read the same frames.
const scratch = scratchFolder();

describe.each(["sav", "zsav", "dta"] as const)("%s", (format) => {
  const roundTrip = async (frame: DataFrame, options = {}) => readData(await encodeData(frame, format), options);

  test("keeps every type's values, with the labels and the title", async () => {
    const [frame, back] = [study(), await roundTrip(study())];
    expect(back.toColumns()).toEqual({
      ...frame.toColumns(),
      id: [1, null, -(2 ** 52), 3],
      smokes: [1, null, 0, 1],
      ...(format === "dta" && { blank: [null, null, "NA", "more than 8 bytes"] }),
    });
    const notes = (own: DataFrame) =>
      own.names.map((name) => own.col(name)).map((c) => [c.label, c.levels, c.valueLabels]);
    expect([back.title, notes(back)]).toEqual([frame.title, notes(frame)]);
    expect((await roundTrip(frame.head(0))).names).toEqual(frame.names);
  });

  test("keeps rows that fill several blocks", async () => {
    const frame = manyRows(format === "zsav" ? 200_000 : 50_000);
    expect((await roundTrip(frame)).equals(frame)).toBe(true);
    expect((await roundTrip(frame, { limit: 30_001 })).col("x").equals(frame.head(30_001).col("x"))).toBe(true);
  });

  test("keeps the codes that categories were read with, through verbs that leave the levels", async () => {
    const survey = await readSpss(fixture("spss/haven.zsav"), {
      columns: ["id", "smokes", "sex"],
      userMissing: "keep",
    });
    const back = await roundTrip(
      survey
        .drop("sex")
        .where((c) => c("id").lt(4))
        .sortBy("smokes"),
      { valueLabels: "codes" },
    );
    expect(back.col("smokes").toArray()).toEqual([1, 5, 9]);
    expect([...back.col("smokes").valueLabels!.keys()]).toEqual([1, 3, 5, 9]);
    const sex = await roundTrip(await readSpss(fixture("spss/haven.zsav"), { columns: ["sex"] }), {
      valueLabels: "codes",
    });
    expect(sex.col("sex").toArray()).toEqual(format === "dta" ? [2, 1, null, 1, 2] : ["m", "f", null, "f", "m"]);
  });

  test("keeps the codes under a schema only if it has the file's levels in their order", async () => {
    const codes = async (...levels: string[]) => {
      const frame = await readSpss(fixture("spss/haven.zsav"), {
        schema: { smokes: { type: "categorical", levels } },
        limit: 2,
      });
      return (await roundTrip(frame, { valueLabels: "codes" })).col("smokes").toArray();
    };
    expect(await codes("Yes", "Sometimes", "No")).toEqual([5, 1]);
    expect(await codes("No", "Sometimes", "Yes")).toEqual([1, 3]);
  });

  test("keeps a blank level, and holds a long title whole as a note", async () => {
    const title = "x".repeat(81);
    const bytes = await encodeData(dataFrame({ g: column(["", "a"], { levels: ["", "a"] }) }, { title }), format);
    expect((await readData(bytes)).col("g").toArray()).toEqual(["", "a"]);
    expect(Buffer.from(bytes).includes(title)).toBe(true);
  });

  test.each<[Parameters<typeof dataFrame>[0], RegExp]>([
    [{ x: [1, -Infinity] }, /Column "x".*-Infinity, in row 1/],
    [{ x: [Number.MAX_VALUE] }, /can't hold 1.79/],
    [{ x: [2n ** 53n + 1n] }, /9007199254740993, in row 0, exactly/],
    [{ x: column([[1]], { items: "integer" }) }, /no type list/],
    [{ x: [{ a: 1 }] }, /no type object/],
    [{ x: ["a\0b"] }, /has a zero/],
    [{ x: ["\ud83d"] }, /half a character/],
    [{ x: column(["0050-01-01"], { type: "date" }) }, /0050-01-01.*it knows/],
    [{ x: column(["2020-01-01T00:00:00.000001Z"], { type: "datetime" }) }, /stops at milliseconds/],
    [{ x: column([1], { label: "é".repeat(129) }) }, /The label "é+…" has (258 bytes|129 characters)/],
    [{ x: column(["a".repeat(32_001)], { type: "categorical" }) }, /The value label/],
    [{ "a b": [1] }, /the name "a b".*cleanNames/],
    [{ "2020": [1] }, /the name "2020"/],
    [{ with: [1] }, /reserved word/],
    [{ ["a".repeat(65)]: [1] }, /at most (64|32)/],
  ])("refuses what it can't hold: %#", async (columns, message) => {
    await expect(encodeData(dataFrame(columns) as DataFrame, format)).rejects.toThrow(message);
  });
});

test("SPSS labels text, and Stata refuses to", async () => {
  expect((await readSpss(await encodeData(labelledTexts(), "sav"))).equals(labelledTexts())).toBe(true);
  await expect(encodeData(labelledTexts(), "dta")).rejects.toThrow("no value labels for text");
});

test("each program has limits of its own", async () => {
  await expect(encodeData(dataFrame({ a: [1], A: [2] }), "sav")).rejects.toThrow("only in case");
  await expect(encodeData(dataFrame({ a: ["b "] }), "sav")).rejects.toThrow("drop the space");
  await expect(encodeData(dataFrame({ a: ["é".repeat(16_384)] }), "sav")).rejects.toThrow("32768 bytes");
  await expect(encodeData(dataFrame({}), "sav")).rejects.toThrow("at least one column");
  await expect(encodeData(dataFrame({ a: column([1], { valueLabels: { 0.5: "Half" } }) }), "dta")).rejects.toThrow(
    "not 0.5",
  );
});

test.each([8, 9, 255, 256, 504, 505, 510, 511, 32_767])("SPSS holds text of %i bytes", async (width) => {
  const frame = dataFrame({ text: ["abcdefg".repeat(width).slice(0, width), null], after: [1, 2] });
  expect((await readSpss(await encodeData(frame, "sav"))).equals(frame)).toBe(true);
});

test("Stata's tagged missing values are written as they were read", async () => {
  const options = { columns: ["smokes"], userMissing: "keep" } as const;
  const bytes = await encodeData(await readStata(fixture("stata/haven-118.dta"), options), "dta");
  expect((await readStata(bytes, options)).col("smokes").toArray()).toEqual(["No", "Yes", "Refused", ".c"]);
  expect((await readStata(bytes)).col("smokes").toArray()).toEqual(["No", "Yes", null, null]);
});

test("writeStata writes a file that reads as what haven wrote", async () => {
  const frame = await readStata(fixture("stata/haven-118.dta"));
  await writeStata(frame, scratch("a.dta"));
  expect(readFileSync(scratch("a.dta"), "latin1")).toMatch(/^<stata_dta>/);
  expect((await readStata(scratch("a.dta"))).toRows()).toEqual(frame.toRows());
});

test("writeSpss packs by the name", async () => {
  for (const [name, start] of Object.entries({ "a.sav": "$FL2", "a.ZSAV": "$FL3" })) {
    await writeSpss(study(), scratch(name));
    expect(readFileSync(scratch(name), "latin1").slice(0, 4)).toBe(start);
  }
});
