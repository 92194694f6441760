import {
  booleanVector,
  floatVector,
  fromValues,
  intVector,
  numbersOf,
  valuesOf,
  type Validity,
  type Vector,
} from "@ogive/data-frame/internal";
import { ensure, type Spend } from "../binary/damage.ts";
import { CellTexts } from "../labelled/cell-texts.ts";
import { FileText } from "../labelled/file-text.ts";
import { unshared } from "./array-store.ts";
import { NA_INTEGER, NA_LOW } from "./codes.ts";
import { numberText } from "./number-text.ts";
import { attribute, vectorLength, type RValue } from "./values.ts";

/** What a value counts as, against the limit on unpacked size, when it is put on the heap and not in a typed array. */
export const HEAP_VALUE_BYTES = 1024;
/** The same for a text in a dictionary of bytes. */
const TEXT_BYTES = 64;
/** The least double, written with no exponent, is shorter than this. */
const LONGEST_NUMBER = 400;

/** The values as a column, with no heed to their class. It takes over their array. Undefined if they are not atomic. */
export function plainVector(value: RValue, spend: Spend): Vector | undefined {
  switch (value.kind) {
    case "logical": {
      const valid = takeValidity(value.values);
      const flags = new Uint8Array(value.values.length);
      for (let i = 0; i < flags.length; i++) flags[i] = value.values[i] === 0 ? 0 : 1;
      return booleanVector(flags, valid);
    }
    case "integer": {
      const values = unshared(value.values);
      return intVector(values, takeValidity(values));
    }
    case "double":
      return floatVector(withOneNaN(unshared(value.values)));
    case "raw":
      return intVector(new Int32Array(value.values));
    case "complex":
      spend(HEAP_VALUE_BYTES * value.values.length);
      return fromValues(complexNumbers(value.values), "object");
    case "character":
      return value.strings.vector(value.values);
    case "sequence": {
      const { of, length, first, step } = value;
      spend(8 * length);
      const values = of === "integer" ? new Int32Array(length) : new Float64Array(length);
      for (let i = 0; i < length; i++) values[i] = first + i * step;
      return values instanceof Int32Array ? intVector(values) : floatVector(values);
    }
    case "deferred":
      spend(TEXT_BYTES * vectorLength(value)!);
      return deferredVector(value.numbers, value.scipen, spend);
    default:
      return undefined;
  }
}

/** Where the values are not NA. Those that are become 0. */
function takeValidity(values: Int32Array): Validity {
  if (!values.includes(NA_INTEGER)) return undefined;
  const valid = new Uint8Array(values.length).fill(1);
  for (let i = 0; i < values.length; i++) if (values[i] === NA_INTEGER) valid[i] = values[i] = 0;
  return valid;
}

/** NA and NaN differ in their bits, and are both missing here. */
function withOneNaN(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) if (values[i] !== values[i]) values[i] = NaN;
  return values;
}

function complexNumbers(parts: Float64Array): ({ re: number; im: number } | null)[] {
  return Array.from({ length: parts.length / 2 }, (_, i) => {
    const [re, im] = [parts[2 * i]!, parts[2 * i + 1]!];
    return re === re && im === im ? { re, im } : null;
  });
}

function deferredVector(source: RValue, scipen: number, spend: Spend): Vector {
  const numbers = doublesOf(source, spend);
  const words = new Int32Array(numbers.buffer, numbers.byteOffset, 2 * numbers.length);
  const areIntegers = source.kind === "integer" || (source.kind === "sequence" && source.of === "integer");
  const [cells, encoder, bytes] = [new CellTexts("text"), new TextEncoder(), new Uint8Array(LONGEST_NUMBER)];
  const codes = new Int32Array(numbers.length).map((_, i) => {
    const number = numbers[i]!;
    if (number !== number && (areIntegers || words[2 * i] === NA_LOW)) return -1;
    const { written } = encoder.encodeInto(areIntegers ? String(number) : numberText(number, scipen), bytes);
    return cells.exact(bytes, 0, written);
  });
  return cells.vector(codes, new FileText("utf-8", {}, {}));
}

/** The texts of a character vector, such as an attribute. Anything else has none. */
export function textsOf(value: RValue | undefined, spend: Spend): (string | null)[] {
  if (value?.kind !== "character" && value?.kind !== "deferred") return [];
  spend(HEAP_VALUE_BYTES * vectorLength(value)!);
  return value.kind === "deferred"
    ? (valuesOf(plainVector(value, spend)!) as (string | null)[])
    : value.strings.list(value.values);
}

/** The names of a vector's elements, of which there are none or as many as it has. */
export function namesOf(value: RValue, spend: Spend): (string | null)[] {
  const names = attribute(value, "names");
  ensure(!names || vectorLength(names) === vectorLength(value), "a vector has more or fewer names than values");
  return textsOf(names, spend);
}

/** An attribute that is one text. */
export function textAttribute(value: RValue, name: string): string | undefined {
  const found = attribute(value, name);
  const isOne = found?.kind === "character" && found.values.length === 1;
  return (isOne && found.strings.list(found.values)[0]) || undefined;
}

/** A vector's numbers, with NaN for NA, which are not to be changed. Anything else has none. */
export function doublesOf(value: RValue | undefined, spend: Spend): Float64Array {
  if (value?.kind === "sequence") return numbersOf(plainVector(value, spend)!);
  if (value?.kind === "double") return value.values;
  const isWhole = value?.kind === "integer" || value?.kind === "logical";
  return new Float64Array(isWhole ? value.values : []).map((x) => (x === NA_INTEGER ? NaN : x));
}

/** The numbers of an attribute. */
export function numbersIn(value: RValue | undefined, spend: Spend): number[] {
  if (!value) return [];
  spend(HEAP_VALUE_BYTES * (vectorLength(value) ?? 0));
  return [...doublesOf(value, spend)];
}
