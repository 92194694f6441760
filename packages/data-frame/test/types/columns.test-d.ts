import { expectTypeOf } from "vitest";
import { cols, type AnyRow, type DataFrame } from "../../src/index.ts";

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
