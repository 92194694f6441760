import { ByteWriter, utf8Length } from "../binary/byte-writer.ts";
import { BIAS } from "./bytecode.ts";
import {
  COMPRESSION,
  ELEMENT_BYTES,
  EXTENSION,
  FORMAT,
  RECORD,
  SEGMENT_BYTES,
  segmentWidths,
  storedBytes,
  SYSTEM_MISSING,
} from "./formats.ts";
import type { VariableToWrite } from "./variable-to-write.ts";

export const SPACE = 32;
export const MEASURE = { nominal: 1, ordinal: 2, scale: 3 } as const;

export interface NamedVariable extends VariableToWrite {
  readonly name: string;
  readonly label: string;
  readonly measure: number;
}

/** All that comes before the data. Every text has been checked to fit. */
export function writeRecords(
  variables: readonly NamedVariable[],
  nrow: number,
  title: string,
  compression: number,
): Uint8Array {
  const out = new ByteWriter();
  const elements = variables.reduce((sum, { cellBytes }) => sum + cellBytes / ELEMENT_BYTES, 0);
  out.text(compression === COMPRESSION.zlib ? "$FL3" : "$FL2").field("@(#) SPSS DATA FILE Ogive", 60, SPACE);
  const titleFits = utf8Length(title) <= 64;
  // With no date, the same frame always gives the same bytes.
  out
    .int32(2, elements, compression, 0, nrow)
    .float64(BIAS)
    .text("01 Jan 7000:00:00")
    .field(titleFits ? title : "", 64, SPACE)
    .fill(3);

  const nextShortName = shortNames(variables);
  const keys = variables.map((variable) => writeVariable(out, variable, nextShortName));
  let element = 1;
  for (const variable of variables) {
    if (variable.width <= ELEMENT_BYTES) writeLabels(out, variable, element);
    element += variable.cellBytes / ELEMENT_BYTES;
  }
  if (!titleFits) writeDocument(out, title);
  writeExtensions(out, variables, keys);
  return out.int32(RECORD.end, 0).written();
}

/** Gives names of up to 8 bytes that are no variable's long name. */
function shortNames(variables: readonly NamedVariable[]): () => string {
  const taken = new Set(variables.map(({ name }) => name.toUpperCase()));
  let count = 0;
  return () => {
    while (taken.has(`V${++count}`));
    return `V${count}`;
  };
}

/** Gives the variable's short name. */
function writeVariable(out: ByteWriter, variable: NamedVariable, nextShortName: () => string): string {
  const names = segmentWidths(variable.width).map((width, segment) => {
    const [code, shown, decimals] = variable.format ?? [FORMAT.text, width, 0];
    const format = (code << 16) | (shown << 8) | decimals;
    const label = segment === 0 ? variable.label : "";
    const missing = variable.width <= ELEMENT_BYTES ? variable.missing : undefined;
    const name = nextShortName();
    out
      .int32(RECORD.variable, width, label ? 1 : 0, missing === undefined ? 0 : 1, format, format)
      .field(name, 8, SPACE);
    if (label)
      out
        .int32(utf8Length(label))
        .text(label)
        .fill(-utf8Length(label) & 3, SPACE);
    if (missing !== undefined) out.field(missing, ELEMENT_BYTES, SPACE);
    for (let at = ELEMENT_BYTES; at < storedBytes(width); at += ELEMENT_BYTES)
      out.int32(RECORD.variable, -1, 0, 0, 0, 0).fill(8, SPACE);
    return name;
  });
  return names[0]!;
}

function writeLabels(out: ByteWriter, { valueLabels }: NamedVariable, element: number): void {
  if (!valueLabels?.size) return;
  out.int32(RECORD.labels, valueLabels.size);
  for (const [code, label] of valueLabels) {
    if (typeof code === "string") out.field(code, ELEMENT_BYTES, SPACE);
    else out.float64(code);
    const length = utf8Length(label);
    out
      .unsigned(length, 1)
      .text(label)
      .fill(-(length + 1) & 7, SPACE);
  }
  out.int32(RECORD.labelled, 1, element);
}

/** Notes on the file, in lines of 80 bytes. */
function writeDocument(out: ByteWriter, text: string): void {
  const lines = [""];
  for (const character of text) {
    if (utf8Length(lines.at(-1) + character) > 80) lines.push(character);
    else lines[lines.length - 1] += character;
  }
  out.int32(RECORD.document, lines.length);
  for (const line of lines) out.field(line, 80, SPACE);
}

function writeExtensions(out: ByteWriter, variables: readonly NamedVariable[], keys: readonly string[]): void {
  const extension = (subtype: number, itemBytes: number, write: (content: ByteWriter) => unknown) => {
    const content = new ByteWriter();
    write(content);
    if (content.length > 0)
      out.int32(RECORD.extension, subtype, itemBytes, content.length / itemBytes).bytes(content.written());
  };
  const counted = (content: ByteWriter, text: string) => content.int32(utf8Length(text)).text(text);
  const longTexts = variables.filter(({ width }) => width > ELEMENT_BYTES);

  // A version, no machine, IEEE 754, compressed, little-endian, UTF-8.
  extension(EXTENSION.integers, 4, (content) => content.int32(21, 0, 0, -1, 1, 1, 2, 65_001));
  extension(EXTENSION.floats, 8, (content) =>
    content.float64(SYSTEM_MISSING, Number.MAX_VALUE, SYSTEM_MISSING + 2 ** 971),
  );
  extension(EXTENSION.display, 4, (content) => {
    for (const { measure, width, format } of variables) {
      const [columns, alignment] = format ? [format[1], 1] : [Math.min(Math.max(width, 8), 40), 0];
      segmentWidths(width).forEach(() => content.int32(measure, columns, alignment));
    }
  });
  extension(EXTENSION.longNames, 1, (content) =>
    content.text(variables.map(({ name }, i) => `${keys[i]}=${name}`).join("\t")),
  );
  extension(EXTENSION.longWidths, 1, (content) =>
    variables.forEach(
      ({ width }, i) => width > SEGMENT_BYTES && content.text(`${keys[i]}=${String(width).padStart(5, "0")}\0\t`),
    ),
  );
  extension(EXTENSION.encoding, 1, (content) => content.text("UTF-8"));
  extension(EXTENSION.longLabels, 1, (content) => {
    for (const { name, width, valueLabels } of longTexts) {
      if (!valueLabels?.size) continue;
      counted(content, name).int32(width, valueLabels.size);
      for (const [code, label] of valueLabels) counted(content.int32(width).field(code as string, width, SPACE), label);
    }
  });
  extension(EXTENSION.longMissing, 1, (content) => {
    for (const { name, missing } of longTexts)
      if (missing !== undefined)
        counted(content, name).unsigned(1, 1).int32(ELEMENT_BYTES).field(missing, ELEMENT_BYTES, SPACE);
  });
}
