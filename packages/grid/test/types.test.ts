import { dataFrame } from "@ogive/data-frame";
import { expectTypeOf, test } from "vitest";
import { edit } from "../src/index.ts";

test("an edited frame has the same columns, in which values may be missing", () => {
  const firstRow = async () => (await edit(dataFrame({ x: [1], g: ["a"] }))).row(0);
  expectTypeOf(firstRow).returns.resolves.toEqualTypeOf<{ x: number | null; g: string | null }>();
});
