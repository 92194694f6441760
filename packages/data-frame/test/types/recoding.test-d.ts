// Compiled, never run, by compile.test.ts.
import { expectTypeOf } from "vitest";
import {
  allOf,
  anyOf,
  caseWhen,
  dataFrame,
  rowMax,
  rowMean,
  rowMin,
  rowSum,
  type Columns,
  type Expr,
} from "../../src/index.ts";

type Arm = "drug" | "placebo";
declare const c: Columns<{ x: number; m: number | null; big: bigint; s: string; t: string | null; arm: Arm; d: Date }>;
declare const many: Expr<number | null>[];
declare function valueOf<T>(expr: Expr<T>): T;

expectTypeOf(valueOf(caseWhen([c.x.gt(0), "a"], [c.x.lt(0), c.s], { otherwise: "b" }))).toEqualTypeOf<string>();
expectTypeOf(valueOf(caseWhen([c.m.gt(0), 1], { otherwise: c.x }))).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(caseWhen([c.x.gt(0), c.d]))).toEqualTypeOf<Date | null>();
expectTypeOf(valueOf(caseWhen(...many.map((v) => [v.gt(0), 1] as const), { otherwise: 0 }))).toEqualTypeOf<
  number | null
>();
// @ts-expect-error A condition is a boolean.
caseWhen([c.x, 1]);

expectTypeOf(valueOf(rowSum(c.x, c.x, 1))).toEqualTypeOf<number>();
expectTypeOf(valueOf(rowSum(c.big, c.big))).toEqualTypeOf<bigint>();
expectTypeOf(valueOf(rowSum(c.x, c.m, { minCount: 1 }))).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(rowSum(...many, { minCount: 1 }))).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(rowMean(...many))).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(rowMean(c.x, c.m, { minCount: 1 }))).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(rowMin(c.d, c.d))).toEqualTypeOf<Date>();
expectTypeOf(valueOf(rowMax(c.x, c.m, { minCount: 1 }))).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(anyOf(c.x.gt(0), c.x.lt(0)))).toEqualTypeOf<boolean>();
expectTypeOf(valueOf(allOf(c.x.gt(0), c.m.lt(0)))).toEqualTypeOf<boolean | null>();
// @ts-expect-error Text has no sum.
rowSum(c.x, c.s);

expectTypeOf(valueOf(c.s.extract(/a/))).toEqualTypeOf<string | null>();
expectTypeOf(valueOf(c.t.split(";"))).toEqualTypeOf<string[] | null>();
expectTypeOf(valueOf(c.s.countMatches("a"))).toEqualTypeOf<number>();
expectTypeOf(valueOf(c.arm.padStart(9).padEnd(9).titleCase())).toEqualTypeOf<string>();
expectTypeOf(valueOf(c.s.toNumber())).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(c.m.toFixed(1))).toEqualTypeOf<string | null>();
expectTypeOf(valueOf(c.x.cut({ quantiles: 4 }))).toEqualTypeOf<string | null>();

expectTypeOf(valueOf(c.arm.inOrder().byFrequency().reorder(c.x).relevel("placebo").dropLevels())).toEqualTypeOf<Arm>();
expectTypeOf(valueOf(c.arm.lump(1))).toEqualTypeOf<Arm | "Other">();
expectTypeOf(valueOf(c.arm.lump(1, { other: "rest" }))).toEqualTypeOf<Arm | "rest">();
expectTypeOf(valueOf(c.m.relevel(2))).toEqualTypeOf<string | null>();
expectTypeOf(valueOf(c.x.recode({ 1: "a" }, { categorical: true }))).toEqualTypeOf<string>();
expectTypeOf(valueOf(c.m.recode({ 1: "a" }, { categorical: true, otherwise: "b" }))).toEqualTypeOf<"a" | "b" | null>();
// @ts-expect-error No such level.
c.arm.relevel("placbo");

expectTypeOf(valueOf(c.t.split(",").length())).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(c.x.cut([0, 1, 2], { labels: ["lo", "hi"] }))).toEqualTypeOf<"lo" | "hi" | null>();
expectTypeOf(valueOf(c.x.cut([0, 1, 2], { labels: "a b".split(" ") }))).toEqualTypeOf<string | null>();
expectTypeOf(valueOf(c.x.cut({ quantiles: 2 }))).toEqualTypeOf<string | null>();

const weighed = dataFrame({ g: ["a"], w: [1] }).groupBy("g");
weighed.sample(1, { weights: "w" });
weighed.sample(1, { weights: [1] });
weighed.sample(1, { weights: String("w") });
// @ts-expect-error No such column.
weighed.sample(1, { weights: "wt" });
