// Compiled, never run, by compile.test.ts.
import { sum } from "@ogive/numeric";
import { all, select } from "@ogive/select";
import { expectTypeOf } from "vitest";
import {
  coalesce,
  column,
  concatColumns,
  concatRows,
  count,
  dataFrame,
  desc,
  fromMatrix,
  fromRows,
  lit,
  rowNumber,
  when,
  type AnyRow,
  type Column,
  type DataFrame,
  type RowOf,
} from "../../src/index.ts";

type Car = { name: string; mpg: number; hp: number | null };
declare const cars: DataFrame<Car>;
declare const makers: DataFrame<{ name: string; mpg: number; since: Date }>;
declare const unknown: DataFrame;
declare const variable: string;
declare function row<S>(frame: DataFrame<S>): S;

// Making.
expectTypeOf(row(dataFrame({ a: [1, null], b: ["x"], 2020: new Float64Array(1), c: column([true]) }))).toEqualTypeOf<{
  a: number | null;
  b: string;
  "2020": number;
  c: boolean;
}>();
expectTypeOf(row(dataFrame({ d: ["2020-01-01", undefined] }, { types: { d: "date" } }))).toEqualTypeOf<{
  d: Date | null;
}>();
expectTypeOf(row(fromRows([{ a: 1 }, { a: 2, b: "x" }]))).toEqualTypeOf<{ a: number; b: string | null }>();
expectTypeOf(row(fromMatrix([[1]], ["a"]))).toEqualTypeOf<{ a: number }>();
expectTypeOf(column([1, null], { type: "categorical" })).toEqualTypeOf<Column<string | null>>();
expectTypeOf<RowOf<{ a: "integer"; b: "date" }>>().toEqualTypeOf<{ a: number | null; b: Date | null }>();
export const widened: DataFrame<{ a: number | null }> = dataFrame({ a: new Float64Array(1) });

// Columns.
expectTypeOf(cars.col("hp")).toEqualTypeOf<Column<number | null>>();
expectTypeOf(cars.toColumns()).toEqualTypeOf<{ name: string[]; mpg: number[]; hp: (number | null)[] }>();
expectTypeOf(row(cars.select("mpg", "name"))).toEqualTypeOf<{ mpg: number; name: string }>();
expectTypeOf(row(cars.drop("mpg", "name"))).toEqualTypeOf<{ hp: number | null }>();
expectTypeOf(row(cars.rename({ hp: "power" }))).toEqualTypeOf<{ name: string; mpg: number; power: number | null }>();
expectTypeOf(row(cars.addColumn("big", (car) => car.mpg > 1)).big).toEqualTypeOf<boolean>();
expectTypeOf(row(cars.replaceColumn("hp", (hp) => String(hp))).hp).toEqualTypeOf<string>();
expectTypeOf(row(cars.mapColumns((values) => values.missingCount))).toEqualTypeOf<{
  name: number;
  mpg: number;
  hp: number;
}>();
expectTypeOf(row(cars.cast({ name: "date", mpg: { type: "categorical", ordered: true } }))).toEqualTypeOf<{
  name: Date | null;
  mpg: string;
  hp: number | null;
}>();
expectTypeOf(cars.mapRows((car) => car.hp)).toEqualTypeOf<Column<number | null>>();
expectTypeOf(select(cars, all, "mpg")).toEqualTypeOf<Column<number>>();

// Rows.
expectTypeOf(
  cars
    .filter((car) => car.mpg > 1)
    .where((c) => c.hp.gt(1).and(c.name.ne("a")))
    .sortBy("name", desc("mpg"))
    .distinct("name")
    .fill("hp")
    .head(),
).toEqualTypeOf<DataFrame<Car>>();
expectTypeOf(row(cars.dropMissing("hp")).hp).toEqualTypeOf<number>();
expectTypeOf(row(cars.dropMissing()).hp).toEqualTypeOf<number>();
expectTypeOf(row(cars.fillMissing({ hp: 0 })).hp).toEqualTypeOf<number>();
expectTypeOf(row(cars.isMissing()).hp).toEqualTypeOf<boolean>();

