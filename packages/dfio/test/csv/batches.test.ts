import { concatRows, type DataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { readCsvBatches, type CsvBatchOptions } from "../../src/index.ts";
import { plainColumns, read, typesOf } from "./reading.ts";

async function batches(text: string, options: CsvBatchOptions): Promise<DataFrame[]> {
  const frames: DataFrame[] = [];
  for await (const frame of readCsvBatches(new Blob([text]), { onWarning() {}, ...options }))
    frames.push(frame as DataFrame);
  return frames;
}

test("the batches of a long file are its frame in pieces", async () => {
  const line = (i: number): string =>
    `k${i},${i % 7 ? i : ""},${i % 5000 ? i / 8 : '"1,000.5"'},2020-01-0${1 + (i % 9)},${i % 2 > 0}\n`;
  const text = `s,n,x,d,b\n,,kg,,\n${Array.from({ length: 40_001 }, (_, i) => line(i)).join("")}`;
  const frames = await batches(text, { batchSize: 10_000 });
  expect(frames.map(({ nrow }) => nrow)).toEqual([10_000, 10_000, 10_000, 10_000, 1]);
  expect(concatRows(...frames).equals(read(text).frame)).toBe(true);
  expect(frames[4]!.col("x").unit).toBe("kg");
});

test("the first batch fixes the types, the decimal mark and the date order", async () => {
  const [, second] = await batches("x;s;d\n1.5;a;25/06/2021\n1.234;7;03/06/2021\n", { batchSize: 1 });
  expect(plainColumns(second!)).toEqual({ x: [1.234], s: ["7"], d: ["2021-06-03"] });
});

test.each([
  ["1", "2.5"],
  ["1", "007"],
  ["1.5", "none"],
  ["true", "1"],
  ["2020-01-01", "2020-01-01 10:00"],
])("after %s, %s is a ParseError that names types", async (first, later) => {
  const text = `x,v\n0.5,${first}\n0.5,${first}\n0.5,${first}\n0.5,${later}\n`;
  await expect(batches(text, { batchSize: 2 })).rejects.toMatchObject({
    name: "ParseError",
    line: 5,
    message: expect.stringContaining("types"),
  });
  expect((await batches(text, { batchSize: 2, types: { v: "string" } })).map(typesOf)[1]).toEqual([
    "float64",
    "string",
  ]);
});

test("a column with no value in the first batch is text, with a warning when values come", async () => {
  const codes: string[] = [];
  const frames = await batches("a,b\n1,NA\n2,\n3,7\n", { batchSize: 1, onWarning: ({ code }) => codes.push(code) });
  expect([frames[2]!.col("b").get(0), codes]).toEqual(["7", ["empty-first-batch"]]);
});

test("a total is checked against all batches", async () => {
  const rows = async (total: number) =>
    (await batches(`k,n\na,1\nb,2\nc,4\nTotal,${total}\n`, { batchSize: 2 })).map(({ nrow }) => nrow);
  expect(await rows(7)).toEqual([2, 1]);
  await expect(rows(8)).rejects.toThrow(/^Line 5: .*footer/);
});

test("a total of amounts that are text is checked against all batches", async () => {
  const frames = await batches("k,n\na,$1\nb,$2\nc,$4\nTotal,$7\n", { batchSize: 2 });
  expect(frames.map(({ nrow }) => nrow)).toEqual([2, 1]);
});

test("Namibia is kept in every batch, and a later sign that NA means missing is an error", async () => {
  const frames = await batches("iso,n\nZA,1\nNA,2\nNA,3\nFR,4\n", { batchSize: 2 });
  expect(frames.flatMap((frame) => [...frame.col("iso")])).toEqual(["ZA", "NA", "NA", "FR"]);
  await expect(batches("iso,n\nZA,1\nNA,2\nFR,NA\n", { batchSize: 2 })).rejects.toThrow(/Namibia.*missing: "NA"/);
});

test("limit counts over all batches, and a bare header gives one empty batch", async () => {
  expect((await batches("n\n1\n2\n3\n4\n", { batchSize: 2, limit: 3 })).map(({ nrow }) => nrow)).toEqual([2, 1]);
  expect((await batches("a,b\n", {})).map(plainColumns)).toEqual([{ a: [], b: [] }]);
});

test("an endless stream gives batches, and is closed on break", async () => {
  let closed = false;
  async function* endless(): AsyncGenerator<string> {
    try {
      for (yield "n\n"; ;) yield "1\n".repeat(1000);
    } finally {
      closed = true;
    }
  }
  for await (const batch of readCsvBatches(endless())) {
    expect(batch.nrow).toBe(65_536);
    break;
  }
  await expect.poll(() => closed).toBe(true);
});
