import { compareText, Interner, lengthOf, textVector, valueText, type Vector } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Doubt } from "../binary/numbers.ts";
import { CodedLevels, type Code, type CodedLevel } from "./coded-levels.ts";
import type { TaggedMissing } from "./variable.ts";

type Level = Omit<CodedLevel, "name">;

/** Codes from 0 to below this are looked up in an array. */
const SMALL_CODES = 1024;
const UNKNOWN = -2;

export function compareCodes(a: Code, b: Code): number {
  return typeof a === "string" ? compareText(a, b as string) : a - (b as number);
}

/**
 * The categories of a labelled variable, in the order of their codes, with tagged missing values last. A value that has
 * no label is named as itself if `always`, and otherwise there are no categories. They take over the vector's storage.
 */
export function categoriesOf(
  vector: Vector,
  labels: ReadonlyMap<Code, string>,
  tagged: TaggedMissing | undefined,
  always: boolean,
  doubt: Doubt,
): Vector | undefined {
  const codes = new Interner<Code>(labels.keys());
  const isKnown = (code: Code) => (always ? codes.add(code) : labels.has(code) ? 0 : UNKNOWN);
  if (!lookUp(vector, isKnown, undefined)) return undefined;
  const sorted = new Interner(codes.values.toSorted(compareCodes));
  const levels: Level[] = sorted.values.map((code) => ({ code, label: labels.get(code) }));
  const { storage } = vector;
  const positions =
    storage.layout === "int32" || storage.layout === "codes" ? storage.values : new Int32Array(lengthOf(vector));
  lookUp(vector, (code) => sorted.find(code), positions);
  if (tagged) addTags(tagged, levels, positions);
  return textVector(positions, new CodedLevels(named(levels, vector, doubt)), "categorical");
}

/** Writes each row's position by `find`, or -1 where it is missing. It stops and is false as soon as one is unknown. */
function lookUp(vector: Vector, find: (code: Code) => number, positions: Int32Array | undefined): boolean {
  const { storage } = vector;
  const dictionary = storage.layout === "codes" ? storage.dictionary : undefined;
  const known = new Int32Array(dictionary?.size ?? SMALL_CODES).fill(UNKNOWN);
  const { values, valid } = storage as { values: ArrayLike<number>; valid?: Uint8Array };
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    let position: number;
    if (value !== value || (valid && !valid[row]) || (dictionary && value < 0)) position = -1;
    else if ((value | 0) !== value || value < 0 || value >= known.length) position = find(value);
    else if ((position = known[value]!) === UNKNOWN)
      position = known[value] = find(dictionary ? dictionary.get(value) : value);
    if (position === UNKNOWN) return false;
    if (positions) positions[row] = position;
  }
  return true;
}

function addTags({ tags, labels }: TaggedMissing, levels: Level[], positions: Int32Array): void {
  const used = new Uint8Array(256);
  for (const tag of labels?.keys() ?? []) used[tag] = 1;
  tags?.forEach((tag) => (used[tag] = 1));
  const ranks = Int32Array.from(used, (isUsed, tag) =>
    isUsed && tag > 0 ? levels.push({ code: `.${String.fromCharCode(tag)}`, label: labels?.get(tag) }) - 1 : -1,
  );
  tags?.forEach((tag, row) => tag > 0 && (positions[row] = ranks[tag]!));
}

/** Levels that would have one name stay apart, each with its code after it. */
function named(levels: readonly Level[], { type }: Vector, doubt: Doubt): CodedLevel[] {
  const codeText = ({ code }: Level) => (typeof code === "string" ? code : valueText(code, type));
  const plainName = (level: Level) => level.label ?? codeText(level);
  const counts = new Map<string, number>();
  for (const name of levels.map(plainName)) counts.set(name, (counts.get(name) ?? 0) + 1);
  let example: string | undefined;
  const result = levels.map((level) => {
    let name = plainName(level);
    if (counts.get(name) === 1) return { ...level, name };
    do name = `${name} (${codeText(level)})`;
    while (counts.has(name));
    counts.set(name, 0);
    example ??= name;
    return { ...level, name };
  });
  if (example !== undefined)
    doubt("repeated-label", `has one label for several codes, which stay apart as levels such as ${quoted(example)}`);
  return result;
}