// Expressions: what can be missing says so.
const made = cars.mutate((c) => ({
  name: c.name.length(),
  mpg: c.mpg.add(1).mul(c.mpg).round(1).clip(0, 9),
  hp: c.hp.add(c.mpg),
  ratio: c.mpg.div(2),
  before: c.mpg.lag(),
  start: c.mpg.lag(1, { fill: 0 }),
  sure: c.hp.fillMissing(0),
  either: coalesce(c.hp, c.mpg),
  fast: c.mpg.gt(1),
  strong: c.hp.between(1, 2),
  kind: when(c.mpg.gt(1), "a", "b"),
  some: when(c.mpg.gt(1), null, c.name),
  text: c.name.upper().concat("!", c.mpg),
  mapped: c.hp.map((hp) => [hp]),
  code: c.name.recode({ a: 1 }, { otherwise: 0 }),
  day: c.name.toDate().plus(1, "day").year(),
  one: 1,
  list: ["a"],
  i: rowNumber(),
  big: lit(1n).add(1n),
}));
expectTypeOf(row(made)).toEqualTypeOf<{
  name: number;
  mpg: number;
  hp: number | null;
  ratio: number | null;
  before: number | null;
  start: number;
  sure: number;
  either: number;
  fast: boolean;
  strong: boolean | null;
  kind: string;
  some: string | null;
  text: string;
  mapped: number[] | null;
  code: number;
  day: number | null;
  one: number;
  list: string;
  i: number;
  big: bigint;
}>();

// Groups.
const summary = cars
  .groupBy("name")
  .summarize((c) => ({ n: count(), total: c.hp.sum(), sd: c.mpg.sd(), last: c.name.max() }));
expectTypeOf(row(summary)).toEqualTypeOf<{
  name: string;
  n: number;
  total: number;
  sd: number | null;
  last: string | null;
}>();
expectTypeOf(row(cars.summarize((c) => ({ m: c.mpg.mean() })))).toEqualTypeOf<{ m: number | null }>();
expectTypeOf(row(cars.count("hp"))).toEqualTypeOf<{ hp: number | null; count: number }>();
expectTypeOf(cars.groupBy("name").groups()[0]!.key).toEqualTypeOf<{ name: string }>();

// Joins: the outer side may be missing.
expectTypeOf(row(cars.join(makers, { on: "name" }))).toEqualTypeOf<{
  name: string;
  mpg: number;
  hp: number | null;
  mpg_right: number;
  since: Date;
}>();
expectTypeOf(row(cars.join(makers, { on: ["name", "mpg"], how: "left" }))).toEqualTypeOf<{
  name: string;
  mpg: number;
  hp: number | null;
  since: Date | null;
}>();
expectTypeOf(row(cars.join(makers, { on: { hp: "mpg" }, how: "full", suffix: "2" }))).toEqualTypeOf<{
  name: string | null;
  mpg: number | null;
  hp: number | null;
  name2: string | null;
  since: Date | null;
}>();
expectTypeOf(row(cars.join(makers, { how: "right" }))).toEqualTypeOf<{
  name: string;
  mpg: number;
  hp: number | null;
  since: Date;
}>();
expectTypeOf(cars.join(makers, { on: "name", how: "anti" })).toEqualTypeOf<DataFrame<Car>>();
expectTypeOf(row(cars.join(makers, { how: "cross" })).name_right).toEqualTypeOf<string>();
expectTypeOf(row(cars.joinAsOf(makers, { on: "mpg", by: "name" }))).toEqualTypeOf<{
  name: string;
  mpg: number;
  hp: number | null;
  since: Date | null;
}>();
expectTypeOf(row(cars.joinAsOf(makers, { on: { hp: "mpg" } })).mpg_right).toEqualTypeOf<number | null>();

