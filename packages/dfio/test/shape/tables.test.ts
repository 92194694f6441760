import { describe, expect, test } from "vitest";
import { readCsv, readCsvBatches } from "../../src/index.ts";
import { read as readText } from "../csv/reading.ts";
import { READERS } from "./both-readers.ts";

const A = "Page,Views\n/,12\n/a,3\n";
const B = "Day,Views,Users\nMon,8,2\nTue,9,3\nWed,7,1\n";
const FIRST = { Page: ["/", "/a"], Views: [12, 3] };
const SECOND = { Day: ["Mon", "Tue", "Wed"], Views: [8, 9, 7], Users: [2, 3, 1] };

describe.each(READERS)("in %s", (_, read) => {
  test.each([
    ["a blank row", `${A}\n${B}`],
    ["padded blank rows", `${A},,\n,,\n${B}`],
    ["titles", `Pages\n${A}\nDays\n${B}`],
    ["titles set apart", `Report\n\nPages,,\n\n${A}\nDays,,\n\n${B}`],
    ["comments", `# Pages\n# From 1 May\n${A}\n# Days\n# From 1 May\n${B}`],
    ["totals and notes", `${A}Total,15\n\nSource: us\n\n${B}Total,24,6\n`],
    ["blank rows within", `${A.replace("/a", "\n/a")}\n${B.replace("Mon", "\nMon").replace("Wed", "\nWed")}`],
  ])("table chooses between two with %s", async (_, text) => {
    expect((await read(text, { table: 0 })).columns).toEqual(FIRST);
    expect((await read(text, { table: 1 })).columns).toEqual(SECOND);
    await expect(read(text, { table: 2 })).rejects.toThrow("2 tables");
  });

  test("details are no table, but text, a header of years and an empty table under a title are", async () => {
    const text = `Site,Shop\nOwner,Ann\n\n${B}\ncode,meaning\na,b\n\n# None\nk,n\n\nland,2019,2020\nA,1.5,2\n`;
    const names = await Promise.all([0, 1, 2, 3].map(async (table) => (await read(text, { table })).names.join()));
    expect(names).toEqual(["Day,Views,Users", "code,meaning", "k,n", "land,2019,2020"]);
  });

  test("without a header, each block is a table", async () => {
    expect((await read("1,2\n3,4\n\n5,6\n", { table: 1, header: false })).columns).toEqual({ X1: [5], X2: [6] });
  });

  test("by default a table that plainly follows is left out, with a warning", async () => {
    const { columns, codes, messages } = await read(`${B}\n${A}`);
    expect([columns, codes]).toEqual([SECOND, ["other-tables"]]);
    expect(messages).toMatch(/ine 6: .*table: 1/);
    expect((await read(`${B}\n${A}`, { footer: false })).nrow).toBe(6);
  });

  test.each([
    ["words", "Thu,lost,late\nFri,1,2\nSat,3,4\n"],
    ["a word and a gap", "Thu,lost,\nFri,1,2\nSat,3,4\n"],
    ["numbers for its labels", "Thu,lost,late\n5,1,2\n6,3,4\n"],
    ["a title", "Week 2\nThu,lost,\nFri,1,2\n"],
  ])("rows after a gap are kept when they start with %s", async (_, rest) => {
    expect((await read(`${B}\n${rest}`)).nrow).toBe(6);
  });

  test.each([
    ["key,value\nheight,1.8\nmass,70\nage,3\n", "colour,red\nborn,2020-01-02\ndied,2021-01-02\n"],
    ["site,lead,note\nA,1,ok\nB,2,\nC,3,\n", "D,trace,\nE,4,\nF,5,\n"],
  ])("and so is a section with other kinds of values, or no notes: %j", async (first, rest) => {
    expect((await read(`${first}\n${rest}`)).nrow).toBe(6);
  });

  test.each(["Thu,≤0.1,$5", "Thu,BDL,BDL", "Thu,lost,"])("table does not take %s for a header", async (row) => {
    const text = `${B}\n${row}\nFri,1,2\nSat,3,4\n\n${A}`;
    expect((await read(text, { table: 0 })).nrow).toBe(6);
    expect((await read(text, { table: 1 })).columns).toEqual(FIRST);
  });

  test.each([
    ["is wider", "a,b,c,d\nx,1,2,3\n"],
    ["lacks a column of numbers", "a,b\nx,1\n"],
    ["has its names in another order", "Views,Users,Day\n1,2,Thu\n"],
    ["has a title", "Lands\nLand,Men,Women\nx,1,2\n"],
    ["starts with dates", "On,Men,Women\n2024-01-02,1,2\n"],
  ])("a table is another if it %s", async (_, rest) => {
    expect(await read(`${B.replaceAll("\n", ",\n")}\n${rest}`)).toMatchObject({
      columns: SECOND,
      codes: ["other-tables"],
    });
  });

  test("so is one that shares a name in an upper row", async () => {
    const text = "id,Score,\n,pre,post\n1,2,3\n2,4,5\n\nid,Mass,\n,a,b\n7,8,9\n";
    expect(await read(text, { headerRows: 2 })).toMatchObject({ nrow: 2, codes: ["other-tables"] });
  });

  test.each([`${A}\n${A}`, `${A}\n/b,many\n/c,4\n/d,5\n`])("rows that may go on are kept: %j", async (text) => {
    expect(await read(text)).toMatchObject({ nrow: 5, messages: expect.stringContaining("table: 1") });
  });
});

test("a table far down a stream is found, past quoted blank lines, and its lines keep their numbers", async () => {
  const text = `sep=;\nk;n\n${'"a\n\nb;c";1\n'.repeat(20_000)}\nx;y\n1;2\n3;4\n`;
  expect(await readCsv(new Blob([text]), { table: 1 }).then((frame) => frame.toRows())).toEqual([
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ]);
  expect(() => readText(`${text}5;6;7\n`, { table: 1 })).toThrow("Line 60007: 3 fields");
});

test("batches end with their table", async () => {
  const source = new Blob([`${B}\n${A}${"/b,1\n".repeat(50_000)}`]);
  for (const [options, expected] of [
    [{}, 3],
    [{ table: 1 }, 50_002],
  ] as const) {
    let rows = 0;
    for await (const batch of readCsvBatches(source, { ...options, onWarning() {} })) rows += batch.nrow;
    expect(rows).toBe(expected);
  }
});
