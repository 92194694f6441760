import { expect, expectTypeOf, test } from "vitest";
import { load } from "../src/index.ts";

test("the name types the frame", async () => {
  const air = (await load("airquality")).row(0);
  expectTypeOf(air.Ozone).toEqualTypeOf<number | null>();
  expectTypeOf(air.Wind).toEqualTypeOf<number>();
  expectTypeOf((await load("vega/cars")).row(0).Year).toEqualTypeOf<Date>();
  // @ts-expect-error There is no such column.
  expect(air.Rain).toBeUndefined();
});
