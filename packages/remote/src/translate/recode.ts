import {
  commonType,
  distinctTexts,
  isTextType,
  type NodeOf,
  recodeKeys,
  type Scalar,
  valueText,
} from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, kindFor, literalSql, type Value } from "../query/value.ts";
import { toText } from "./cast.ts";
import { keySql } from "./key.ts";
import type { Step, Written } from "./step.ts";

/** A result whose values come from any of `sources`, which `write` is given as SQL of one kind. */
export function blend(step: Step, sources: readonly Value[], write: (sqls: string[]) => string): Written {
  const { type } = step.info;
  const wide = sources.some((source) => source.wide);
  const kind = kindFor(type, wide);
  const sqls = sources.map((source) =>
    type === "float32" && typeof source.literal === "number"
      ? step.dialect.double(Math.fround(source.literal))
      : step.as(source, kind),
  );
  const sql = write(sqls);
  if (type !== "categorical") return { sql, kind, wide };
  const typed = sources.filter(({ literal }) => literal !== null);
  const model = typed.find((source) => source.type === type)!;
  if (typed.length === 1) return { sql, kind, levels: model.levels, numbered: model.numbered };
  const lists = [model, ...typed].map(({ levels, literal }) => (typeof literal === "string" ? [literal] : levels));
  if (lists.includes(undefined))
    throw unsupported(step.dialect, "Adding values to a categorical with unlisted levels", "Give cast the levels.");
  const levels = [...new Set(lists.flat() as string[])];
  // A new level has no place in an order.
  return { sql, kind, levels, ordered: step.info.ordered && levels.length === model.levels!.length };
}

function recodedLevels(node: NodeOf<"recode">, keys: readonly Scalar[], { x, dialect }: Step): string[] {
  if (node.categorical) {
    const kept = node.otherwise === undefined ? (x.levels ?? []).filter((level) => !keys.includes(level)) : [];
    return distinctTexts([...node.to, node.otherwise, ...kept]);
  }
  if (!x.levels) throw unsupported(dialect, "recode of a categorical with unlisted levels", "Give cast the levels.");
  const recoded = (level: string | null) =>
    keys.includes(level) ? node.to[keys.lastIndexOf(level)] : node.otherwise === undefined ? level : node.otherwise;
  const levels = [...x.levels, ...(keys.includes(null) ? [null] : [])].map(recoded);
  return distinctTexts(levels);
}

export function recode(step: Step, node: NodeOf<"recode">): Written {
  const { dialect, x, info } = step;
  const kind = kindFor(info.type, x.wide);
  const target = (value: Scalar) =>
    literalSql(dialect, kind === "text" && value !== null ? valueText(value) : value, kind);
  const keys = recodeKeys(node, x.type);
  const branches: [string, string][] = [[`${x.sql} IS NULL`, target(node.to[keys.lastIndexOf(null)] ?? null)]];
  for (const [i, key] of [...keys.entries()].reverse()) {
    const sql = key === null ? undefined : keySql(dialect, x, key);
    if (sql !== undefined) branches.push([`${x.sql} = ${sql}`, target(node.to[i]!)]);
  }
  const levels = info.type === "categorical" ? recodedLevels(node, keys, step) : undefined;
  const result = { kind, levels, wide: x.wide };
  if (node.otherwise !== undefined) return { ...result, sql: choose(branches, target(node.otherwise)) };
  // A value that is kept would be a level, and those are fixed before the query runs.
  const keeps = !node.categorical || x.levels !== undefined;
  if (keeps && isTextType(info.type)) return { ...result, sql: choose(branches, toText(step, x)) };
  if (keeps && commonType(x.type, info.type)) return { ...result, sql: choose(branches, step.as(x, kind)) };
  const unlisted = choose(
    branches.map(([condition]) => [condition, dialect.boolean(false)]),
    dialect.boolean(true),
  );
  return { ...result, sql: guarded(dialect, choose(branches), unlisted, "recode") };
}

export function cut(step: Step, { edges, labels, closed, includeEnds, outside }: NodeOf<"cut">): Written {
  const { dialect, x } = step;
  const value = step.as(x, "double");
  const bounds = edges.map((edge) => dialect.double(x.type === "float32" ? Math.fround(edge) : edge));
  const right = closed === "right";
  const branches = labels.map((label, i): [string, string] => {
    const within = !right && !(includeEnds && i === labels.length - 1) ? "<" : "<=";
    return [`${value} ${within} ${bounds[i + 1]}`, dialect.text(label)];
  });
  const under = `${value} ${right && !includeEnds ? "<=" : "<"} ${bounds[0]}`;
  const over = `${value} ${right || includeEnds ? ">" : ">="} ${bounds.at(-1)}`;
  const interval = choose([[under, dialect.missing("text")], ...branches]);
  const sql = outside === "error" ? guarded(dialect, interval, `(${under} OR ${over})`, "outside") : interval;
  return { sql, kind: "text", levels: labels };
}
