import { levelsOf, valueReader, valueText, type Vector } from "@ogive/data-frame/internal";
import { checkChoice, didYouMean, quoted, showValue } from "@ogive/numeric/internal";
import { isMissingLevel } from "../spec/names.ts";
import type { Sort } from "./options.ts";
import { type Factor, type Group, groupsOf } from "./variables.ts";

/** What `"ascending"` and `"descending"` compare: a number for the rows of each level. */
export type SortKey = (level: Group) => number;

/** Throws for what is neither a list nor the name of an order. */
export function checkSort(sort: Sort): Sort {
  return Array.isArray(sort)
    ? sort
    : checkChoice(sort as Sort & string, ["ascending", "descending", "reverse", "appearance"], "sort");
}

/** The places of the listed levels. A level is named by its label or by its value in the column. */
function listedPlaces(list: readonly unknown[], factor: Factor, vector: Vector, groups: Group[]): number[] {
  const [read, places] = [valueReader(vector), new Map<string | null, number>()];
  const textOf = (value: unknown): string | null => (value === null ? null : valueText(value, vector.type));
  factor.levels.forEach((level, place) => places.set(level, place));
  groups.forEach(({ rows }, place) => places.set(textOf(read(rows![0]!)), place));
  // A level of the column that no row has may be listed, so that one list serves every subset.
  const declared: readonly unknown[] = levelsOf(vector) ?? [];
  return list.flatMap((level) => {
    const place = places.get(textOf(level));
    if (place !== undefined) return place;
    if (level === null || declared.includes(String(level))) return [];
    const hint = didYouMean(String(level), factor.levels);
    throw new RangeError(`sort lists ${showValue(level)}, which is not a level of ${quoted(factor.title)}.${hint}`);
  });
}

/** The places of the levels in their new order. */
function orderOf(sort: Sort, factor: Factor, vector: Vector, key: SortKey | undefined): number[] {
  const groups = groupsOf(factor);
  const places = factor.levels.map((_, place) => place);
  if (Array.isArray(sort)) return [...new Set([...listedPlaces(sort, factor, vector, groups), ...places])];
  if (sort === "reverse") return places.reverse();
  const firstRow: SortKey = ({ keys, rows }) => (isMissingLevel(keys[factor.key]) ? NaN : rows![0]!);
  const by = sort === "appearance" ? firstRow : key;
  if (!by) return places;
  const values = groups.map((group) => (sort === "descending" ? -by(group) : by(group)));
  const isLast = (place: number): number => Number(Number.isNaN(values[place]));
  return places.sort((a, b) => isLast(a) - isLast(b) || values[a]! - values[b]! || 0);
}

/** A factor with its levels in the order that `sort` asks for. Without `key`, the chart sorts by its own heights. */
export function sortedFactor(factor: Factor, vector: Vector, sort: Sort, key: SortKey | undefined): Factor {
  const order = orderOf(sort, factor, vector, key);
  const ranks = new Int32Array(order.length);
  order.forEach((place, rank) => (ranks[place] = rank));
  const levels = order.map((place) => factor.levels[place]!);
  return { ...factor, levels, unsorted: factor.levels, ids: factor.ids.map((id) => ranks[id]!) };
}
