import {
  Evaluator,
  groupRows,
  isCompoundType,
  type Table,
  take,
  takeInt32,
  valuesOf,
  valueText,
  type Vector,
} from "@ogive/data-frame/internal";
import { once, quoted } from "@ogive/numeric/internal";
import type { Groups } from "./absorb/groups.ts";
import type { EffectTerm } from "./formula.ts";

/** An absorbed effect on the rows of a fit. Its groups are in no particular order, and none is empty. */
export interface Effect extends EffectTerm, Groups {
  /** For each key, its value in each group. */
  keyValues(): Vector[];
}

function keysOn({ label, keys }: EffectTerm, table: Table): Vector[] {
  const evaluator = new Evaluator(table);
  const vectors = keys.map((key) => evaluator.evaluate(key));
  if (!vectors.some(({ type }) => isCompoundType(type))) return vectors;
  throw new TypeError(`${quoted(label)} holds lists or records, and so names no groups.`);
}

export function effectOn(term: EffectTerm, table: Table, rows: Int32Array | undefined): Effect {
  const keys = keysOn(term, table);
  const used = rows ? keys.map((key) => take(key, rows, false)) : keys;
  const { ids, count, firstRows } = groupRows(used, rows?.length ?? table.nrow, "any");
  return { ...term, ids, count, keyValues: valuesAt(keys, rows ? takeInt32(rows, firstRows) : firstRows) };
}

function valuesAt(keys: readonly Vector[], rows: Int32Array): Effect["keyValues"] {
  return once(() => keys.map((key) => take(key, rows, false)));
}

/** On some of its rows, with the groups that are left. */
export function effectWithin({ ids: all, count, keyValues, ...term }: Effect, kept: Int32Array): Effect {
  const ids = takeInt32(all, kept);
  const numbers = new Int32Array(count).fill(-1);
  const old = new Int32Array(count);
  let left = 0;
  for (let i = 0; i < ids.length; i++) {
    const group = ids[i]!;
    if (numbers[group]! < 0) old[(numbers[group] = left++)] = group;
    ids[i] = numbers[group]!;
  }
  return { ...term, ids, count: left, keyValues: once(() => valuesAt(keyValues(), old.subarray(0, left))()) };
}

/** The groups in the order of their keys. */
export function sortedGroups({ keyValues, count }: Effect): Int32Array {
  return groupRows(keyValues(), count).firstRows;
}

/** For each row, the text of each key. It is `undefined` if one is missing. */
function textsOf(keys: readonly Vector[]): (string[] | undefined)[] {
  const columns = keys.map((key) => valuesOf(key) as unknown[]);
  return columns[0]!.map((_, i) =>
    columns.some((values) => values[i] === null)
      ? undefined
      : columns.map((values, k) => valueText(values[i], keys[k]!.type)),
  );
}

/** As in fixest, the values of a combination are joined by "_". */
export function groupLabels(effect: Effect): string[] {
  return textsOf(effect.keyValues()).map((texts) => texts!.join("_"));
}

/** Finds the group of each new row: -1 if a key is missing or the fit has no such group. `unknown` counts the latter. */
export function groupFinder(effect: Effect): (table: Table) => { ids: Int32Array; unknown: number } {
  const known = once(() => new Map(textsOf(effect.keyValues()).map((texts, group) => [JSON.stringify(texts), group])));
  return (table) => {
    const { ids, keyValues } = effectOn(effect, table, undefined);
    const texts = textsOf(keyValues());
    const groups = Int32Array.from(texts, (each) => known().get(JSON.stringify(each)) ?? -1);
    const unknown = ids.reduce((count, id) => count + Number(groups[id]! < 0 && texts[id] !== undefined), 0);
    return { ids: takeInt32(groups, ids), unknown };
  };
}
