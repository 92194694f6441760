import {
  describedAs,
  fromValues,
  inferType,
  lengthOf,
  levelsOf,
  MS_PER_DAY,
  numbersOf,
  valueReader,
  type Vector,
} from "@ogive/data-frame/internal";
import { showValue } from "@ogive/numeric/internal";
import * as codes from "./codes.ts";
import type { Output } from "./output.ts";

/** One of R's vectors, ready to write. Its element `i` is written by `put`, or in a list is given by `item`. */
export type Written = {
  readonly type: number;
  readonly length: number;
  readonly attributes?: Attributes;
} & ({ put(output: Output, i: number): void } | { item(i: number): Written | null });

type Attributes = Record<string, Written | undefined>;

const NA_INTEGER64 = -(2n ** 63n);
/** As deep as a file is read. */
const MAX_DEPTH = 60;

export function characters(texts: readonly string[]): Written {
  return { type: codes.CHARACTER, length: texts.length, put: (output, i) => output.string(texts[i]!) };
}

export function integers(values: ArrayLike<number>, valid?: Uint8Array, type: number = codes.INTEGER): Written {
  const put = (output: Output, i: number) => output.integer(valid && !valid[i] ? codes.NA_INTEGER : values[i]!);
  return { type, length: values.length, put };
}

function doubles(values: Float64Array, divisor = 1): Written {
  return { type: codes.DOUBLE, length: values.length, put: (output, i) => output.double(values[i]! / divisor) };
}

export function oneText(text: string | null | undefined): Written | undefined {
  return text ? characters([text]) : undefined;
}

function having(vector: Written, attributes: Attributes): Written {
  return { ...vector, attributes: { ...vector.attributes, ...attributes } };
}

/** A column with its label and its unit as attributes, and its value labels as haven keeps them. */
export function columnToR(vector: Vector): Written {
  return having(describedToR(vector), { label: oneText(vector.label) });
}

function describedToR(vector: Vector): Written {
  const { valueLabels, type, unit } = vector;
  if (type === "list") return valuesToR(vector, 0);
  if (!valueLabels || type === "categorical" || type === "bigint")
    return having(valuesToR(vector, 0), { units: oneText(unit) });
  const keys = [...valueLabels.keys()];
  // The codes must be of the values' own type.
  const areIntegers = keys.every((key) => key === ((key as number) | 0) && key !== codes.NA_INTEGER);
  const values = type === "string" || areIntegers ? valuesToR(vector, 0) : doubles(numbersOf(vector));
  const [kind, labels] =
    values.type === codes.CHARACTER
      ? ["character", characters(keys as string[])]
      : values.type === codes.INTEGER
        ? ["integer", integers(keys as number[])]
        : ["double", doubles(Float64Array.from(keys as number[]))];
  return having(values, {
    labels: having(labels, { names: characters([...valueLabels.values()]) }),
    units: oneText(unit),
    class: characters(["haven_labelled", "vctrs_vctr", kind]),
  });
}

function valuesToR(vector: Vector, depth: number): Written {
  const { type, storage } = vector;
  const length = lengthOf(vector);
  switch (storage.layout) {
    case "boolean":
      return integers(storage.values, storage.valid, codes.LOGICAL);
    case "int32":
      // R's integers lack the least of 32 bits, which is their NA.
      if (!storage.values.includes(codes.NA_INTEGER)) return integers(storage.values, storage.valid);
      return doubles(numbersOf(vector));
    case "int64": {
      const put = (output: Output, i: number) => {
        const value = storage.valid && !storage.valid[i] ? null : storage.values[i]!;
        if (value === NA_INTEGER64) throw new RangeError(`R's integer64 can't hold ${value}, which is its NA.`);
        output.integer64(value ?? NA_INTEGER64);
      };
      return { type: codes.DOUBLE, length, put, attributes: { class: oneText("integer64") } };
    }
    case "codes": {
      const { values, dictionary } = storage;
      if (type === "string") {
        const put = (output: Output, i: number) => output.string(values[i]! < 0 ? null : dictionary.get(values[i]!));
        return { type: codes.CHARACTER, length, put };
      }
      const put = (output: Output, i: number) => output.integer(values[i]! < 0 ? codes.NA_INTEGER : values[i]! + 1);
      const classes = characters(vector.ordered ? ["ordered", "factor"] : ["factor"]);
      return {
        type: codes.INTEGER,
        length,
        put,
        attributes: { levels: characters(levelsOf(vector)!), class: classes },
      };
    }
    case "list": {
      const { offsets, valid } = storage;
      const items = describedToR(describedAs(storage.items, vector));
      const item = (i: number) => (valid && !valid[i] ? null : partOf(items, offsets[i]!, offsets[i + 1]!));
      return { type: codes.LIST, length, item };
    }
    case "object": {
      const read = valueReader(vector);
      return { type: codes.LIST, length, item: (i) => objectToR(read(i), depth + 1) };
    }
    default:
      if (type === "date") return having(doubles(numbersOf(vector), MS_PER_DAY), { class: oneText("Date") });
      if (type !== "datetime") return doubles(numbersOf(vector));
      return having(doubles(numbersOf(vector), 1000), {
        class: characters(["POSIXct", "POSIXt"]),
        tzone: oneText("UTC"),
      });
  }
}

function partOf(whole: Written, start: number, end: number): Written {
  const part = { ...whole, length: end - start };
  if ("put" in whole) return { ...part, put: (output, i) => whole.put(output, start + i) };
  return { ...part, item: (i) => whole.item(start + i) };
}

/** A value of an `object` column. Objects and maps are named lists, and an array of one type is a vector. */
function objectToR(value: unknown, depth: number): Written | null {
  if (depth > MAX_DEPTH) throw new RangeError(`A value is nested more than ${MAX_DEPTH} deep, or holds itself.`);
  if (value == null) return null;
  const listOf = (items: readonly unknown[]): Written => ({
    type: codes.LIST,
    length: items.length,
    item: (i) => objectToR(items[i], depth + 1),
  });
  if (value instanceof Uint8Array)
    return { type: codes.RAW, length: value.length, put: (output, i) => output.bytes(value.subarray(i, i + 1)) };
  if (inferType([value]) !== "object") return valuesToR(fromValues([value]), depth);
  if (Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && "length" in value)) {
    const items = [...(value as Iterable<unknown>)];
    // A vector of one would come back as its value.
    return items.length > 1 && inferType(items) !== "object" ? valuesToR(fromValues(items), depth) : listOf(items);
  }
  const isPlain = typeof value === "object" && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const entries = value instanceof Map ? [...value] : isPlain ? Object.entries(value) : undefined;
  if (!entries?.every(([key]) => typeof key === "string" && key !== ""))
    throw new TypeError(`R has nothing to hold ${showValue(value)}. Turn it into plain objects, arrays or text.`);
  return having(listOf(entries.map(([, item]) => item)), { names: characters(entries.map(([key]) => key)) });
}
