import { expectTypeOf } from "vitest";
import { column, dataFrame } from "../../src/index.ts";

expectTypeOf(column([[1, null], null], { type: "list" }).get(0)).toEqualTypeOf<(number | null)[] | null>();
expectTypeOf(dataFrame({ x: [["a"]] }, { types: { x: "list" } }).row(0)).toEqualTypeOf<{ x: string[] }>();
expectTypeOf(column([["2024-05-01"]], { items: "date" }).get(0)).toEqualTypeOf<unknown[]>();
