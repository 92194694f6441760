import { didYouMean, quoted, showValue } from "@ogive/numeric/internal";
import type { Axis } from "../protocol/selectable.ts";
import type { SelectorObject } from "../protocol/selector.ts";

const MAX_RESOLUTIONS = 100;

export function isSelectorObject(value: unknown): value is SelectorObject<unknown> {
  return typeof value === "object" && typeof (value as Partial<SelectorObject> | null)?.resolve === "function";
}

/** Asks a selector object what it means, until the answer is something else. */
export function meaningOf(selector: unknown, axis: Axis): unknown {
  let meaning = selector;
  for (let asked = 0; isSelectorObject(meaning); asked++) {
    if (asked === MAX_RESOLUTIONS) throw new RangeError("A selector keeps resolving to another selector object.");
    meaning = meaning.resolve(axis);
  }
  return meaning;
}

/** The extent of an axis as messages give it: `3 rows`. */
export function extentOf({ length, noun = "element" }: Axis): string {
  return `${length} ${noun}${length === 1 ? "" : "s"}`;
}

const nameTables = /* @__PURE__ */ new WeakMap<Axis, Map<string, number>>();

function indexOfName(name: string, axis: Axis): number {
  const { names, noun = "element" } = axis;
  if (!names) throw new TypeError(`Can't select ${quoted(name)} among ${extentOf(axis)} that have no names.`);
  let table = nameTables.get(axis);
  if (!table || names[table.get(name) ?? -1] !== name) {
    nameTables.set(axis, (table = new Map(names.map((known, index) => [known, index] as const).reverse())));
  }
  const index = table.get(name);
  if (index === undefined) throw new RangeError(`No ${noun} ${quoted(name)}.${didYouMean(name, names)}`);
  return index;
}

function indexUpTo(last: number, position: unknown, axis: Axis, role: string): number {
  const meaning = meaningOf(position, axis);
  if (typeof meaning === "string") return indexOfName(meaning, axis);
  if (typeof meaning !== "number")
    throw new TypeError(`${role} must be an integer or a name, not ${showValue(meaning)}.`);
  if (!Number.isInteger(meaning)) throw new RangeError(`${role} must be an integer, not ${meaning}.`);
  const index = meaning < 0 ? meaning + axis.length : meaning;
  if (index < 0 || index > last) throw new RangeError(`${role} ${meaning} is out of range for ${extentOf(axis)}.`);
  return index;
}

/** The index of one position on an axis. */
export function indexOf(position: unknown, axis: Axis): number {
  return indexUpTo(axis.length - 1, position, axis, "Index");
}

/** The index of a range's bound, which may be the length of the axis. */
export function boundOf(position: unknown, axis: Axis): number {
  return indexUpTo(axis.length, position, axis, "Range bound");
}

/** The indices from `start` up to but not including `end`. */
export function indexRange(start: number, end: number, step = 1): Int32Array {
  const indices = new Int32Array(Math.ceil((end - start) / step));
  for (let i = 0; i < indices.length; i++) indices[i] = start + i * step;
  return indices;
}

/** The indices below `length` that are not among `taken`, in order. */
export function complementOf(taken: Int32Array, length: number): Int32Array {
  const isTaken = new Uint8Array(length);
  for (let i = 0; i < taken.length; i++) isTaken[taken[i]!] = 1;
  const rest = new Int32Array(length);
  let count = 0;
  for (let index = 0; index < length; index++) if (!isTaken[index]) rest[count++] = index;
  return rest.subarray(0, count);
}
