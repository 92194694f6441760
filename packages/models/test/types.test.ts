import { dataFrame } from "@ogive/data-frame";
import { expectTypeOf, test } from "vitest";
import { lm } from "../src/index.ts";

test("a prediction has the columns that its options ask for", () => {
  const line = dataFrame({ x: [1, 2, 3], y: [2, 3, 5] });
  const fit = lm("y ~ x", line);
  expectTypeOf(fit.predict(line).row(0)).toEqualTypeOf<{ fit: number | null }>();
  expectTypeOf(fit.predict(line, { interval: "confidence" }).row(0).lower).toEqualTypeOf<number | null>();
});
