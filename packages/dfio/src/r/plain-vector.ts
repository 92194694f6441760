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
import { unshared } from "./array-store.ts";
import { NA_INTEGER, NA_LOW } from "./codes.ts";
import { numberText } from "./number-text.ts";
import { attribute, vectorLength, type RValue } from "./values.ts";

/** What a string made from a number counts as, against the limit on unpacked size. */
const BYTES_OF_A_STRING = 2048;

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
      spend(BYTES_OF_A_STRING * value.values.length);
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
      spend(BYTES_OF_A_STRING * vectorLength(value)!);
      return fromValues(deferredTexts(value.numbers, value.scipen, spend), "string");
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

function deferredTexts(numbers: RValue, scipen: number, spend: Spend): (string | null)[] {
  if (numbers.kind === "double") {
    const { buffer, byteOffset, length } = numbers.values;
    const words = new Int32Array(buffer, byteOffset, 2 * length);
    return Array.from(numbers.values, (x, i) => (x !== x && words[2 * i] === NA_LOW ? null : numberText(x, scipen)));
  }
  const vector = plainVector(numbers, spend)!;
  const text = vector.type === "integer" ? String : (x: number) => numberText(x, scipen);
  return Array.from(numbersOf(vector), (x) => (x === x ? text(x) : null));
}

/** The texts of a character vector, such as an attribute. Anything else has none. */
export function textsOf(value: RValue | undefined, spend: Spend): (string | null)[] {
  if (value?.kind === "character") return value.strings.list(value.values);
  return value?.kind === "deferred" ? (valuesOf(plainVector(value, spend)!) as (string | null)[]) : [];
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

/** The numbers of an attribute, with NaN for NA. They are a copy. */
export function numbersIn(value: RValue | undefined, spend: Spend): Float64Array {
  if (value?.kind === "sequence") return numbersOf(plainVector(value, spend)!);
  if (value?.kind === "double") return value.values.slice();
  const isWhole = value?.kind === "integer" || value?.kind === "logical";
  return Float64Array.from(isWhole ? value.values : [], (x) => (x === NA_INTEGER ? NaN : x));
}
