// cmprsk has no strata or weights, so each is reduced to a case that it has.
import { concatRows, dataFrame } from "@ogive/data-frame";
import { test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { fineGray } from "../src/index.ts";
import { recorded } from "./recorded.ts";

const { t, x, cause, count } = recorded.data.tied as Record<"t" | "x" | "count" | "cause", number[]>;
const FORMULA = "Surv(t, cause) ~ x";

test("two strata that are alike halve the variance", () => {
  const [a, b] = [0, 1].map((s) =>
    dataFrame({ t: t.map((each) => each * (1 + 2 * s)), x: x.map((each) => each + 5 * s), cause, s: t.map(() => s) }),
  );
  const both = fineGray(`${FORMULA} + strata(s)`, concatRows([a!, b!]));
  expectClose(both.coef("x").stdError, fineGray(FORMULA, a!).coef("x").stdError! / Math.SQRT2, 1e-9);
});

test("a weight is a cluster of that many copies", () => {
  const id = count.flatMap((copies, i) => new Array<number>(copies).fill(i));
  const copied = (values: number[]) => id.map((i) => values[i]!);
  const copies = dataFrame({ t: copied(t), x: copied(x), cause: copied(cause), id });
  expectClose(
    fineGray(FORMULA, dataFrame({ t, x, cause }), { weights: count }).coef("x").stdError,
    fineGray(FORMULA, copies, { vcov: { cluster: "id" } }).coef("x").stdError,
    1e-9,
  );
});
