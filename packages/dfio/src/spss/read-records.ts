import type { ByteCursor } from "../binary/byte-cursor.ts";
import { ensure } from "../binary/damage.ts";
import type { Hold } from "../binary/heap-budget.ts";
import { COMPRESSION, ELEMENT_BYTES, RECORD, SEGMENT_BYTES, storedBytes } from "./formats.ts";

// Text stays in bytes here, since the record that names its encoding comes last.

/** Pairs of a value and its label. Several variables may share one set. */
export type LabelSet = [value: Uint8Array, label: Uint8Array][];

export interface VariableRecord {
  readonly shortName: Uint8Array;
  /** 0 for a number. */
  readonly width: number;
  /** Where it lies in a row. */
  readonly offset: number;
  readonly format: number;
  readonly label: Uint8Array | undefined;
  /** The first two are the ends of a range, if it has one. */
  readonly missing: Uint8Array[];
  readonly hasRange: boolean;
  readonly labelSets: LabelSet[];
}

/** All that comes before the data. */
export interface Records {
  readonly littleEndian: boolean;
  readonly compression: number;
  readonly bias: number;
  /** Undefined if the writer did not know. */
  readonly rows: number | undefined;
  readonly title: Uint8Array;
  readonly variables: VariableRecord[];
  readonly weight: VariableRecord | undefined;
  /** The contents of the extension records, by subtype. */
  readonly extensions: Map<number, Uint8Array[]>;
  readonly rowBytes: number;
  readonly dataStart: number;
}

export function readRecords(cursor: ByteCursor, hold: Hold): Records {
  const { weightIndex, ...header } = readHeader(cursor);
  /** With a gap for each element that continues a text. */
  const elements: (VariableRecord | undefined)[] = [];
  const extensions = new Map<number, Uint8Array[]>();
  for (let type; (type = cursor.int32()) !== RECORD.end;) {
    if (type === RECORD.variable) elements.push(readVariable(cursor, elements.length * ELEMENT_BYTES, hold));
    else if (type === RECORD.labels) readLabels(cursor, elements, hold);
    else if (type === RECORD.document) cursor.skip(80 * cursor.int32());
    else {
      ensure(type === RECORD.extension, `it has a record of the unknown type ${type}`);
      hold(1);
      const subtype = cursor.int32();
      const content = cursor.take(cursor.uint32() * cursor.uint32());
      if (!extensions.get(subtype)?.push(content)) extensions.set(subtype, [content]);
    }
  }
  cursor.skip(4);
  const variables = elements.filter((variable) => variable !== undefined);
  let rowBytes = 0;
  for (const { offset, width } of variables) {
    ensure(offset === rowBytes, "a text's width does not match its records");
    rowBytes += storedBytes(width);
  }
  ensure(rowBytes === elements.length * ELEMENT_BYTES, "a text's width does not match its records");
  return { ...header, variables, weight: elements[weightIndex - 1], extensions, rowBytes, dataStart: cursor.position };
}

function readHeader(cursor: ByteCursor) {
  cursor.skip(64);
  const layout = cursor.int32();
  cursor.littleEndian = layout === 2 || layout === 3;
  ensure(cursor.littleEndian || layout === 2 << 24 || layout === 3 << 24, "its byte order is unknown");
  cursor.skip(4);
  const [compression, weightIndex, rows, bias] = [cursor.int32(), cursor.int32(), cursor.int32(), cursor.float64()];
  ensure(compression >= COMPRESSION.none && compression <= COMPRESSION.zlib, "its compression is unknown");
  ensure(
    compression === COMPRESSION.none || (Number.isInteger(bias) && bias >= 0 && bias < 256),
    "its bias is not valid",
  );
  cursor.skip(17);
  const title = cursor.take(64);
  cursor.skip(3);
  return {
    littleEndian: cursor.littleEndian,
    compression,
    weightIndex,
    rows: rows > 0 ? rows : undefined,
    bias,
    title,
  };
}

function readVariable(cursor: ByteCursor, offset: number, hold: Hold): VariableRecord | undefined {
  const [width, hasLabel, missingCount, format] = [cursor.int32(), cursor.int32(), cursor.int32(), cursor.int32()];
  ensure(width >= -1 && width <= SEGMENT_BYTES, `a variable has the width ${width}`);
  ensure(Math.abs(missingCount) <= 3 && missingCount !== -1, "a count of missing values is not valid");
  cursor.skip(4);
  const shortName = cursor.take(8);
  const label = hasLabel ? cursor.take(cursor.int32()) : undefined;
  if (label) cursor.skip(-label.length & 3);
  const missing = Array.from({ length: Math.abs(missingCount) }, () => cursor.take(ELEMENT_BYTES));
  if (width < 0) return undefined;
  hold(1);
  return { shortName, width, offset, format, label, missing, hasRange: missingCount < 0 && width === 0, labelSets: [] };
}

function readLabels(cursor: ByteCursor, elements: readonly (VariableRecord | undefined)[], hold: Hold): void {
  const labels: LabelSet = [];
  const count = cursor.counted(cursor.int32(), 16);
  hold(Math.max(count, 1));
  for (let left = count; left > 0; left--) {
    const [value, label] = [cursor.take(ELEMENT_BYTES), cursor.take(cursor.uint8())];
    cursor.skip(-(label.length + 1) & 7);
    labels.push([value, label]);
  }
  ensure(cursor.int32() === RECORD.labelled, "some value labels belong to no variable");
  for (let left = cursor.counted(cursor.int32(), 4); left > 0; left--) {
    const variable = elements[cursor.int32() - 1];
    ensure(variable, "some value labels belong to no variable");
    if (variable.labelSets.at(-1) === labels) continue;
    // Only a variable's one set is shared with others.
    if (variable.labelSets.push(labels) > 1) hold(1 + count + variable.labelSets[0]!.length);
  }
}
