import { column, dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { encodeData, parseCsv, readData, readJson } from "../../src/index.ts";
import { described, fixture, listsAndCodes } from "./samples.ts";

const lists = (first: unknown, last: unknown) => [[first, null], null, [], [last, first]];

// The files are made by fixtures/lists.py.
test.each(["pyarrow.parquet", "pyarrow.arrow", "polars.parquet", "polars.arrow"])("the lists of %s", async (name) => {
  const expected = dataFrame({
    sizes: column(lists("S", "L"), { items: { type: "categorical", levels: ["S", "L"], ordered: true } }),
    days: column(lists("2024-02-29", "1969-12-31"), { items: "date" }),
    spans: column(lists(1000, -2000), { items: "integer", unit: "ms" }),
    nested: column(lists([1, null], []), { items: { type: "list", items: "float64" } }),
    records: column(lists({ a: 1 }, { a: null }), { items: "object" }),
  });
  expect(described(await readData(fixture(`lists/${name}`)))).toEqual(described(expected));
  const objects = (await readData(fixture(`lists/${name}`), { types: { nested: "object" } })).col("nested");
  expect([objects.type, objects.toArray()]).toEqual(["object", lists([1, null], [])]);
});

test.each([
  ["csv", ["words", "codes", "nested", "masses", "bigs", "times", "objects"]],
  ["json", ["words", "codes", "nested"]],
  ["xlsx", ["words", "codes", "nested"]],
] as const)("%s holds lists as JSON, and reads them when asked", async (format, names) => {
  const frame = listsAndCodes().select("answer", ...names);
  const types = Object.fromEntries(names.map((name) => [name, "list" as const]));
  const back = await readData(await encodeData(frame, format), { format, types });
  expect(back.toColumns()).toEqual(frame.toColumns());
  expect(back.col("nested").items!.type).toBe("list");
});

test("a value that is no array is refused where a list is asked for", async () => {
  const types = { a: "list" } as const;
  expect(() => parseCsv("a,b\n[1],1\n2,2\n", { types })).toThrow(/Line 3: "2" in column "a".*not a JSON array/);
  await expect(readJson(new Blob(['[{"a": [1]}, {"a": 2}]']), { types })).rejects.toThrow("not an array");
});
