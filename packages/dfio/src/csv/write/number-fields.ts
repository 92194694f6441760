import type { Validity } from "@ogive/data-frame/internal";
import { usualMark } from "../../infer-types/decimal-mark.ts";
import { digitTable, writeAscii, writeNatural, writePadded } from "./digits.ts";
import { SHORT_CELL, writeBytes, type Draft, type Field } from "./field.ts";
import type { Style } from "./style.ts";

const MINUS = 45;
const ZERO = 48;
const MOST_DECIMALS = 9;

function writeInteger(out: DataView, at: number, value: number, digits: Uint32Array): number {
  if (value === -(2 ** 31)) return writeAscii(out, at, String(value));
  out.setUint8(at, MINUS);
  return writeNatural(out, at + (value >>> 31), Math.abs(value), digits);
}

export class IntegerField implements Field {
  readonly room: number = SHORT_CELL;
  readonly #values: Int32Array;
  readonly #valid: Validity;

  constructor(values: Int32Array, valid: Validity) {
    this.#values = values;
    this.#valid = valid;
  }

  write({ out, cursors, firstRow, rows, delimiter, delimiterLength, missing }: Draft): void {
    const [values, valid, digits] = [this.#values, this.#valid, digitTable()];
    for (let i = 0; i < rows; i++) {
      const present = valid === undefined || valid[firstRow + i] === 1;
      const at = present
        ? writeInteger(out, cursors[i]!, values[firstRow + i]!, digits)
        : writeBytes(out, cursors[i]!, missing);
      out.setInt32(at, delimiter, true);
      cursors[i] = at + delimiterLength;
    }
  }
}

/** The shortest text that reads back as the same double, and never as a big integer. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "Inf" : "-Inf";
  if (Object.is(value, -0)) return "-0";
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

export class FloatField implements Field {
  readonly room: number = SHORT_CELL;
  readonly #values: Float64Array;
  readonly #style: Style;
  readonly #digits = digitTable();
  /** Whether `1.234` gets a further zero, since a reader would take this file's decimal mark for a thousands mark. */
  readonly #settlesMark: boolean;
  /** Whether the style needs no change to JavaScript's spelling. */
  readonly #plain: boolean;
  /** The most decimals that the column's short numbers have had, and ten to that power. */
  #decimals = 1;
  #scale = 10;

  /** With `alone`, the column is the only one, so that no delimiter shows. */
  constructor(values: Float64Array, alone: boolean, style: Style) {
    this.#values = values;
    this.#style = style;
    this.#settlesMark = style.decimal !== usualMark(style.delimiter) || (alone && style.decimal === ",");
    this.#plain = style.decimal === "." && !this.#settlesMark;
  }

  write({ out, cursors, firstRow, rows, delimiter, delimiterLength, missing }: Draft): void {
    for (let i = 0; i < rows; i++) {
      const value = this.#values[firstRow + i]!;
      const at = value === value ? this.#writeValue(out, cursors[i]!, value) : writeBytes(out, cursors[i]!, missing);
      out.setInt32(at, delimiter, true);
      cursors[i] = at + delimiterLength;
    }
  }

  #writeValue(out: DataView, at: number, value: number): number {
    const size = Math.abs(value);
    const scale = this.#scale;
    const scaled = Math.floor(size * scale + 0.5);
    // Two decimals of up to 15 digits never share a double, so one that gives the value is its shortest spelling.
    if (!(this.#plain && size >= 1e-6 && size < 2e9 && scaled < 1e15 && scaled / scale === size))
      return this.#spell(out, at, value);
    out.setUint8(at, MINUS);
    const whole = size | 0;
    at = writeNatural(out, value < 0 ? at + 1 : at, whole, this.#digits);
    const fraction = (scaled - whole * scale) | 0;
    if (fraction === 0) return at;
    out.setUint8(at, 46);
    at = writePadded(out, at + 1, fraction, this.#decimals, this.#digits);
    while (out.getUint8(at - 1) === ZERO) at--;
    return at;
  }

  #spell(out: DataView, at: number, value: number): number {
    if (value === 0 && 1 / value > 0) return writeAscii(out, at, "0");
    let text = floatText(value);
    const point = text.indexOf(".");
    const decimals = text.length - point - 1;
    if (point >= 0 && decimals > this.#decimals && decimals <= MOST_DECIMALS) {
      this.#decimals = decimals;
      this.#scale = Number(`1e${decimals}`);
    }
    if (point >= 0 && !this.#plain) {
      const { decimal, delimiter, quote } = this.#style;
      text = text.replace(".", decimal) + (this.#settlesMark && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? "0" : "");
      if (delimiter.includes(decimal)) text = quote + text + quote;
    }
    return writeAscii(out, at, text);
  }
}

/** Booleans and big integers, which `String` spells well. */
export class SpelledField implements Field {
  readonly room: number = SHORT_CELL;
  readonly #valueAt: (row: number) => unknown;

  constructor(valueAt: (row: number) => unknown) {
    this.#valueAt = valueAt;
  }

  write({ out, cursors, firstRow, rows, delimiter, delimiterLength, missing }: Draft): void {
    for (let i = 0; i < rows; i++) {
      const value = this.#valueAt(firstRow + i);
      const at = value === null ? writeBytes(out, cursors[i]!, missing) : writeAscii(out, cursors[i]!, String(value));
      out.setInt32(at, delimiter, true);
      cursors[i] = at + delimiterLength;
    }
  }
}
