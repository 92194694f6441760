import { expectTypeOf } from "vitest";
import { cols, desc, expandGrid, type AnyRow, type DataFrame } from "../../src/index.ts";

declare function row<S>(frame: DataFrame<S>): S;
type Sale = { shop: string; day: number; sold: number };
declare const d: DataFrame<Sale>;
declare const bands: DataFrame<{ day: number; band: string }>;
declare const loose: DataFrame;

expectTypeOf(
  row(
    d
      .top(2, "sold")
      .top(1, (c) => c.day.abs())
      .groupBy("shop")
      .top(1, ["day", desc("sold")]),
  ),
).toEqualTypeOf<Sale>();
expectTypeOf(
  row(
    d
      .sortBy("shop", (c) => [c.day, desc(c.sold.abs())])
      .groupBy("shop")
      .sample({ fraction: 0.5 }),
  ),
).toEqualTypeOf<Sale>();
expectTypeOf(d.pipe((frame) => frame.row(0).shop)).toEqualTypeOf<string>();
expectTypeOf(row(expandGrid({ a: [1, 2], b: ["x", null] }))).toEqualTypeOf<{ a: number; b: string | null }>();

// Keys from functions.
expectTypeOf(row(d.groupBy((c) => ({ up: c.sold.gt(0) })).count())).toEqualTypeOf<{ up: boolean; count: number }>();
expectTypeOf(row(d.groupBy("shop", (c) => ({ up: c.sold.gt(0) })).count())).toEqualTypeOf<{
  shop: string;
  up: boolean;
  count: number;
}>();
expectTypeOf(row(d.groupBy((c) => ({ day: c.day.gt(5) }), cols.startsWith("sh")).head(1))).toEqualTypeOf<{
  shop: string;
  day: boolean;
  sold: number;
}>();
// @ts-expect-error No such column.
d.groupBy("shpo", (c) => ({ up: c.sold.gt(0) }));
// @ts-expect-error No such column.
d.sortBy("shpo", (c) => c.sold);
// @ts-expect-error No such column.
d.top(1, "slod");

expectTypeOf(
  row(d.groupBy("shop").apply((part, key) => part.summarize((c) => ({ n: c.sold.sum(), name: key.shop })))),
).toEqualTypeOf<{ shop: string; n: number; name: string }>();

// New rows have gaps, unless they are filled.
expectTypeOf(row(d.complete(["shop", "day"]))).toEqualTypeOf<{ shop: string; day: number; sold: number | null }>();
expectTypeOf(row(d.complete(["shop", "day"], { fill: { sold: 0 } }))).toEqualTypeOf<Sale>();
expectTypeOf(row(d.groupBy("shop").complete(cols.numeric()))).toEqualTypeOf<Sale>();
expectTypeOf(row(loose.complete(["a"], { fill: { b: 0 } }))).toEqualTypeOf<AnyRow>();
// @ts-expect-error No such column.
d.complete("shop", { fill: { sold: 0, slod: 0 } });

expectTypeOf(row(d.union(d.complete("shop")))).toEqualTypeOf<{
  shop: string;
  day: number | null;
  sold: number | null;
}>();
expectTypeOf(row(d.intersect(d).difference(loose))).toEqualTypeOf<Sale>();
// @ts-expect-error The columns differ.
d.union(bands);

expectTypeOf(row(d.joinWhere(bands, (l, r) => l.day.ge(r.day)))).toEqualTypeOf<{
  shop: string;
  day: number;
  sold: number;
  day_right: number;
  band: string;
}>();
expectTypeOf(
  row(d.select("day").joinWhere(bands, (l, r) => l.day.ge(r.day), { how: "full", suffix: "2" })),
).toEqualTypeOf<{ day: number | null; day2: number | null; band: string | null }>();
expectTypeOf(row(d.joinWhere(bands, (l, r) => l.day.ge(r.day), { how: "anti" }))).toEqualTypeOf<Sale>();
// @ts-expect-error Text is not compared with numbers.
d.joinWhere(bands, (l, r) => l.day.ge(r.band));
// @ts-expect-error No such relationship.
d.join(bands, { relationship: "1:1" });
