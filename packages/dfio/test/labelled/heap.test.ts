import { column, dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { encodeData, readData } from "../../src/index.ts";

const words = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const repeated = (bytes: Buffer, count: number) => Buffer.alloc(count * bytes.length, bytes);
const extension = (subtype: number, content: Buffer) => Buffer.concat([words(7, subtype, 1, content.length), content]);
const MANY = 2 ** 19 + 1;
const TOO_MANY = /more than 524288 value labels and other records. Raise maxDecompressedBytes/;

/** An SPSS file with more records after that of its one variable. */
async function savWith(records: Buffer): Promise<Buffer> {
  const bytes = await encodeData(dataFrame({ a: [1] }), "sav");
  return Buffer.concat([bytes.subarray(0, 208), records, bytes.subarray(208)]);
}

test.each([
  ["variables", () => repeated(words(2, 0, 0, 0, 0, 0, 65, 0), MANY)],
  ["value labels", () => Buffer.concat([words(3, MANY), Buffer.alloc(16 * MANY), words(4, 1, 1)])],
  ["sets of labels", () => repeated(words(3, 0, 4, 1, 1), MANY)],
  ["extensions", () => repeated(words(7, 99, 0, 0), MANY)],
  ["long names", () => extension(13, repeated(Buffer.from("B=b\t"), MANY))],
  ["labels of long texts", () => extension(21, Buffer.concat([words(0, 9, MANY), Buffer.alloc(8 * MANY)]))],
  [
    "copies of one set of labels",
    () => {
      const positions = Array.from({ length: 600 }, (_, i) => i + 2);
      const variables = positions.map((missing) => words(2, 0, 0, 1, 0, 0, 65, 0, missing, 0));
      return Buffer.concat([...variables, words(3, 1000), Buffer.alloc(16_000), words(4, 600, ...positions)]);
    },
  ],
])("an SPSS file with too many %s is refused", async (_, records) => {
  await expect(readData(await savWith(records()))).rejects.toThrow(TOO_MANY);
});

test("a Stata file with too many value labels is read only under a higher limit", async () => {
  const bytes = Buffer.from(await encodeData(dataFrame({ a: column([1], { valueLabels: { 1: "x" } }) }), "dta"));
  const [start, end] = [bytes.indexOf("<lbl>") + 5 + 4 + 132, bytes.indexOf("</lbl>")];
  const table = Buffer.concat([words(MANY, 2), Buffer.alloc(4 * MANY), repeated(words(1), MANY), Buffer.from("y\0")]);
  const file = Buffer.concat([bytes.subarray(0, start), table, bytes.subarray(end)]);
  await expect(readData(file)).rejects.toThrow(TOO_MANY);
  expect((await readData(file, { maxDecompressedBytes: 2 ** 34 })).col("a").toArray()).toEqual(["y"]);
});

test("R's value labels count as more than its other values, and its objects count too", async () => {
  const codes = Array.from({ length: 1000 }, (_, code) => code);
  const labelled = dataFrame({ a: column([1], { valueLabels: new Map(codes.map((code) => [code, `x${code}`])) }) });
  const limit = { maxDecompressedBytes: 2 ** 23 };
  await expect(readData(await encodeData(labelled, "rds"), limit)).rejects.toThrow("Raise maxDecompressedBytes");
  // Each text alone counts as 1024 bytes.
  const lists = await encodeData(
    dataFrame({
      a: column(
        Array.from({ length: 50_000 }, () => ["x"]),
        { type: "list" },
      ),
    }),
    "rds",
  );
  await expect(readData(lists, { maxDecompressedBytes: 1.01 * 1024 * 50_000 })).rejects.toThrow(
    "Raise maxDecompressedBytes",
  );
  expect((await readData(lists, { maxDecompressedBytes: 1.05 * 1024 * 50_000 })).nrow).toBe(50_000);
});
