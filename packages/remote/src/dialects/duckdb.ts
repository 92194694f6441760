import { duckdbArrays } from "./arrays.ts";
import type { Dialect } from "./dialect.ts";
import { standard } from "./standard.ts";
import { microsecondCount } from "../translate/microseconds.ts";

function text(value: string): string {
  const quoted = `'${value.replaceAll("'", "''")}'`;
  return value.includes("\0") ? `(${quoted.replaceAll("\0", "' || chr(0) || '")})` : quoted;
}

export function duckdbDialect(): Dialect {
  return {
    ...standard,
    name: "DuckDB",
    text,
    // Without an exponent the literal would be a decimal.
    double: (value) =>
      Number.isFinite(value)
        ? `${value < 0 ? `(${value.toExponential()})` : value.toExponential()}`
        : `'${value}'::FLOAT8`,
    nativeTime: (ms, type) =>
      type === "date"
        ? `CAST(epoch_ms(CAST(${ms} AS BIGINT)) AS DATE)`
        : `make_timestamp(${microsecondCount(ms, (sql) => `CAST(${sql} AS BIGINT)`)})`,

    takesShortcuts: true,
    isNaN: (x) => `isnan(${x})`,
    divide: (a, b) => `(${a} / ${b})`,
    power: (a, b) => `pow(${a}, ${b})`,
    math: (name, x) => `${name === "log" ? "ln" : name}(${x})`,

    byCodePoint: (sql) => sql,
    // DuckDB maps one letter to one letter. These are the letters in everyday use that become two.
    changeCase: (sql, to) =>
      to === "upper" ? `upper(replace(${sql}, 'ß', 'SS'))` : `lower(replace(${sql}, 'İ', 'i\u0307'))`,
    textTest: (test, sql, part) => `${test.replace("With", "_with")}(${sql}, ${part})`,
    matches: (sql, pattern) => `regexp_matches(${sql}, ${text(pattern)})`,
    capture: (sql, pattern) => `regexp_extract(${sql}, ${text(pattern)}, 1)`,
    countMatches: (sql, pattern) => `len(regexp_extract_all(${sql}, ${text(pattern)}))`,

    zoneOffset: (seconds, zone) => `(epoch(timezone(${text(zone)}, to_timestamp(${seconds}))) - ${seconds})`,
    arrays: duckdbArrays,
    product: (x) => `product(${x})`,
    quantile: (x, p) => `quantile_cont(${x}, ${p})`,
  };
}
