import { expectTypeOf } from "vitest";
import {
  across,
  cols,
  count,
  dataFrame,
  fromMessage,
  type AnyRow,
  type Columns,
  type DataFrame,
} from "../../src/index.ts";

declare function row<S>(frame: DataFrame<S>): S;
declare const d: DataFrame<{ id: string; x1: number; x2: number | null; ok: boolean; day: Date }>;
declare const loose: DataFrame;
declare const text: string;

// Selectors.
expectTypeOf(row(d.select("id", cols.startsWith("x")))).toEqualTypeOf<{ id: string; x1: number; x2: number | null }>();
expectTypeOf(row(d.select(cols.endsWith("1"), cols.contains("a")))).toEqualTypeOf<{ x1: number; day: Date }>();
expectTypeOf(row(d.drop(cols.numeric()))).toEqualTypeOf<{ id: string; ok: boolean; day: Date }>();
expectTypeOf(row(d.select(cols.except("id", cols.numeric())))).toEqualTypeOf<{ ok: boolean; day: Date }>();
expectTypeOf(row(d.select(cols.ofType("boolean", "date", "datetime")))).toEqualTypeOf<{ ok: boolean; day: Date }>();
expectTypeOf(row(d.select("ok", cols.all()))).toEqualTypeOf(row(d));
expectTypeOf(row(d.dropMissing(cols.numeric())).x2).toEqualTypeOf<number>();
expectTypeOf(row(d.groupBy(cols.ofType("boolean"), "id").count())).toEqualTypeOf<{
  ok: boolean;
  id: string;
  count: number;
}>();
expectTypeOf(row(d.select("id", "x1", "x2").pivotLonger(cols.except("id")))).toEqualTypeOf<{
  id: string;
  name: string;
  value: number | null;
}>();
expectTypeOf(row(d.drop("ok", "day").pivotLonger(["x1", cols.endsWith("2")])).value).toEqualTypeOf<number | null>();
expectTypeOf(row(d.join(d.select("x1", "x2", "id"), { on: cols.numeric() })).id_right).toEqualTypeOf<string>();

// Where the compiler cannot tell, any name is accepted.
expectTypeOf(row(d.select(cols.matches(/x/)))).toEqualTypeOf<AnyRow>();
expectTypeOf(row(d.select(cols.ofType("integer")))).toEqualTypeOf<AnyRow>();
expectTypeOf(row(d.drop(cols.startsWith(text)))).toEqualTypeOf<AnyRow>();
expectTypeOf(row(d.select(cols.except(text)))).toEqualTypeOf<AnyRow>();
expectTypeOf(row(loose.select(cols.except("a")))).toEqualTypeOf<AnyRow>();
expectTypeOf(row(d.select("id", cols.between("x1", "ok"))).id).toEqualTypeOf<string>();
expectTypeOf(row(d.dropMissing(cols.matches(/x/))).x2).toEqualTypeOf<number | null>();

export function generic<S, K extends keyof S & string>(frame: DataFrame<S>, name: K, names: K[]): number {
  return frame.select(name).ncol + frame.drop(...names).ncol + frame.select(cols.numeric()).ncol;
}

// across.
expectTypeOf(row(d.summarize((c) => across(c, ["x1", "x2"], (v) => v.mean())))).toEqualTypeOf<{
  x1: number | null;
  x2: number | null;
}>();
expectTypeOf(row(d.mutate((c) => across(c, cols.numeric(), (v) => v.isMissing())))).toEqualTypeOf<{
  id: string;
  x1: boolean;
  x2: boolean;
  ok: boolean;
  day: Date;
}>();
expectTypeOf(row(d.summarize((c) => across(c, ["id", "day"], (v) => v.first())))).toEqualTypeOf<{
  id: string | null;
  day: Date | null;
}>();
expectTypeOf(
  row(
    d
      .groupBy("x1")
      .summarize((c) => ({ n: count(), ...across(c, cols.numeric(), { mean: (v) => v.mean(), n: (v) => v.count() }) })),
  ),
).toEqualTypeOf<{ x1: number; n: number; x2_mean: number | null; x2_n: number }>();
expectTypeOf(
  row(d.groupBy("id").summarize((c) => across(c, cols.all(), (v) => v.nUnique()))).id,
).toEqualTypeOf<string>();
expectTypeOf(row(d.mutate((c) => across(c, cols.matches(/x/), (v) => v.round())))).toEqualTypeOf<AnyRow>();
loose
  .groupBy("g")
  .summarize((c) => across(c, cols.numeric(), { mean: (v) => v.mean() }))
  .col("x_mean");
loose.mutate((c) => across(c, ["a", "b"], (v, name) => v.sub(c(`${name}0`))));
d.groupBy("id").summarize((c: Columns<{ x1: number }>) => across(c, "x1", (v) => v.sum()));

