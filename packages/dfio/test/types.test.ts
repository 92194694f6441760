import type { DataFrame } from "@ogive/data-frame";
import { expect, expectTypeOf, test } from "vitest";
import { parseCsv, readCsv, readCsvBatches, readData } from "../src/index.ts";

const TEXT = "a,b,c\n1,x,2.5\n2,y,oops\n";

test("a schema types the frame", async () => {
  const schema = { a: "integer", b: "string" } as const;
  type Typed = DataFrame<{ a: number | null; b: string | null }>;
  expectTypeOf(parseCsv(TEXT, { schema: { a: "integer", b: "string" } })).toEqualTypeOf<Typed>();
  expectTypeOf(await readCsv(new Blob([TEXT]), { schema })).toEqualTypeOf<Typed>();
  for await (const batch of readCsvBatches(new Blob([TEXT]), { schema })) expectTypeOf(batch).toEqualTypeOf<Typed>();
  expectTypeOf(await readData(new Blob([TEXT]), { schema })).toEqualTypeOf<Typed>();
  const stacked = await readData([new Blob([TEXT])], { schema: { a: "integer" }, fileColumn: "b" });
  expectTypeOf(stacked).toEqualTypeOf<Typed>();
  expectTypeOf(parseCsv(TEXT, { limit: 1 })).toEqualTypeOf<DataFrame>();
  // @ts-expect-error The schema has no column c.
  expect(() => parseCsv(TEXT, { schema }).col("c")).toThrow('No column "c"');
});
