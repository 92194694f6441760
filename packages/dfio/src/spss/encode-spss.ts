import { inColumn, isTextType, toVector, type Table, type Vector } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { utf8Length } from "../binary/byte-writer.ts";
import { rowBlocks } from "../fixed-rows/row-blocks.ts";
import { nameError, type NameFault } from "../labelled/to-write.ts";
import type { Chunks } from "../source/origin.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import { compressRows } from "./bytecode.ts";
import { COMPRESSION, ELEMENT_BYTES } from "./formats.ts";
import { checkSpssText, variableToWrite } from "./variable-to-write.ts";
import { MEASURE, SPACE, writeRecords, type NamedVariable } from "./write-records.ts";
import { packBlocks } from "./zlib-blocks.ts";

const RESERVED = /^(?:all|and|by|eq|ge|gt|le|lt|ne|not|or|to|with)$/i;

export function encodeSav(table: Table): Chunks {
  const { records, data } = encode(table, COMPRESSION.bytecode);
  return (function* () {
    yield records;
    yield* data;
  })();
}

export function encodeZsav(table: Table, { signal }: WriteOptions): Chunks {
  const { records, data } = encode(table, COMPRESSION.zlib);
  return (async function* () {
    yield records;
    yield* packBlocks(data, records.length, signal);
  })();
}

/** Whatever SPSS can't hold throws here, before any of the data is made. */
function encode(
  { columns, nrow, title }: Table,
  compression: number,
): { records: Uint8Array; data: Iterable<Uint8Array> } {
  if (columns.size === 0) throw new RangeError("An SPSS file needs at least one column.");
  checkNames(columns.keys());
  const variables = Array.from(columns, ([name, column]) =>
    inColumn(name, () => namedVariable(name, toVector(column))),
  );
  const records = writeRecords(variables, nrow, checkSpssText(title?.trim() ?? "", "title", Infinity), compression);
  return { records, data: compressedRows(variables, nrow) };
}

function* compressedRows(variables: readonly NamedVariable[], nrow: number): Generator<Uint8Array> {
  const isText = Uint8Array.from(
    variables.flatMap(({ cellBytes, width }) => Array(cellBytes / ELEMENT_BYTES).fill(width > 0)),
  );
  for (const rows of rowBlocks(variables, nrow, SPACE)) yield compressRows(rows, isText);
}

function namedVariable(name: string, vector: Vector): NamedVariable {
  const variable = variableToWrite(vector);
  for (const label of variable.valueLabels?.values() ?? []) checkSpssText(label, "value label", 120);
  const isNominal = isTextType(vector.type) || vector.type === "boolean";
  const measure = vector.ordered ? MEASURE.ordinal : isNominal ? MEASURE.nominal : MEASURE.scale;
  return { ...variable, name, measure, label: checkSpssText(vector.label ?? "", "label", 256) };
}

function faultOfName(name: string): NameFault | undefined {
  if (!/^[\p{L}@][\p{L}\p{M}\p{N}\p{Sc}._#@]*$/u.test(name))
    return ["a name is a letter, and then letters, digits and . _ $ # @", "cleanNames"];
  if (name.endsWith(".")) return ["a name can't end in a full stop", "cleanNames"];
  if (RESERVED.test(name)) return ["it is a reserved word", "rename"];
  return utf8Length(name) > 64 ? ["a name has at most 64 bytes", "rename"] : undefined;
}

function checkNames(names: Iterable<string>): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const twin = seen.get(name.toLowerCase());
    const fault: NameFault | undefined =
      twin === undefined ? faultOfName(name) : [`it differs from ${quoted(twin)} only in case`, "cleanNames"];
    if (fault) throw nameError("SPSS", name, fault);
    seen.set(name.toLowerCase(), name);
  }
}
