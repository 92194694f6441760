import { checkChoice, checkOptions, checkString, indexRange } from "@ogive/numeric/internal";
import type { TypedColumns } from "../choose/selector.ts";
import { RowIndex } from "../column/row-index.ts";
import { checkSize } from "../column/storage.ts";
import { rowsWhere, take } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import { deferRows, keepRows, makeTable, type NamedColumn, type Table } from "../frame/table.ts";
import { drop } from "./columns.ts";
import { keyPairs, stackedKeys, type KeyPair } from "./join-keys.ts";
import { countPairs, dropUnmatched, expandMatches, matchMask, matchRows } from "./match-rows.ts";
import { checkRelationship, type Relationship } from "./relationship.ts";

/** Which rows a join keeps. */
export type JoinKind = "inner" | "left" | "right" | "full" | "semi" | "anti" | "cross";

export interface JoinPlan {
  readonly how: JoinKind;
  readonly pairs: readonly KeyPair[];
  readonly suffix: string;
  readonly relationship: Relationship;
}

/** Checks the options of `join`. Without `on`, the keys are the names that both sides have. */
export function planJoin(left: TypedColumns, right: TypedColumns, options: unknown): JoinPlan {
  checkOptions(options, ["on", "how", "suffix", "relationship"], "join");
  const {
    on,
    how: kind = "inner",
    suffix = "_right",
    relationship: expected = "many-to-many",
  } = options as Record<string, unknown>;
  const how = checkChoice(kind, ["inner", "left", "right", "full", "semi", "anti", "cross"], "how");
  if (how === "cross" && on !== undefined)
    throw new TypeError("A cross join pairs every row with every other, so it takes no `on`.");
  const relationship = checkChoice(
    expected,
    ["one-to-one", "one-to-many", "many-to-one", "many-to-many"],
    "relationship",
  );
  if (how === "cross" && relationship !== "many-to-many")
    throw new TypeError("A cross join has no keys, so it takes no `relationship`.");
  const pairs = how === "cross" ? [] : keyPairs(left, on ?? [...left.keys()].filter((name) => right.has(name)), "on");
  if (how !== "cross" && pairs.length === 0)
    throw new RangeError('join needs a key: name one in `on`, or pass { how: "cross" }.');
  return { how, pairs, suffix: checkString(suffix, "suffix"), relationship };
}

/** The left columns, then the right ones with the suffix on any name that the left has. */
export function sideBySide(left: Table, right: Table, suffix: string): Table {
  const added = Array.from(right.columns, ([name, column]): NamedColumn => [
    left.columns.has(name) ? name + suffix : name,
    column,
  ]);
  return makeTable([...left.columns, ...added], left);
}

export function join(left: Table, right: Table, options: unknown): Table {
  const { how, pairs, suffix, relationship } = planJoin(left.columns, right.columns, options);
  const { matches, next } = matchRows(left, right, pairs);
  checkRelationship(relationship, [left, right], pairs, { matches, next });
  if (how === "semi" || how === "anti") return keepRows(left, rowsWhere(matchMask(matches, how === "semi")));

  const rest = drop(
    right,
    pairs.map(([, name]) => name),
  );
  const keepsLeft = how === "left" || how === "full";
  let leftRows: Int32Array | undefined;
  let rightRows = matches;
  if (next) {
    const total = countPairs(matches, next, keepsLeft);
    checkSize(
      total,
      left.columns.size + rest.columns.size,
      "join",
      how === "cross" ? "" : " Are the keys repeated on both sides?",
    );
    [leftRows, rightRows] = expandMatches(matches, next, keepsLeft, total);
  } else if (!keepsLeft && matches.includes(-1)) {
    [leftRows, rightRows] = dropUnmatched(matches);
  }
  if (how !== "right" && how !== "full") {
    return sideBySide(
      leftRows ? deferRows(left, RowIndex.of(leftRows, false)) : left,
      deferRows(rest, RowIndex.of(rightRows, keepsLeft && rightRows.includes(-1))),
      suffix,
    );
  }
  const lonely = unmatchedRows(rightRows, right.nrow);
  const keys = stackedKeys(left, right, pairs);
  const keyColumns = new Map(pairs.map(([name], i) => [name, keys[i]!]));
  const leftSide = withLonelyRows(left, leftRows ?? indexRange(0, left.nrow), lonely, keyColumns);
  return sideBySide(leftSide, deferRows(rest, RowIndex.of(appended(rightRows, lonely), true)), suffix);
}

function appended(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function unmatchedRows(matched: Int32Array, nrow: number): Int32Array {
  const lonely = new Uint8Array(nrow).fill(1);
  for (let i = 0; i < matched.length; i++) if (matched[i]! >= 0) lonely[matched[i]!] = 0;
  return rowsWhere(lonely);
}

/** The left rows, and after them a row for each unmatched right row that has only that row's keys. */
function withLonelyRows(
  left: Table,
  rows: Int32Array,
  lonely: Int32Array,
  stacked: ReadonlyMap<string, Vector>,
): Table {
  const ownRows = appended(rows, new Int32Array(lonely.length).fill(-1));
  const keyRows = appended(
    rows,
    lonely.map((row) => left.nrow + row),
  );
  const columns = new Map(deferRows(left, RowIndex.of(ownRows, lonely.length > 0)).columns);
  for (const [name, key] of stacked) columns.set(name, take(key, keyRows, false));
  return makeTable(columns, { nrow: ownRows.length, title: left.title });
}
