import { Dictionary, MS_PER_DAY, type CodeStorage, type Vector } from "@ogive/data-frame/internal";
import { utf8Length } from "../binary/byte-writer.ts";
import type { CellWriter } from "../fixed-rows/row-blocks.ts";
import type { Code } from "../labelled/coded-levels.ts";
import {
  checkText,
  codesByRow,
  countsToWrite,
  encodeTexts,
  formerCodes,
  newCodes,
  numbersToWrite,
  shortened,
} from "../labelled/to-write.ts";
import {
  ELEMENT_BYTES,
  FORMAT,
  SEGMENT_BYTES,
  segmentWidths,
  SPSS_EPOCH,
  storedBytes,
  SYSTEM_MISSING,
} from "./formats.ts";

export interface VariableToWrite extends CellWriter {
  /** 0 for a number. */
  readonly width: number;
  /** Of a number. */
  readonly format?: readonly [code: number, width: number, decimals: number];
  readonly valueLabels?: ReadonlyMap<Code, string> | null | undefined;
  /** The text that stands for a missing one. */
  readonly missing?: string | undefined;
}

const WIDEST_TEXT = 32_767;
/** The two largest doubles, of either sign, have meanings of their own. */
const RESERVED_SIZE = Number.MAX_VALUE - 2 ** 971;

export function checkSpssText(text: string, what: string, mostBytes: number): string {
  if (text.endsWith(" "))
    throw new RangeError(`SPSS would drop the space at the end of the ${what} ${shortened(text)}. Trim it first.`);
  return checkText(text, what, "SPSS", [mostBytes, "bytes"]);
}

export function variableToWrite(vector: Vector): VariableToWrite {
  const { type, storage, valueLabels } = vector;
  if (storage.layout === "codes") return type === "categorical" ? categories(storage) : texts(storage, valueLabels);
  if (type === "date" || type === "datetime") {
    const seconds = countsToWrite(vector, "SPSS", { unit: 1000, epoch: SPSS_EPOCH, earliest: SPSS_EPOCH + MS_PER_DAY });
    if (type === "date") return numbers(seconds, [FORMAT.date, 11, 0]);
    return numbers(
      seconds,
      seconds.some((count) => count % 1 > 0) ? [FORMAT.datetime, 24, 3] : [FORMAT.datetime, 20, 0],
    );
  }
  const values = numbersToWrite(vector, "SPSS", RESERVED_SIZE);
  return { ...numbers(values, numberFormat(values, type.startsWith("float") ? 2 : 0)), valueLabels };
}

/** Wide enough for every value. The decimals that are shown, up to 6, go by the first rows. */
function numberFormat(values: Float64Array, decimals: number): VariableToWrite["format"] & {} {
  const first = values.subarray(0, 1000);
  while (decimals < 6 && first.some((value) => value === value && Number(value.toFixed(decimals)) !== value))
    decimals++;
  const largest = values.reduce((most, value) => (Math.abs(value) > most ? Math.abs(value) : most), 1);
  return [FORMAT.number, Math.min(Math.max(Math.floor(Math.log10(largest)) + decimals + 3, 8), 40), decimals];
}

function numbers(values: Float64Array, format: VariableToWrite["format"] & {}): VariableToWrite {
  return {
    width: 0,
    format,
    cellBytes: ELEMENT_BYTES,
    write({ view, rowBytes, first, end }, at) {
      for (let row = first; row < end; row++, at += rowBytes) {
        const value = values[row]!;
        view.setFloat64(at, value === value ? value : SYSTEM_MISSING, true);
      }
    },
  };
}

function categories(storage: CodeStorage): VariableToWrite {
  const named = formerCodes(storage, (code) => (typeof code === "string" ? code : undefined));
  if (named) return texts({ ...storage, dictionary: Dictionary.of(named.codes) }, named.labels);
  const isNumber = (code: Code): code is number => typeof code === "number" && Math.abs(code) < RESERVED_SIZE;
  const coded = formerCodes(storage, (code) => (isNumber(code) ? code : undefined)) ?? newCodes(storage);
  const format = numberFormat(Float64Array.from(coded.codes), 0);
  return { ...numbers(codesByRow(storage, coded), format), valueLabels: coded.labels };
}

/** SPSS has no missing text, so a text that the column lacks is declared missing: the blank one, if possible. */
function missingText({ values, dictionary }: CodeStorage, labelled: readonly string[]): string | undefined {
  if (!values.includes(-1)) return undefined;
  const taken = new Set(labelled);
  for (let code = 0; code < dictionary.size; code++)
    if (/^(NA\d*)?$/.test(dictionary.get(code))) taken.add(dictionary.get(code));
  let text = "";
  for (let i = 0; taken.has(text); i++) text = `NA${i || ""}`;
  return text;
}

function texts(storage: CodeStorage, valueLabels: VariableToWrite["valueLabels"]): VariableToWrite {
  const check = (text: string) => checkSpssText(text, "text", WIDEST_TEXT);
  const { codes, bytes, offsets, width: longest } = encodeTexts(storage, check);
  const labelled = Array.from(valueLabels?.keys() ?? [], (code) => check(code as string));
  const missing = missingText(storage, labelled);
  const missingBytes = new TextEncoder().encode(missing);
  const width = labelled.reduce(
    (most, code) => Math.max(most, utf8Length(code)),
    Math.max(longest, missingBytes.length, 1),
  );
  return {
    width,
    valueLabels,
    missing,
    cellBytes: segmentWidths(width).reduce((sum, segment) => sum + storedBytes(segment), 0),
    write({ bytes: target, rowBytes, first, end }, at) {
      for (let row = first; row < end; row++, at += rowBytes) {
        const code = codes[row]!;
        if (code < 0) target.set(missingBytes, at);
        else copyInSegments(bytes, offsets[code]!, offsets[code + 1]!, target, at);
      }
    },
  };
}

/** Each segment is followed by a byte that completes its last element. */
function copyInSegments(source: Uint8Array, start: number, end: number, target: Uint8Array, at: number): void {
  for (; start < end; at++) {
    for (const stop = Math.min(start + SEGMENT_BYTES, end); start < stop;) target[at++] = source[start++]!;
  }
}
