import { expectTypeOf, test } from "vitest";
import * as dist from "../src/index.ts";

test("parameters are named, and required unless they have a default", () => {
  expectTypeOf(dist.normal().params).toEqualTypeOf<Readonly<{ mean: number; sd: number }>>();
  expectTypeOf<[]>().not.toExtend<Parameters<typeof dist.studentT>>();
  expectTypeOf<[{ sd: null }]>().not.toExtend<Parameters<typeof dist.normal>>();
  expectTypeOf<[number[]]>().not.toExtend<Parameters<typeof dist.hypergeometric.fit>>();
  expectTypeOf<[number[]]>().toExtend<Parameters<typeof dist.gamma.fit>>();
});
