import { clickhouseArrays } from "./arrays.ts";
import type { Dialect, Kind, MathFunction } from "./dialect.ts";
import { microsecondCount } from "../translate/microseconds.ts";

const TYPES: Readonly<Record<Kind, string>> = { double: "Float64", int: "Int64", text: "String", boolean: "UInt8" };

/** Releases before this one are all written for as 18.16 is: no windows, no wide times, no three-valued logic. */
const FIRST_MODERN = 23;

export function isModern(version: string): boolean {
  return parseInt(version) >= FIRST_MODERN;
}

function escaped(value: string, quote: string): string {
  return quote + value.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`).replaceAll("\0", "\\0") + quote;
}

const text = (value: string) => escaped(value, "'");

function double(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "(-inf)";
  // The parser refuses a subnormal number.
  if (value !== 0 && Math.abs(value) < 2 ** -1022) return `(${value * 2 ** 600} * ${2 ** -600})`;
  const digits = /^-?\d+$/.test(String(value)) ? `${value}.0` : String(value);
  return value < 0 ? `(${digits})` : digits;
}

/** An old server has no atan2. The reciprocal tells -0 from 0, on which the angle depends. */
function angleFromAtan(y: string, x: string): string {
  const isNegative = (value: string) => `${value} + 1 / ${value} < 0`;
  const slope = `CASE WHEN ${y} = 0 AND ${x} = 0 THEN 0.0 WHEN abs(${y}) = abs(${x}) THEN 1.0 ELSE abs(${y} / ${x}) END`;
  const angle = `CASE WHEN ${isNegative(x)} THEN pi() - atan(${slope}) ELSE atan(${slope}) END`;
  return `(${angle} * CASE WHEN ${isNegative(y)} THEN -1.0 ELSE 1.0 END)`;
}

export function clickhouseDialect(version: string): Dialect {
  const modern = isModern(version);
  return {
    name: `ClickHouse ${version}`,
    hasWindows: modern,
    // Shards can aggregate only what is not inside a subquery, and repeated text is worked out once anyway.
    inlineLimit: 2500,
    wrapsIntegers: true,
    needsPresentKeys: true,
    aggregates: {
      missingForOne: false,
      sampleVariance: "varSampStable",
      populationVariance: "varPopStable",
      correlation: "corrStable",
    },

    identifier: (name) => escaped(name, "`"),
    text,
    double,
    boolean: (value) => `toUInt8(${Number(value)})`,
    missing: (kind) => `CAST(NULL AS Nullable(${TYPES[kind]}))`,
    convert: (sql, _, to) => `to${TYPES[to]}(${sql})`,
    toFloat32: (x) => `toFloat64(toFloat32(${x}))`,
    parseNumber: (sql, kind) => `to${TYPES[kind]}OrNull(replaceRegexpOne(${sql}, '^[+]', ''))`,
    // Of a Nullable text that is no number, a current server gives null instead of failing.
    parseOrFail: (sql) => `toInt32(ifNull(${sql}, '0'))`,
    nullable: (sql) => `toNullable(${sql})`,
    nativeTime(ms, type) {
      if (!modern)
        return type === "date" ? `toDate(toUInt16(${ms} / 86400000))` : `toDateTime(toUInt32(${ms} / 1000), 'UTC')`;
      if (type === "date") return `toDate32(fromUnixTimestamp64Milli(toInt64(${ms}), 'UTC'))`;
      return `fromUnixTimestamp64Micro(${microsecondCount(ms, (sql) => `toInt64(${sql})`)}, 'UTC')`;
    },

    isNaN: (x) => `isNaN(${x})`,
    withoutNaN: (x) => `CASE WHEN NOT isNaN(${x}) THEN ${x} END`,
    divide: (a, b) => `(${a} / ${b})`,
    // Far past overflow and underflow, a current server's power has any sign and size. An infinite exponent is safe.
    power: (a, b) =>
      `CASE WHEN abs(${b}) > 1e9 AND abs(${b} * log2(abs(${a}))) > 2000 ` +
      `THEN pow(CASE WHEN ${a} < 0 THEN -1 ELSE 1 END, ${b}) * pow(${a}, ${b} * inf) ELSE pow(${a}, ${b}) END`,
    math(name: MathFunction, x) {
      // The built-in exp, log and tanh are fast approximations, good to about nine digits.
      // The exponent is bounded for the same reason as in power.
      if (name === "exp")
        return `pow(${Math.E}, CASE WHEN ${x} > 800 THEN 800.0 WHEN ${x} < -800 THEN -800.0 ELSE ${x} END)`;
      if (name === "log") return `(log2(${x}) * ${Math.LN2})`;
      if (name.endsWith("h") && !modern) return undefined;
      return name === "tanh" ? `if(abs(${x}) > 20, toFloat64(sign(${x})), sinh(${x}) / cosh(${x}))` : `${name}(${x})`;
    },
    atan2: (y, x) => (modern ? `atan2(${y}, ${x})` : angleFromAtan(y, x)),
    // An old server garbles NOT NOT on the way to its shards.
    not: (condition) => `(${condition} = 0)`,
    logic(op, a, b) {
      if (modern) return `(${a} ${op} ${b})`;
      const [yes, no] = [`${a} AND ${b}`, `NOT ${a} AND NOT ${b}`];
      return op === "AND"
        ? `CASE WHEN NOT ${a} THEN 0 WHEN NOT ${b} THEN 0 WHEN ${yes} THEN 1 END`
        : `CASE WHEN ${a} THEN 1 WHEN ${b} THEN 1 WHEN ${no} THEN 0 END`;
    },

    byCodePoint: (sql) => sql,
    changeCase: (sql, to) =>
      to === "upper" ? `upperUTF8(replaceAll(${sql}, 'ß', 'SS'))` : `lowerUTF8(replaceAll(${sql}, 'İ', 'i\u0307'))`,
    length: (sql) => `toInt64(lengthUTF8(${sql}))`,
    substring(sql, start, length) {
      if (modern) return `substringUTF8(${sql}, ${start}, ${length})`;
      // An old substringUTF8 splits four-byte characters. A pattern does not, but counts only to 1,000.
      if (!(+start <= 1000 && (+length <= 1000 || +length >= 2 ** 29))) return undefined;
      return `extract(${sql}, '(?s)^.{${+start - 1}}(.${+length > 1000 ? "*" : `{0,${length}}`})')`;
    },
    textTest: (test, sql, part) =>
      test === "contains" ? `(position(${sql}, ${part}) > 0)` : `${test}(${sql}, ${part})`,
    concat: (parts) => `concat(${parts.join(", ")}, '')`,
    trim: (sql, characters) => `extract(${sql}, ${text(`(?s)^[${characters}]*(.*?)[${characters}]*$`)})`,
    matches: (sql, pattern) => `match(${sql}, ${text(pattern)})`,
    capture: (sql, pattern) => `extract(${sql}, ${text(pattern)})`,
    countMatches: (sql, pattern) => `toInt64(length(extractAll(ifNull(${sql}, ''), ${text(pattern)})))`,
    replace: (sql, from, to) => `replaceAll(${sql}, ${from}, ${to})`,

    zoneRange: modern ? [-2_208_902_400, 10_413_705_600] : [86_400, 4_291_660_800],
    zoneOffset(seconds, zone) {
      if (modern)
        return `toFloat64(timeZoneOffset(fromUnixTimestamp64Milli(toInt64(${seconds}) * 1000, ${text(zone)})))`;
      const clock = `toString(toDateTime(toUInt32(ifNull(${seconds}, 86400.0))), ${text(zone)})`;
      return `(toUInt32(toDateTime(${clock}, 'UTC')) - ${seconds})`;
    },

    // An old server sends these states between shards in a form that it cannot read back.
    needsGathering: (call) => !modern && /^\w+Stable\(/.test(call),
    arrays: clickhouseArrays,
    countDistinct: (x) => `ifNull(uniqExact(${x}), 0)`,
    joinText(aggregate, text, separator, order) {
      const gathered = (x: string) => aggregate(`groupArrayIf(assumeNotNull(${x}), isNotNull(${text}))`);
      if (!order) return `arrayStringConcat(${gathered(text)}, ${separator})`;
      const pairs = gathered(`(${order}, ifNull(${text}, ''))`);
      return `arrayStringConcat(arrayMap(_og_pair -> _og_pair.2, arraySort(${pairs})), ${separator})`;
    },
    maxRange: 2 ** 31 - 2,
    sortedArray: (x) => `arraySort(${clickhouseArrays.collect(x)})`,
    limitBy: (n, keys) => `LIMIT ${n} BY ${keys.join(", ")}`,
    join: (side) => `ALL ${side} JOIN`,
    filteringJoin: (how, right, condition) => `LEFT ${how} JOIN ${right}\nON ${condition}`,
    joinsOnConditions: parseInt(version) >= 25,
  };
}
