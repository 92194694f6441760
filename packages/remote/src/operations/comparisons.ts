import { type ComparisonOp, type ComparisonOperations, type NodeOf, quotedList } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { type Kind, unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, groupKey, literalSql, sortKey, type Value } from "../query/value.ts";
import { keySql } from "../translate/key.ts";
import { asBoolean, asDouble, type Step, type Written } from "../translate/step.ts";
import type { SqlOf } from "./entry.ts";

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

function compare(step: Step, { op }: NodeOf<ComparisonOp>): Written {
  const { dialect, args } = step;
  const kind = sharedKind(args);
  const ordering = op !== "eq" && op !== "ne";
  const model = ordering ? args.find(({ ordered }) => ordered) : undefined;
  const sides = args.map((arg) => {
    if (model) return levelPosition(step, arg, model);
    if (arg.stored) return arg.stored.endless;
    return kind === "text" && ordering ? dialect.byCodePoint(arg.sql) : step.as(arg, kind);
  });
  return asBoolean(`(${sides.join(` ${COMPARISONS[op]} `)})`);
}

function isIn({ dialect, x }: Step, { values }: NodeOf<"isIn">): Written {
  const keys = values.flatMap((value) => (value === null ? [] : (keySql(dialect, x, value) ?? [])));
  const found = keys.length > 0 ? `(${groupKey(x)} IN (${keys.join(", ")}))` : dialect.boolean(false);
  const absent = values.includes(null) ? dialect.boolean(true) : dialect.missing("boolean");
  return asBoolean(choose([[`${x.sql} IS NULL`, absent]], found));
}

function indicator(step: Step, { value }: NodeOf<"indicator">): Written {
  const { dialect } = step;
  const kind = typeof value === "string" ? "text" : "double";
  return asDouble(
    dialect.convert(`(${step.as(step.x, kind)} = ${literalSql(dialect, value, kind)})`, "boolean", "double"),
  );
}

export function comparisonSql(): SqlOf<ComparisonOperations> {
  return { eq: compare, ne: compare, gt: compare, ge: compare, lt: compare, le: compare, isIn, indicator };
}