// Reshaping.
expectTypeOf(row(concatRows(cars, makers))).toEqualTypeOf<{
  name: string;
  mpg: number;
  hp: number | null;
  since: Date | null;
}>();
expectTypeOf(row(concatRows(cars, cars.drop("mpg"))).mpg).toEqualTypeOf<number | null>();
expectTypeOf(row(concatColumns(cars.select("hp"), makers.select("since")))).toEqualTypeOf<{
  hp: number | null;
  since: Date;
}>();
expectTypeOf(row(cars.pivotLonger(["mpg", "hp"], { namesTo: "k" }))).toEqualTypeOf<{
  name: string;
  k: string;
  value: number | null;
}>();
expectTypeOf(row(cars.pivotWider({ namesFrom: "name", valuesFrom: "hp" })).mpg).toEqualTypeOf<number>();
cars.pivotWider({ namesFrom: "name", valuesFrom: "hp" }).col("anything");

// A frame of unknown shape, and names held in variables, need no cast.
export let general: DataFrame = cars;
general = unknown
  .filter((row) => Number(row.x) > 1)
  .where((c) =>
    c("x")
      .gt(1)
      .and(c(variable).contains("a"))
      .or(c("t").year().eq(c("y"))),
  )
  .mutate((c) => ({ z: c("x").sub(c("x").mean()), w: when(c("b"), c("x"), 0), [variable]: c("s").fillMissing("") }))
  .rename({ a: "b" })
  .cast({ x: "float64" })
  .withMetadata({ x: { unit: "m" } })
  .fillMissing({ x: 0 })
  .dropMissing("y")
  .drop("q")
  .join(cars, { on: "name", how: "left" })
  .pivotLonger(["a", "b"])
  .groupBy("g")
  .summarize((c) => ({ m: c("z").mean().round(2) }))
  .sortBy(desc("m"));
expectTypeOf(cars.select(...cars.names.slice(1))).toEqualTypeOf<DataFrame<AnyRow>>();
expectTypeOf(row(unknown.mutate((c) => ({ k: c("x").isMissing() }))).k).toEqualTypeOf<boolean>();
cars
  .where((c) => c(variable).gt(1))
  .sortBy(variable)
  .groupBy(variable)
  .count()
  .col(variable);
cars.join(unknown, { on: "name" }).col("anything");
cars.join(makers, { on: variable }).col("since");
export function firstRows<S>(frame: DataFrame<S>, name: keyof S & string): DataFrame<S> {
  return frame.sortBy(name).groupBy(name).head();
}

// Its values are unknown, yet every expression method and every function of a sample takes them.
expectTypeOf(row(unknown).x).toEqualTypeOf<unknown>();
sum(unknown.col("x"));
// @ts-expect-error A column that is known to be text is no sample.
sum(cars.col("name"));
dataFrame({ a: unknown.col("x") })
  .where((c) => c.a.isIn(unknown.col("y")))
  .where(unknown.col("b"));
unknown
  .dropMissing()
  .fillMissing({ x: 0 })
  .mutate((c) => ({
    a: c("x").add(c("y")).mul(2).clip(c("lo"), 1).round().map(Math.cbrt).rolling(2).mean(),
    b: c("x").fillMissing(c("y")).lag().sum().div(c("z").median()).gt(c("w")).and(c("b")).not(),
    c: coalesce(c("s"), "").upper().concat(c("t")).contains(c("u")),
    d: c("t").max().plus(c("n"), "day").daysSince(c("u").mean()).between(c("lo"), 9),
    e: when(c("b"), c("s"), c("t")).trim().missingIf(c("b")).recode({ a: 1 }).cor(c("x").diff()),
  }));

expectTypeOf(column([[1, null], null], { type: "list" }).get(0)).toEqualTypeOf<(number | null)[] | null>();
expectTypeOf(dataFrame({ x: [["a"]] }, { types: { x: "list" } }).row(0)).toEqualTypeOf<{ x: string[] }>();
expectTypeOf(column([["2024-05-01"]], { items: "date" }).get(0)).toEqualTypeOf<unknown[]>();
