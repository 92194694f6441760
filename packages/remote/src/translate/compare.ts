import {
  type ComparisonOp,
  isTemporalType,
  type NodeOf,
  parseIsoTime,
  quotedList,
  type Scalar,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { type Dialect, type Kind, unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, groupKey, literalSql, sortKey, type Value } from "../query/value.ts";
import type { Step } from "./step.ts";

export const COMPARISONS: Readonly<Record<ComparisonOp, string>> = {
  eq: "=",
  ne: "<>",
  gt: ">",
  ge: ">=",
  lt: "<",
  le: "<=",
};

/** A whole constant past 2^53 is a float, but must not round the integers that it is compared with. */
function kindToCompare({ kind, literal }: Value): Kind {
  const isLong = typeof literal === "number" && Math.abs(literal) >= 2 ** 53 && Math.abs(literal) < 2 ** 63;
  return isLong ? "int" : kind;
}

/** The kind in which values can be compared with one another. */
export function sharedKind(values: readonly Value[]): Kind {
  const kinds = new Set(values.filter(({ literal }) => literal !== null).map(kindToCompare));
  if (kinds.size === 1) return [...kinds][0]!;
  return kinds.has("double") ? "double" : "int";
}

function levelPosition({ dialect }: Step, value: Value, model: Value): string {
  const { levels } = model;
  if (value.ordered) {
    if (JSON.stringify(value.levels) === JSON.stringify(levels)) return sortKey(dialect, value);
    throw new TypeError("Cannot compare ordered categoricals whose levels differ.");
  }
  if (!levels)
    throw unsupported(dialect, "Comparing an ordered categorical with unlisted levels", "Give cast the levels.");
  if (typeof value.literal === "string") {
    if (levels.includes(value.literal)) return String(levels.indexOf(value.literal));
    throw new RangeError(`${quoted(value.literal)} is not among the levels ${quotedList(levels)}.`);
  }
  const position = sortKey(dialect, { ...value, levels });
  return guarded(dialect, position, `(${value.sql} IS NOT NULL) AND (${position} IS NULL)`, "level");
}

export function compare(op: ComparisonOp, step: Step): string {
  const { dialect, args } = step;
  const kind = sharedKind(args);
  const ordering = op !== "eq" && op !== "ne";
  const model = ordering ? args.find(({ ordered }) => ordered) : undefined;
  const sides = args.map((arg) => {
    if (model) return levelPosition(step, arg, model);
    if (arg.stored) return arg.stored.endless;
    if (typeof arg.literal === "number" && args.some(({ type }) => type === "float32"))
      return dialect.double(Math.fround(arg.literal));
    return kind === "text" && ordering ? dialect.byCodePoint(arg.sql) : step.as(arg, kind);
  });
  return `(${sides.join(` ${COMPARISONS[op]} `)})`;
}

/** A constant as SQL that can be tested for equality with `x`, or undefined if no value of `x` can equal it. */
export function keySql(dialect: Dialect, x: Value, key: Exclude<Scalar, null>): string | undefined {
  if (isTemporalType(x.type) && typeof key === "string") return dialect.double(parseIsoTime(key));
  if (x.type === "float32") return dialect.double(Math.fround(Number(key)));
  if (x.kind === "int" && typeof key === "number" && !(Number.isInteger(key) && Math.abs(key) < 2 ** 63))
    return undefined;
  if (x.kind === "boolean" && Number(key) !== 0 && Number(key) !== 1) return undefined;
  return literalSql(dialect, key, x.kind);
}

export function isIn({ values }: NodeOf<"isIn">, { dialect, x }: Step): string {
  const keys = values.flatMap((value) => (value === null ? [] : (keySql(dialect, x, value) ?? [])));
  const found = keys.length > 0 ? `(${groupKey(x)} IN (${keys.join(", ")}))` : dialect.boolean(false);
  const absent = values.includes(null) ? dialect.boolean(true) : dialect.missing("boolean");
  return choose([[`${x.sql} IS NULL`, absent]], found);
}
