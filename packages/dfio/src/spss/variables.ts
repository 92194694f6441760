import { ByteCursor } from "../binary/byte-cursor.ts";
import { ensure, viewOf } from "../binary/damage.ts";
import type { Hold } from "../binary/heap-budget.ts";
import type { Code } from "../labelled/coded-levels.ts";
import { paddedEnd, type FileText } from "../labelled/file-text.ts";
import { sharedBy } from "../labelled/shared-by.ts";
import type { Variable } from "../labelled/variable.ts";
import { EXTENSION, SEGMENT_BYTES, segmentWidths, storedBytes } from "./formats.ts";
import type { LabelSet, Records, VariableRecord } from "./read-records.ts";

/** A variable as users know it: with its long name, and with the segments of a very long text joined. */
export interface SpssVariable extends VariableRecord {
  readonly name: string;
}

const [TAB, EQUALS] = [9, 61];
const shared = /* @__PURE__ */ sharedBy<ReadonlyMap<Code, string>>();

export function variablesOf(records: Records, text: FileText, hold: Hold): SpssVariable[] {
  const longNames = pairsIn(records, EXTENSION.longNames, hold);
  const longWidths = pairsIn(records, EXTENSION.longWidths, hold);
  const variables: SpssVariable[] = [];
  for (let i = 0; i < records.variables.length;) {
    const record = records.variables[i]!;
    const key = keyOf(record.shortName);
    const longWidth = record.width === SEGMENT_BYTES ? longWidths.get(key)?.shift() : undefined;
    const width = longWidth ? Number(text.padded(longWidth)) : record.width;
    ensure(Number.isInteger(width) && width >= record.width && width < 100_000, "a long text's width is not valid");
    for (const segment of segmentWidths(width)) {
      const own = records.variables[i++]?.width;
      const fits = own !== undefined && own >= segment && storedBytes(own) === storedBytes(segment);
      ensure(fits, "a long text's width does not match its segments");
    }
    variables.push({ ...record, width, name: text.padded(longNames.get(key)?.shift() ?? record.shortName) });
  }
  addToLongTexts(variables, records, text, hold);
  holdCopies(variables, hold);
  return variables;
}

/** Variables that share a set of labels need a copy of it for each way in which they declare missing values. */
function holdCopies(variables: readonly SpssVariable[], hold: Hold): void {
  const ways = new Map<LabelSet, Set<string>>();
  for (const { labelSets, missing, hasRange } of variables) {
    const [labels] = labelSets;
    if (!labels) continue;
    const [seen = new Set<string>(), way] = [ways.get(labels), `${hasRange} ${missing.join(" ")}`];
    if (!seen.has(way)) hold(labels.length);
    ways.set(labels, seen.add(way));
  }
}

/** A short name may be cut inside a character, so it is compared as bytes. */
function keyOf(name: Uint8Array): string {
  const bytes = name.subarray(0, Math.min(paddedEnd(name, 0, name.length), 64));
  return String.fromCharCode(...bytes).replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** The values of a record such as `A=1⇥B=2`, by short name, which some writers repeat. */
function pairsIn({ extensions }: Records, subtype: number, hold: Hold): Map<string, Uint8Array[]> {
  const pairs = new Map<string, Uint8Array[]>();
  for (const bytes of extensions.get(subtype) ?? []) {
    for (let start = 0, end; start < bytes.length; start = end + 1) {
      end = bytes.indexOf(TAB, start);
      if (end < 0) end = bytes.length;
      const pair = bytes.subarray(start, end);
      const equals = pair.indexOf(EQUALS);
      if (equals < 0) continue;
      hold(1);
      const [key, value] = [keyOf(pair.subarray(0, equals)), pair.subarray(equals + 1)];
      if (!pairs.get(key)?.push(value)) pairs.set(key, [value]);
    }
  }
  return pairs;
}

/** Texts of more than 8 bytes have their value labels and missing values in records of their own. */
function addToLongTexts(
  variables: SpssVariable[],
  { extensions, littleEndian }: Records,
  text: FileText,
  hold: Hold,
): void {
  const texts = variables.filter(({ width }) => width > 0);
  const byName = new Map(texts.map((variable) => [variable.name.toLowerCase(), variable]));
  const byShortName = new Map(texts.map((variable) => [keyOf(variable.shortName), variable]));
  const forEachEntry = (subtype: number, read: (cursor: ByteCursor, variable: SpssVariable | undefined) => void) => {
    for (const bytes of extensions.get(subtype) ?? []) {
      for (const cursor = new ByteCursor(bytes, littleEndian); cursor.remaining > 0;) {
        const name = cursor.take(cursor.int32());
        read(cursor, byName.get(text.padded(name).toLowerCase()) ?? byShortName.get(keyOf(name)));
      }
    }
  };
  forEachEntry(EXTENSION.longLabels, (cursor, variable) => {
    cursor.skip(4);
    const length = cursor.counted(cursor.int32(), 8);
    hold(1 + length);
    const labels: LabelSet = Array.from({ length }, () => [cursor.take(cursor.int32()), cursor.take(cursor.int32())]);
    variable?.labelSets.push(labels);
  });
  forEachEntry(EXTENSION.longMissing, (cursor, variable) => {
    const [count, length] = [cursor.uint8(), cursor.int32()];
    hold(count);
    for (let i = 0; i < count; i++) {
      // Old versions of PSPP and ReadStat repeat the length before each value.
      if (i > 0 && cursor.int32() !== length) cursor.seek(cursor.position - 4);
      const value = cursor.take(length);
      variable?.missing.push(value);
    }
  });
}

/** A variable's label, value labels and missing values. */
export function describe(variable: SpssVariable, littleEndian: boolean, text: FileText): Omit<Variable, "vector"> {
  const { width, labelSets } = variable;
  const codeOf = (value: Uint8Array): Code =>
    width > 0 ? text.padded(value) : viewOf(value).getFloat64(0, littleEndian);
  const decodeLabels = () => new Map(labelSets.flat().map(([value, label]) => [codeOf(value), text.padded(label)]));
  const values = variable.missing.map(codeOf);
  const range = variable.hasRange ? (values.splice(0, 2) as [number, number]) : undefined;
  return {
    label: variable.label && text.padded(variable.label),
    valueLabels:
      labelSets.length === 1 ? shared(labelSets[0]!, width > 0 ? "text" : "numbers", decodeLabels) : decodeLabels(),
    missing: range || values.length > 0 ? { values, range } : undefined,
  };
}
