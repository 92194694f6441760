import { descriptionOf, type Description } from "./metadata.ts";
import { hasSurplusText, withOwnStrings } from "./own-strings.ts";
import { isAllMissing, levelsOf } from "./read.ts";
import type { RowIndex } from "./row-index.ts";
import { describedAs, lengthOf, type Vector } from "./vector.ts";

/** A column's values as they lie: in `source`, at the rows of `index` if there is one. */
export interface Location {
  readonly source: Vector;
  readonly index?: RowIndex | undefined;
}

/** A column whose values are gathered from its source when they are first read. It has no `storage` to read by mistake. */
export interface LateColumn extends Omit<Vector, "storage"> {
  /** Once the values are gathered, this is their own vector, and the source is let go. */
  location: Location;
  scans: number;
}

/** A column as a table holds it. */
export type HeldColumn = Vector | LateColumn;

/** A column with under this share of its source's rows is gathered at once, so that it does not keep the source alive. */
const SMALL_SHARE = 1 / 16;

/** After this many passes through its index, a column is likely to be read often enough to be worth gathering. */
const MOST_SCANS = 4;

export function locationOf(column: HeldColumn): Location {
  return "location" in column ? column.location : { source: column };
}

/** Where to find the values for one pass over them, which need not gather them. */
export function scan(column: HeldColumn): Location {
  return locationOf("location" in column && ++column.scans > MOST_SCANS ? toVector(column) : column);
}

export function toVector(column: HeldColumn): Vector {
  if (!("location" in column)) return column;
  const { source, index } = column.location;
  if (index) column.location = { source: index.take(source) };
  return column.location.source;
}

/** The same values with the metadata of `description`. */
export function heldAs(column: HeldColumn, description: Description): HeldColumn {
  const { source, index } = locationOf(column);
  return index ? lateColumn(describedAs(source, description), index) : describedAs(source, description);
}

export function heldLength(column: HeldColumn): number {
  const { source, index } = locationOf(column);
  return index ? index.length : lengthOf(source);
}

export function heldLevels(column: HeldColumn): string[] | undefined {
  return levelsOf(locationOf(column).source);
}

/** Whether two columns are the same rows of the same memory. */
export function shareValues(first: HeldColumn, second: HeldColumn | undefined): boolean {
  const [a, b] = [locationOf(first), second && locationOf(second)];
  return a.source.storage === b?.source.storage && a.index === b.index;
}

/** `isAllMissing` for doubles, which seldom has to gather them. */
export function hasNoValues(column: HeldColumn): boolean {
  const { source, index } = locationOf(column);
  if (index && source.storage.layout === "float64") {
    const { values } = source.storage;
    return index.rows().every((row) => row < 0 || Number.isNaN(values[row]));
  }
  return isAllMissing(toVector(column));
}

/** Gives the location of the rows of `index` in each of a table's columns. Columns that shared an index still do. */
export function rowLocator(index: RowIndex): (column: HeldColumn) => Location & { readonly index: RowIndex } {
  const composed = new Map<RowIndex, RowIndex>();
  return (column) => {
    const { source, index: first } = locationOf(column);
    if (!first) return { source, index };
    if (!composed.has(first)) composed.set(first, first.followedBy(index));
    return { source, index: composed.get(first)! };
  };
}

/** The rows at a location, gathered now if they are few beside the source, its text or the `nrow` that they were chosen from. */
export function holdRows({ source, index }: Location & { readonly index: RowIndex }, nrow: number): HeldColumn {
  const areFew = index.length < SMALL_SHARE * Math.max(nrow, lengthOf(source)) || hasSurplusText(source, index.length);
  return areFew ? withOwnStrings(index.take(source)) : lateColumn(source, index);
}

export function lateColumn(source: Vector, index: RowIndex): LateColumn {
  const { type, ordered } = source;
  return Object.assign(descriptionOf(source), { type, ordered, location: { source, index }, scans: 0 });
}
