import {
  compareCodes,
  Interner,
  lengthOf,
  textVector,
  valueText,
  type ColumnType,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Doubt } from "../binary/numbers.ts";
import { CodedLevels, type Code, type CodedLevel } from "./coded-levels.ts";
import { sharedBy } from "./shared-by.ts";
import type { TaggedMissing } from "./variable.ts";

type Level = Omit<CodedLevel, "name">;

interface Coding {
  /** Those of the levels before the tags. */
  readonly codes: Interner<Code>;
  readonly levels: CodedLevels;
  /** A level that has its code after its label, if any has. */
  readonly repeated: string | undefined;
}

const shared = /* @__PURE__ */ sharedBy<Coding>();

/** Codes from 0 to below this are looked up in an array. */
const SMALL_CODES = 1024;
const UNKNOWN = -2;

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
  const unlabelled = new Interner<Code>();
  const check = (code: Code) => (labels.has(code) ? 0 : always ? unlabelled.add(code) : UNKNOWN);
  if (!lookUp(vector, check, undefined)) return undefined;
  const tags = tagLevels(tagged);
  const make = () => codingOf(labels, unlabelled.values, [...tags.values()], vector.type);
  const { codes, levels, repeated } =
    unlabelled.values.length > 0 ? make() : shared(labels, JSON.stringify([vector.type, ...tags]), make);
  if (repeated !== undefined)
    doubt("repeated-label", `has one label for several codes, which stay apart as levels such as ${quoted(repeated)}`);
  const { storage } = vector;
  const positions =
    storage.layout === "int32" || storage.layout === "codes" ? storage.values : new Int32Array(lengthOf(vector));
  lookUp(vector, (code) => codes.find(code), positions);
  const order = [...tags.keys()];
  tagged?.tags?.forEach((tag, row) => tag > 0 && (positions[row] = codes.values.length + order.indexOf(tag)));
  return textVector(positions, levels, "categorical");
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

/** The tags that some row or some label has, in order, by character code. */
function tagLevels(tagged: TaggedMissing | undefined): Map<number, Level> {
  const used = new Set([...new Set(tagged?.tags), ...(tagged?.labels?.keys() ?? [])]);
  const tags = [...used].filter((tag) => tag > 0).sort((a, b) => a - b);
  return new Map(tags.map((tag) => [tag, { code: `.${String.fromCharCode(tag)}`, label: tagged?.labels?.get(tag) }]));
}

/** Levels that would have one name stay apart, each with its code after it. */
function codingOf(
  labels: ReadonlyMap<Code, string>,
  unlabelled: readonly Code[],
  tags: readonly Level[],
  type: ColumnType,
): Coding {
  const codes = new Interner([...labels.keys(), ...unlabelled].sort(compareCodes));
  const levels = [...codes.values.map((code) => ({ code, label: labels.get(code) })), ...tags];
  const codeText = ({ code }: Level) => (typeof code === "string" ? code : valueText(code, type));
  const plainName = (level: Level) => level.label ?? codeText(level);
  const counts = new Map<string, number>();
  for (const name of levels.map(plainName)) counts.set(name, (counts.get(name) ?? 0) + 1);
  let repeated: string | undefined;
  const named = levels.map((level) => {
    let name = plainName(level);
    if (counts.get(name) === 1) return { ...level, name };
    do name = `${name} (${codeText(level)})`;
    while (counts.has(name));
    counts.set(name, 0);
    repeated ??= name;
    return { ...level, name };
  });
  return { codes, levels: new CodedLevels(named), repeated };
}