// Names.
expectTypeOf(row(d.relocate(cols.numeric(), { after: "day" }))).toEqualTypeOf(row(d));
expectTypeOf(row(d.renameWith((name) => name.toUpperCase()))).toEqualTypeOf<AnyRow>();
expectTypeOf(row(d.renameWith((name) => `${name}_`, { columns: cols.numeric() })).id).toEqualTypeOf<string>();
expectTypeOf(
  row(
    dataFrame({
      "Total Sales (2020)": [1],
      firstName: ["a"],
      HTTPServer: [true],
      "% won't": [1],
      2020: [1],
    }).cleanNames(),
  ),
).toEqualTypeOf<{
  total_sales_2020: number;
  first_name: string;
  http_server: boolean;
  percent_wont: number;
  x2020: number;
}>();
expectTypeOf(row(dataFrame({ a: [1], A: [1] }).cleanNames())).toEqualTypeOf<AnyRow>();
expectTypeOf(row(dataFrame({ été: [1] }).cleanNames())).toEqualTypeOf<AnyRow>();

// Cutting, exploding and unnesting.
const small = d.select("id", "x1");
expectTypeOf(row(small.separate("id", { into: ["a", null, "b"], on: "_" }))).toEqualTypeOf<{
  x1: number;
  a: string;
  b: string;
}>();
expectTypeOf(row(small.separate("id", { into: ["a"], on: /x/, tooFew: "alignEnd", keep: true }))).toEqualTypeOf<{
  id: string;
  x1: number;
  a: string | null;
}>();
expectTypeOf(row(dataFrame({ id: [1], s: [["a"]] }).explode("s"))).toEqualTypeOf<{ id: number; s: string | null }>();
expectTypeOf(row(dataFrame({ id: [1, 2], o: [{ a: 1, b: "x" }, { a: 2 }] }).unnest("o"))).toEqualTypeOf<{
  id: number;
  a: number;
  b: string | null;
}>();
expectTypeOf(row(dataFrame({ o: [{ a: 1 }, null] }).unnest("o", { namesSeparator: "." }))).toEqualTypeOf<{
  "o.a": number | null;
}>();
loose
  .explode("a")
  .unnest("a")
  .separate("b", { into: ["c"], on: "," })
  .transpose()
  .cleanNames()
  .col("anything");

// Pivots.
const visits = dataFrame({ id: [1], x_1: [1], x_2: [2], y_1: ["a"], y_2: ["b"] });
expectTypeOf(
  row(visits.pivotLonger(cols.except("id"), { namesTo: [".value", "t"], namesSeparator: "_" })),
).toEqualTypeOf<{ id: number; t: string; x: number | null; y: string | null }>();
expectTypeOf(
  row(
    visits
      .drop(cols.startsWith("y"))
      .pivotLonger(cols.startsWith("x"), { namesTo: [null, "t"], namesPattern: /(.)_(.)/ }),
  ),
).toEqualTypeOf<{ id: number; t: string; value: number }>();
const byPattern = visits.pivotLonger(cols.except("id"), { namesTo: [".value", "t"], namesPattern: /(.)_(.)/ });
expectTypeOf(
  byPattern
    .mutate((c) => ({ z: c("x").add(1) }))
    .col("t")
    .get(0),
).toEqualTypeOf<string>();
const wide = d.select("id", "day", "x1").pivotWider({ namesFrom: "id", valuesFrom: "x1" });
expectTypeOf(wide.col("a").get(0)).toEqualTypeOf<number | null>();
expectTypeOf(
  wide
    .where((c) => c("a").gt(1))
    .mutate((c) => ({ y: c.day.year() }))
    .col("day")
    .get(0),
).toEqualTypeOf<Date>();
expectTypeOf(small.pivotWider({ namesFrom: "id", valuesFrom: "x1", fill: 0 }).col("a").get(0)).toEqualTypeOf<number>();
expectTypeOf(
  d
    .pivotWider({ namesFrom: "ok", valuesFrom: "id", id: "day", aggregate: (v) => v.count() })
    .col("true")
    .get(0),
).toEqualTypeOf<number | null>();
expectTypeOf(small.transpose({ namesFrom: "id" }).col("a").get(0)).toEqualTypeOf<number>();
expectTypeOf(small.transpose({ namesFrom: "id" }).col("name").get(0)).toEqualTypeOf<string>();
export const general: DataFrame = wide;

// Messages.
expectTypeOf(row(fromMessage(structuredClone(d.toMessage().message)))).toEqualTypeOf(row(d));
expectTypeOf(row(fromMessage(JSON.parse(text)))).toEqualTypeOf<AnyRow>();
