import { didYouMean, indexRange } from "@ogive/numeric/internal";
import { cast } from "../column/cast.ts";
import { validityOf } from "../column/read.ts";
import type { CodeStorage } from "../column/storage.ts";
import { rowsWhere, take, takeInt32, withoutUnusedCodes } from "../column/take.ts";
import { quoted, quotedList } from "../column/value-text.ts";
import { intVector, textVector, type Vector } from "../column/vector.ts";
import { groupRows, groupSizes } from "../order/group-rows.ts";
import type { Groups } from "../order/groups.ts";
import { Slots } from "../order/slots.ts";
import { orderKeys } from "./order-keys.ts";

/** A categorical. Any other column becomes one with its values in sorted order. */
export type Categories = Vector & { readonly storage: CodeStorage };

export function categoriesOf(vector: Vector): Categories {
  return cast(vector, "categorical") as Categories;
}

/** The same values, with the levels in the order of their keys. Ties keep their order. */
function sortedBy(x: Categories, keys: ArrayLike<number>): Vector {
  const { values, dictionary } = x.storage;
  const order = Array.from(indexRange(0, dictionary.size)).sort(
    (a, b) => +(keys[a]! > keys[b]!) - +(keys[a]! < keys[b]!),
  );
  const positions = new Int32Array(order.length);
  order.forEach((code, position) => (positions[code] = position));
  const levels = order.map((code) => dictionary.get(code));
  return { ...textVector(takeInt32(positions, values), levels, "categorical"), ordered: x.ordered };
}

/** A slot for each level, over the given rows, none of which is missing. */
function levelSlots({ storage: { values, dictionary } }: Categories, rows: Int32Array): Slots {
  const ids = takeInt32(values, rows, false);
  const firstRows = new Int32Array(dictionary.size).fill(-1);
  for (let row = ids.length - 1; row >= 0; row--) firstRows[ids[row]!] = row;
  return new Slots({ ids, count: dictionary.size, firstRows });
}

function completeRows(x: Categories, by: Vector = x): Int32Array {
  const [own, other] = [validityOf(x.storage), validityOf(by.storage)];
  return rowsWhere(new Uint8Array(x.storage.values.length).map((_, row) => (own?.[row] ?? 1) & (other?.[row] ?? 1)));
}

export function inOrder(x: Categories): Vector {
  return sortedBy(
    x,
    Array.from(levelSlots(x, completeRows(x)).firstRows, (row) => (row < 0 ? Infinity : row)),
  );
}

export function byFrequency(x: Categories): Vector {
  return sortedBy(
    x,
    levelSlots(x, completeRows(x)).sizes.map((size) => -size),
  );
}

/** As in forcats, a level with no statistic counts as greater than any other. */
export function reorder(
  x: Categories,
  by: Vector,
  statistic: (values: Vector, slots: Slots) => Vector,
  descending: boolean,
): Vector {
  const rows = completeRows(x, by);
  const slots = levelSlots(x, rows);
  const keys = orderKeys(statistic(take(by, rows, false), slots));
  const sign = descending ? -1 : 1;
  return sortedBy(
    x,
    keys.map((key, code) => sign * (slots.firstRows[code]! < 0 || key !== key ? Infinity : key)),
  );
}

/** The levels with some of them moved to the front. */
export function relevelled(levels: readonly string[], first: readonly string[]): string[] {
  const unknown = first.find((level) => !levels.includes(level));
  if (unknown === undefined) return [...new Set([...first, ...levels])];
  const advice = didYouMean(unknown, levels) || ` The levels are ${quotedList(levels)}.`;
  throw new RangeError(`relevel finds no level ${quoted(unknown)}.${advice}`);
}

export function relevel(x: Vector, first: readonly string[]): Vector {
  const levels = categoriesOf(x).storage.dictionary.toArray();
  // With no values and no levels, there is nothing for a name to be a misspelling of.
  return cast(x, "categorical", { levels: relevelled(levels.length > 0 ? levels : first, first) });
}

export function dropLevels(x: Categories): Vector {
  return { ...x, storage: withoutUnusedCodes(x.storage) };
}

/** In each group, keeps the `n` commonest levels and any that tie with the last of them. */
export function lump(x: Categories, n: number, other: string, groups: Groups): Vector {
  const { values, dictionary } = x.storage;
  const pairs = groupRows([intVector(groups.ids), x], values.length, "any");
  const sizes = groupSizes(pairs.ids, pairs.count);
  const [groupOf, levelOf] = [takeInt32(groups.ids, pairs.firstRows), takeInt32(values, pairs.firstRows)];
  const counts = Array.from({ length: groups.count }, (): number[] => []);
  sizes.forEach((size, pair) => levelOf[pair]! >= 0 && counts[groupOf[pair]!]!.push(size));
  // Where fewer than n levels occur, those that do not occur tie for the last place.
  const least = counts.map((own) => own.sort((a, b) => b - a)[n - 1] ?? 0);
  if (
    counts.every((own, group) => least[group] === 0 || (own.length === dictionary.size && own.at(-1)! >= least[group]!))
  )
    return x;

  const isKept = (pair: number) => sizes[pair]! >= least[groupOf[pair]!]!;
  const kept = new Uint8Array(dictionary.size);
  levelOf.forEach((code, pair) => code >= 0 && isKept(pair) && (kept[code] = 1));
  const levels: string[] = [];
  const positions = Int32Array.from(kept, (keep, code) =>
    keep && dictionary.get(code) !== other ? levels.push(dictionary.get(code)) - 1 : -1,
  );
  const codes = levelOf.map((code, pair) =>
    code < 0 ? -1 : isKept(pair) && positions[code]! >= 0 ? positions[code]! : levels.length,
  );
  return { ...textVector(takeInt32(codes, pairs.ids, false), [...levels, other], "categorical"), ordered: x.ordered };
}
