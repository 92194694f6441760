import { Random } from "@ogive/numeric";
import { expect, expectTypeOf, test } from "vitest";
import * as dist from "../src/index.ts";

test("parameters are named, and required unless they have a default", () => {
  expectTypeOf(dist.normal().params).toEqualTypeOf<Readonly<{ mean: number; sd: number }>>();
  expectTypeOf<[]>().not.toExtend<Parameters<typeof dist.studentT>>();
  expectTypeOf<[{ sd: null }]>().not.toExtend<Parameters<typeof dist.normal>>();
  expectTypeOf<[number[]]>().not.toExtend<Parameters<typeof dist.hypergeometric.fit>>();
  expectTypeOf<[number[]]>().toExtend<Parameters<typeof dist.gamma.fit>>();
});

test("what is refused at run time is a compile error too", () => {
  const normal = dist.normal();
  // @ts-expect-error: a misspelling.
  expect(() => dist.logNormal({ meanlog: 1 })).toThrow();
  // @ts-expect-error: parameters go by name.
  expect(() => dist.normal(0, 1)).toThrow();
  // @ts-expect-error: text is not a number.
  expect(() => normal.cdf("1")).toThrow();
  // @ts-expect-error: the generator goes in an options object.
  expect(() => normal.draw(new Random(1))).toThrow();
  // @ts-expect-error: there is no such option.
  expect(() => normal.sample(1, { seed: 1 })).toThrow();
  // @ts-expect-error: the family is not a distribution.
  expect(() => dist.mixture([dist.normal])).toThrow();
});
