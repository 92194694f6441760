import { ensure, partOf, viewOf } from "../binary/damage.ts";
import type { FileText } from "../labelled/file-text.ts";
import { formatName, type DataSet, type SasVariable } from "./data-set.ts";

export const RECORD = 80;

const HEADING = /^HEADER RECORD\*{7}(\w+) *HEADER RECORD!{7}(.*)/s;

/** The heading that a record is, if it is one: its name, and the counts after that. */
export function headingAt(bytes: Uint8Array, at: number): { name: string; counts: string } | undefined {
  if (bytes[at] !== 72 || bytes[at + 13] !== 42) return undefined;
  const [, name, counts] = HEADING.exec(String.fromCharCode(...bytes.subarray(at, at + RECORD))) ?? [];
  return name === undefined ? undefined : { name, counts: counts! };
}

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** What a member's records say, from its heading to that of its rows. */
export function readMemberHead(
  bytes: Uint8Array,
  text: FileText,
  countVariables: (count: number) => void,
): Pick<DataSet, "name" | "label" | "variables" | "rowLength"> & { declaredRows: number } {
  const view = viewOf(bytes);
  const field = (at: number, length: number) => text.padded(partOf(bytes, at, length));
  const member = headingAt(bytes, 0)!;
  const isLong = member.name === "MEMBV8";
  const entryLength = Number(member.counts.slice(26, 30));
  const count = Number(headingAt(bytes, 4 * RECORD)?.counts.slice(0, 10));
  ensure((entryLength === 140 || entryLength === 136) && count >= 0, "a data set's heading is malformed");
  const entriesEnd = 5 * RECORD + Math.ceil((count * entryLength) / RECORD) * RECORD;
  ensure(entriesEnd < bytes.length, "some of its variables are not described");
  countVariables(count);

  let rowLength = 0;
  const variables = Array.from({ length: count }, (_, i): Mutable<SasVariable> => {
    const at = 5 * RECORD + i * entryLength;
    const width = view.getUint16(at + 4);
    return {
      name: (isLong && field(at + 88, 32)) || field(at + 8, 8),
      label: field(at + 16, 40),
      format: formatName(field(at + 56, 8)),
      isText: view.getUint16(at) === 2,
      offset: (rowLength += width) - width,
      width,
    };
  });

  // Labels of more than 40 bytes, and in LABELV9 formats of more than 8.
  const more = headingAt(bytes, entriesEnd);
  ensure(more, "some of its variables are not described");
  const parts = more.name === "LABELV9" ? 4 : more.name === "LABELV8" ? 2 : 0;
  for (let left = parts && parseInt(more.counts), at = entriesEnd + RECORD; left > 0; left--) {
    const variable = variables[view.getUint16(at) - 1];
    ensure(variable, "a label belongs to no variable");
    const lengths = Array.from({ length: parts }, (_, i) => view.getUint16(at + 2 + 2 * i));
    at += 2 + 2 * parts;
    const [, label, format] = lengths.map((length) => field((at += length) - length, length));
    if (label) variable.label = label;
    if (format) variable.format = formatName(format);
  }

  const declared = isLong ? parseInt(headingAt(bytes, bytes.length - RECORD)!.counts) : 0;
  return {
    name: field(2 * RECORD + 8, isLong ? 32 : 8),
    label: field(3 * RECORD + 32, 40),
    variables,
    rowLength,
    declaredRows: declared || 0,
  };
}
