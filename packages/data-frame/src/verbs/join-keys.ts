import { chooseColumns, ColumnSelector, type TypedColumns } from "../choose/selector.ts";
import { commonType, type ColumnType } from "../column/column-type.ts";
import { concatVectors, unifiedType } from "../column/concat.ts";
import { findTexts } from "../column/match-texts.ts";
import { isAllMissing, notNegative, validityOf } from "../column/read.ts";
import type { Storage } from "../column/storage.ts";
import { takeInt32 } from "../column/take.ts";
import { checkSameCoding } from "../column/value-labels.ts";
import { quoted } from "../column/value-text.ts";
import { intVector, type Vector } from "../column/vector.ts";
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
  return pairs.map((pair) => concatVectors(...keyParts(left, right, pair)));
}

/** The same where only equality matters, so that text may stand as numbers. */
export function comparedKeys(left: Table, right: Table, pairs: readonly KeyPair[]): Vector[] {
  return pairs.map((pair) => {
    const [parts, type] = keyParts(left, right, pair);
    return textNumbers(parts[0].storage, parts[1].storage) ?? concatVectors(parts, type);
  });
}

function keyParts(left: Table, right: Table, pair: KeyPair): [parts: readonly [Vector, Vector], type: ColumnType] {
  const parts = [vectorNamed(left, pair[0]), vectorNamed(right, pair[1])] as const;
  const untyped = parts.some((part) => part.type === "float64" && isAllMissing(part));
  return [parts, untyped ? unifiedType(parts) : keyType(pair, ...parts)];
}

/** Two columns of text that are kept as bytes, in the right one's codes. Text that it lacks has the code after its last. */
function textNumbers(left: Storage, right: Storage): Vector | undefined {
  if (left.layout !== "codes" || right.layout !== "codes") return undefined;
  const [sought, known] = [left.dictionary, right.dictionary];
  const length = left.values.length + right.values.length;
  if (!sought.utf8 || !known.utf8 || sought === known || sought.size + known.size > 8 * length) return undefined;
  const found = findTexts(sought.utf8, known.utf8);
  for (let code = 0; code < found.length; code++) if (found[code]! < 0) found[code] = known.size;
  const numbers = new Int32Array(length);
  takeInt32(found, left.values, true, numbers);
  numbers.set(right.values, left.values.length);
  return intVector(numbers, notNegative(numbers));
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
