import { dataFrame } from "@ogive/data-frame";
import { expect, expectTypeOf, test } from "vitest";
import { impute } from "../src/index.ts";

test("the frames' columns lose their nulls, unless they are left as they are", () => {
  const frame = dataFrame({ a: [1, null, 3, 4, 6], b: [true, false, null, true, false] });
  const row = impute(frame, { methods: { b: "none" } }).frames[0]!.row(2);
  expectTypeOf(row).toEqualTypeOf<{ a: number; b: boolean | null }>();
  expectTypeOf(impute(frame).frames[0]!.row(0).b).toEqualTypeOf<boolean>();
  expect(row.b).toBeNull();
  // @ts-expect-error There is no such column.
  expect(() => impute(frame, { predictors: ["c"] })).toThrow('No column "c"');
});
