import { isTemporalType, parseIsoTime, type Scalar } from "@ogive/data-frame/internal";
import type { Dialect } from "../dialects/dialect.ts";
import { literalSql, type Value } from "../query/value.ts";

/** A constant as SQL that can be tested for equality with `x`, or undefined if no value of `x` can equal it. */
export function keySql(dialect: Dialect, x: Value, key: Exclude<Scalar, null>): string | undefined {
  if (isTemporalType(x.type) && typeof key === "string") return dialect.double(parseIsoTime(key));
  if (x.type === "float32") return dialect.double(Math.fround(Number(key)));
  if (x.kind === "int" && typeof key === "number" && !(Number.isInteger(key) && Math.abs(key) < 2 ** 63))
    return undefined;
  if (x.kind === "boolean" && Number(key) !== 0 && Number(key) !== 1) return undefined;
  return literalSql(dialect, key, x.kind);
}
