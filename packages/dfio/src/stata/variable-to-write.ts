import { MS_PER_DAY, timeFromCivil, type CodeStorage, type Vector } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { CellWriter } from "../fixed-rows/row-blocks.ts";
import type { Code } from "../labelled/coded-levels.ts";
import { EPOCH_1960 } from "../labelled/times.ts";
import {
  checkText,
  codesByRow,
  countsToWrite,
  encodeTexts,
  formerCodes,
  newCodes,
  numbersToWrite,
  type EncodedTexts,
} from "../labelled/to-write.ts";
import { BEFORE_FIRST_TAG, cellBytes, NUMBER_TYPES, WIDEST_TEXT, type NumberType, type StorageType } from "./layout.ts";
import type { StrlWriter } from "./strl-writer.ts";

export interface VariableToWrite extends CellWriter {
  readonly type: StorageType;
  readonly format: string;
  readonly valueLabels?: ReadonlyMap<number, string> | undefined;
}

const FORMATS = { byte: "%8.0g", int: "%8.0g", long: "%12.0g", float: "%9.0g", double: "%10.0g" };
const MOST_LABELS = 65_536;

/** `position` counts from 1. */
export function variableToWrite(vector: Vector, position: number, strls: StrlWriter): VariableToWrite {
  const { type, storage } = vector;
  if (storage.layout === "codes") {
    if (type === "categorical") return categories(storage);
    if (vector.valueLabels)
      throw new TypeError(
        "Stata has no value labels for text. Apply them with labelled, or remove them with withMetadata.",
      );
    const encoded = encodeTexts(storage, (text) => checkText(text, "text", "Stata", [2e9, "bytes"]));
    if (encoded.width <= WIDEST_TEXT) return texts(encoded);
    return { type: "strL", format: "%40s", ...strls.column(encoded, position) };
  }
  if (type === "date" || type === "datetime") {
    const scale = { unit: type === "date" ? MS_PER_DAY : 1, epoch: EPOCH_1960, earliest: timeFromCivil(100, 1, 1) };
    const counts = countsToWrite(vector, "Stata", scale);
    return type === "date" ? numbers(counts, "long", "%td") : numbers(counts, "double", "%tc");
  }
  const values = numbersToWrite(vector, "Stata", NUMBER_TYPES.double.missing);
  const candidates = type === "float64" ? [] : type === "float32" ? (["float"] as const) : WHOLE_TYPES;
  const stored = smallestType(values, candidates);
  // A long identifier would be shown with an exponent.
  const format = stored === "double" && candidates === WHOLE_TYPES ? "%17.0f" : FORMATS[stored];
  const valueLabels = vector.valueLabels ?? undefined;
  for (const code of valueLabels?.keys() ?? []) {
    if (!canBeLabelled(code))
      throw new RangeError(
        `Stata labels only whole numbers of 32 bits, not ${quoted(code)}. Apply the labels with labelled.`,
      );
  }
  return { ...numbers(values, stored, format), valueLabels: checkLabels(valueLabels as ReadonlyMap<number, string>) };
}

const WHOLE_TYPES = ["byte", "int", "long"] as const;

function fits(value: number, type: NumberType): boolean {
  const { bytes, missing } = NUMBER_TYPES[type];
  return value < missing && value > (type === "float" ? -missing : -(2 ** (8 * bytes - 1)));
}

function smallestType(values: Float64Array, candidates: readonly NumberType[]): NumberType {
  let [least, most] = [0, 0];
  for (const value of values) {
    if (value < least) least = value;
    else if (value > most) most = value;
  }
  return candidates.find((type) => fits(least, type) && fits(most, type)) ?? "double";
}

function canBeLabelled(code: Code): code is number {
  return Number.isInteger(code) && fits(code as number, "long");
}

function checkLabels(labels: ReadonlyMap<number, string> | undefined): typeof labels {
  if (labels && labels.size > MOST_LABELS)
    throw new RangeError(`Stata holds ${MOST_LABELS} value labels, not ${labels.size}. Cast the column to string.`);
  for (const label of labels?.values() ?? []) checkText(label, "value label", "Stata", [32_000, "bytes"]);
  return labels;
}

function categories(storage: CodeStorage): VariableToWrite {
  const { missing } = NUMBER_TYPES.long;
  const convert = (code: Code) => {
    if (typeof code === "number") return canBeLabelled(code) ? code : undefined;
    return /^\.[a-z]$/.test(code) ? missing + code.charCodeAt(1) - BEFORE_FIRST_TAG : undefined;
  };
  const coded = formerCodes(storage, convert) ?? newCodes(storage);
  const type = smallestType(Float64Array.from(coded.codes), WHOLE_TYPES);
  // Only the codes of tagged missing values pass the range of a long, and in a long they are those values.
  const variable = numbers(codesByRow(storage, coded), type === "double" ? "long" : type, FORMATS.long);
  return { ...variable, valueLabels: checkLabels(coded.labels) };
}

function numbers(values: Float64Array, type: NumberType, format: string): VariableToWrite {
  const { missing } = NUMBER_TYPES[type];
  return {
    type,
    format,
    cellBytes: cellBytes(type),
    write({ view, rowBytes, first, end }, at) {
      for (let row = first; row < end; row++, at += rowBytes) {
        const value = values[row] === values[row] ? values[row]! : missing;
        if (type === "double") view.setFloat64(at, value, true);
        else if (type === "byte") view.setInt8(at, value);
        else if (type === "int") view.setInt16(at, value, true);
        else if (type === "long") view.setInt32(at, value, true);
        else view.setFloat32(at, value, true);
      }
    },
  };
}

function texts({ codes, bytes, offsets, width }: EncodedTexts): VariableToWrite {
  const type = Math.max(width, 1);
  return {
    type,
    format: `%${Math.min(Math.max(width, 9), 244)}s`,
    cellBytes: type,
    write({ bytes: target, rowBytes, first, end }, at) {
      for (let row = first; row < end; row++, at += rowBytes) {
        const code = codes[row]!;
        if (code < 0) continue;
        for (let from = offsets[code]!, to = at, stop = offsets[code + 1]!; from < stop;) target[to++] = bytes[from++]!;
      }
    },
  };
}
