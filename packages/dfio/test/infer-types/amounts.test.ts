import { expect, test } from "vitest";
import { readCsvBatches, readJson } from "../../src/index.ts";
import { read, readCells } from "../csv/reading.ts";

const AMOUNTS = { amounts: true };

test.each([
  [["$1,200.50", "($3)", "$ -", "NA"], [1200.5, -3, 0, null], "$"],
  [["12%", "7.5 %", "0"], [12, 7.5, 0], "%"],
  [["1.200,50 €", "3 €"], [1200.5, 3], "€"],
  [["1,5%", "2,5%"], [1.5, 2.5], "%"],
  [["USD 5", "USD 7"], [5, 7], "USD"],
  [["5", "£7"], [5, 7], "£"],
])("%j are numbers with their unit", (cells, values, unit) => {
  const reading = readCells(cells, AMOUNTS);
  expect([reading.values, reading.frame.col("v").unit, reading.codes]).toEqual([values, unit, []]);
});

test.each([
  ["k;v\na;$1,234\n", "$1,234"],
  ["k,v\na,1.234 €\n", "1.234 €"],
  ["k;v\na;1,799 €\n", 1.799],
  ["k,v\na,$3.499\n", 3.499],
  ['k,v\na,"€1,234"\n', 1234],
  ["k;v\n0,5;$1,234\n", 1.234],
])("money gets three decimals only from its file or its currency's own mark: %j", (text, value) => {
  expect(read(text, AMOUNTS).columns.v).toEqual([value]);
});

test.each([
  [["$5", "€7"], "unit is not that of"],
  [["0.25", "30%"], "different scales"],
  [["30%", "0.25"], "different scales"],
  [["$5", "$1.2K", "$6"], '"$1.2K" is not a number'],
  [["$1,234", "$2,345"], "decimal"],
  [["3A", "4A"], "float64"],
  [["(0.12)", "1.5"], "float64"],
  [["007", "012"], ""],
])("%j stay text", (cells, message) => {
  expect(readCells(cells, AMOUNTS)).toMatchObject({ values: cells, messages: expect.stringContaining(message) });
});

test("without the option they stay text, and the warning names it", () => {
  expect(read("p\n$5\n$7\n")).toMatchObject({ types: ["string"], messages: expect.stringContaining("amounts: true") });
});

test("later batches must have the first one's unit", async () => {
  const all = async (text: string) => {
    const columns = [];
    for await (const batch of readCsvBatches(new Blob([text]), { ...AMOUNTS, batchSize: 1 }))
      columns.push([batch.col("p").get(0), batch.col("p").unit]);
    return columns;
  };
  expect(await all("p\n$5\n$7\n")).toEqual([
    [5, "$"],
    [7, "$"],
  ]);
  await expect(all("p\n$5\n€7\n")).rejects.toThrow('"€7"');
  await expect(all("p\n5%\n7\n")).rejects.toThrow('"7"');
  await expect(all("p\n5\n7%\n")).rejects.toThrow('"7%"');
});

test("text in JSON is read as amounts, but no percentage is mixed with bare numbers", async () => {
  const json = new Blob([JSON.stringify({ a: ["$5", "$7.5"], b: [5, "$7"], c: [0.25, "30%"] })]);
  const frame = await readJson(json, { ...AMOUNTS, onWarning() {} });
  expect(frame.names.map((name) => [...frame.col(name), frame.col(name).unit])).toEqual([
    [5, 7.5, "$"],
    [5, 7, "$"],
    ["0.25", "30%", null],
  ]);
  await expect(readJson(json, { types: { c: "float64" } })).rejects.toThrow("different scales");
});
