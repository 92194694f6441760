import { chooseColumns, ColumnSelector, type TypedColumns } from "../choose/selector.ts";
import { commonType, type ColumnType } from "../column/column-type.ts";
import { concatVectors, unifiedType } from "../column/concat.ts";
import { isAllMissing, validityOf } from "../column/read.ts";
import { checkSameCoding } from "../column/value-labels.ts";
import { quoted } from "../column/value-text.ts";
import type { Vector } from "../column/vector.ts";
import type { ColumnInfo } from "../expression/value-info.ts";
import { entriesOf, vectorNamed, type Table } from "../frame/table.ts";
import { denseLimit, groupByWords } from "../order/group-rows.ts";
import { packedWords } from "../order/sort-rows.ts";
import { checkColumnUnits } from "../units/column-units.ts";

export type KeyPair = readonly [left: string, right: string];

/** The pairs of names in `on`, which chooses among the left columns, or is an object from left names to right ones. */
export function keyPairs(left: TypedColumns, on: unknown, option: string): KeyPair[] {
  return typeof on === "object" && on !== null && !Array.isArray(on) && !(on instanceof ColumnSelector)
    ? entriesOf<string>(on, option)
    : chooseColumns(left, on, option).map((name) => [name, name]);
}

/** The type in which two key columns are compared. It throws if they are unlike in type, unit or coding. */
export function keyType([leftName, rightName]: KeyPair, left: ColumnInfo, right: ColumnInfo): ColumnType {
  const types = [left.type, right.type];
  const type = commonType(left.type, right.type);
  // Floats do not tell big integers apart, and an object equals only itself.
  if (!type || (left.type !== right.type && (type === "object" || (types.includes("bigint") && type !== "bigint")))) {
    throw new TypeError(
      `Cannot join ${quoted(leftName)} (${left.type}) with ${quoted(rightName)} (${right.type}). Cast one of them first.`,
    );
  }
  checkColumnUnits([left, right], "join");
  checkSameCoding([left, right], "join");
  return type;
}

/** Each pair of key columns as one column, with the left rows and then the right ones. */
export function stackedKeys(left: Table, right: Table, pairs: readonly KeyPair[]): Vector[] {
  return pairs.map((pair) => {
    const parts = [vectorNamed(left, pair[0]), vectorNamed(right, pair[1])] as const;
    const untyped = parts.some((part) => part.type === "float64" && isAllMissing(part));
    return concatVectors(parts, untyped ? unifiedType(parts) : keyType(pair, ...parts));
  });
}

/** A number from `min` up to `min + span` for each row, which is the same wherever the keys are. */
export interface KeyNumbers {
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly min: number;
  readonly span: number;
  /** 1 for each right row that has all of its keys. The others match nothing. */
  readonly matchable: Uint8Array;
}

export function numberKeys(left: Table, right: Table, keys: readonly Vector[]): KeyNumbers {
  const length = left.nrow + right.nrow;
  const words = [...packedWords(keys.map((vector) => ({ vector, direction: "any" })))];
  let word = words[0];
  if (!word || words.length > 1 || word.span > denseLimit(length)) {
    const { ids, count } = groupByWords(words, length);
    word = { values: ids, min: 0, span: count };
  }
  const matchable = new Uint8Array(right.nrow).fill(1);
  for (const { storage } of keys) {
    const valid = validityOf(storage)?.subarray(left.nrow);
    if (valid) for (let row = 0; row < valid.length; row++) matchable[row]! &= valid[row]!;
  }
  return { ...word, left: word.values.subarray(0, left.nrow), right: word.values.subarray(left.nrow), matchable };
}
