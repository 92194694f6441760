import { column, dataFrame, schemaOf } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { encodeData, parseCsv, readCsvBatches, readData } from "../src/index.ts";

const size = { type: "categorical", levels: ["S", "M", "L"], ordered: true } as const;
const shirts = dataFrame({ id: column([1, 2, 3], { type: "integer" }), size: ["L", null, "S"] });
const FORMATS = ["csv", "json", "parquet", "arrow", "xlsx"] as const;

test.each(FORMATS)("declared levels give a column of %s their order, unused ones included", async (format) => {
  const bytes = await encodeData(shirts, format);
  for (const options of [{ schema: { id: "integer", size } }, { types: { size } }] as const)
    expect((await readData(bytes, { format, ...options })).equals(shirts.cast({ size }))).toBe(true);
});

test.each(FORMATS)("a value of %s that is no level is an error that quotes it", async (format) => {
  const types = { size: { type: "categorical", levels: ["L", "M"] } } as const;
  await expect(readData(await encodeData(shirts, format), { format, types })).rejects.toThrow(
    'Column "size" has "S", which is not among its levels.',
  );
});

test("the error gives the line and the nearest level", () => {
  const schema = { event: { type: "categorical", levels: ["view", "purchase"] } } as const;
  expect(() => parseCsv("id,event\n1,view\n2,purchse\n", { schema })).toThrow(/Line 3.*Did you mean "purchase"\?/);
});

test("every batch has all the declared levels", async () => {
  const levels = [];
  for await (const batch of readCsvBatches(new Blob(["size\nL\nS\n"]), { schema: { size }, batchSize: 1 }))
    levels.push(batch.col("size").levels);
  expect(levels).toEqual([size.levels, size.levels]);
});

test("levels may be numbers, and a list takes the type of its items", () => {
  const frame = parseCsv('n,tags\n10,"[""a""]"\n2,[]\n', {
    schema: { n: { type: "categorical", levels: [2, 10] }, tags: { type: "list", items: "categorical" } },
  });
  expect(schemaOf(frame)).toEqual({
    n: { type: "categorical", levels: ["2", "10"] },
    tags: { type: "list", items: { type: "categorical", levels: ["a"] } },
  });
});

test.each([
  [{ type: "integer", levels: [1] }, "Only a categorical has levels"],
  [{ type: "categorical", levels: ["a", "a"] }, "is repeated"],
  [{ type: "categorical", levels: "a" }, "levels must be an array"],
  [{ type: "categorical", level: ["a"] }, '"level"'],
  [{ levels: ["a"] }, 'The type of "x" in schema'],
  [null, 'The type of "x" in schema'],
])("the declaration %j is refused", (x, words) => {
  expect(() => parseCsv("x\n1\n", { schema: { x } as never })).toThrow(words);
});

test("names such as 2020, which an object lists first, keep their place in the file", () => {
  const text = "country,2020,2019,note\nChad,1.5,2.5,x\n";
  expect(parseCsv(text, { schema: schemaOf(parseCsv(text)) }).names).toEqual(["country", "2020", "2019", "note"]);
  expect(parseCsv(text, { schema: { note: "string", country: "string" } }).names).toEqual(["note", "country"]);
});
