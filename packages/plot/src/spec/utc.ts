import { isPlain, type Json, mapExpressions, rewrite } from "./json.ts";

const PARTS = "year|quarter|month|week|date|dayofyear|day|hours|minutes|seconds|milliseconds";

/** A string literal, which is passed over, or a call of a function that works in local time. */
const LOCAL_CALL = `"(?:\\\\.|[^"\\\\])*"|'(?:\\\\.|[^'\\\\])*'|(?<![\\w.$])(${PARTS}|time(?:Format|Parse|Offset|Sequence)|datetime(?=\\s*\\([^()]*,))(?=\\s*\\()`;

function utcExpression(expression: string): string {
  return expression.replace(new RegExp(LOCAL_CALL, "g"), (match, name?: string) => {
    if (name === undefined) return match;
    return name === "datetime" ? "utc" : `utc${name.replace(/^time/, "")}`;
  });
}

function utcUnit(unit: unknown): unknown {
  if (isPlain(unit)) return { utc: true, ...unit };
  return typeof unit === "string" && !unit.includes("utc") ? unit.replace(/^(binned)?/, "$1utc") : unit;
}

/** Vega-Lite's dates in parts, such as `{ year: 2020, month: "jan" }`, where a time can stand. */
function utcParts(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(utcParts);
  const keys = isPlain(value) ? Object.keys(value) : [];
  const isDate = keys.length > 0 && keys.every((key) => PARTS.split("|").includes(key));
  return isDate ? { ...(value as Json), utc: true } : value;
}

const TIME_VALUES = [
  "domain",
  "domainMin",
  "domainMax",
  "datum",
  "values",
  "equal",
  "lt",
  "lte",
  "gt",
  "gte",
  "range",
  "oneOf",
  "x",
  "y",
];

/** The specification with its time units, dates and time functions in UTC, which is how frames hold times. */
export function inUtc(spec: Json): Json {
  return rewrite(spec, (given) => {
    const node = mapExpressions(given, utcExpression);
    if (node.timeUnit) node.timeUnit = utcUnit(node.timeUnit);
    for (const key of TIME_VALUES) if (key in node) node[key] = utcParts(node[key]);
    return node;
  }) as Json;
}
