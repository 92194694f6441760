import { showValue } from "@ogive/numeric/internal";
import { ComplexStorage } from "./complex-storage.ts";
import { toComplex, toReal } from "./element.ts";
import type { DType } from "./types.ts";
import { type Data, isTypedArray } from "./view.ts";

const TYPED_ARRAYS = {
  float64: Float64Array,
  float32: Float32Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  uint8: Uint8Array,
  uint8_clamped: Uint8ClampedArray,
  uint16: Uint16Array,
  uint32: Uint32Array,
  bigint64: BigInt64Array,
  biguint64: BigUint64Array,
};

const INTEGER_RANGES: Partial<Record<DType, readonly [number, number]>> = {
  int8: [-128, 127],
  int16: [-32768, 32767],
  int32: [-2147483648, 2147483647],
  uint8: [0, 255],
  uint8_clamped: [0, 255],
  uint16: [0, 65535],
  uint32: [0, 4294967295],
};

const OTHER_NAMES: Record<string, DType> = {
  any: "array",
  object: "array",
  generic: "array",
  int64: "bigint64",
  uint64: "biguint64",
  complex: "complex128",
};

/** The `dtype` that a caller named, or undefined if none was. */
export function checkDType(dtype: unknown): DType | undefined {
  if (dtype === undefined) return undefined;
  const known = [...Object.keys(TYPED_ARRAYS), "complex128", "array"];
  if (known.includes(dtype as string)) return dtype as DType;
  if (typeof dtype === "string" && Object.hasOwn(OTHER_NAMES, dtype)) return OTHER_NAMES[dtype];
  throw new RangeError(`Unknown dtype ${showValue(dtype)}. Use one of ${known.join(", ")}.`);
}

export function dtypeOf(data: Data): DType {
  if (data instanceof ComplexStorage) return "complex128";
  if (!isTypedArray(data)) return "array";
  return (Object.entries(TYPED_ARRAYS).find(([, type]) => data instanceof type)?.[0] ?? "float64") as DType;
}

/** Storage full of zeros. */
export function allocate(dtype: DType, size: number): Data {
  if (dtype === "complex128") return new ComplexStorage(new Float64Array(2 * size));
  return dtype === "array" ? new Array<unknown>(size).fill(0) : new TYPED_ARRAYS[dtype](size);
}

/** A function that readies a value for storage of one type. It throws where a typed array would wrap or truncate. */
export function converterTo(dtype: DType, name: string): (value: unknown) => unknown {
  const misfit = (value: unknown) =>
    new RangeError(`${name} holds ${showValue(value)}, which does not fit in ${dtype}.`);
  if (dtype === "array") return (value) => value;
  if (dtype === "complex128") return (value) => toComplex(value, name);
  if (dtype === "bigint64" || dtype === "biguint64") {
    return (value) => {
      if (typeof value !== "bigint" && !Number.isInteger(toReal(value, name))) throw misfit(value);
      const integer = BigInt(value as bigint | number | boolean);
      if ((dtype === "bigint64" ? BigInt.asIntN : BigInt.asUintN)(64, integer) !== integer) throw misfit(value);
      return integer;
    };
  }
  const range = INTEGER_RANGES[dtype];
  if (!range) return (value) => toReal(value, name);
  return (value) => {
    const real = toReal(value, name);
    if (!Number.isInteger(real) || real < range[0] || real > range[1]) throw misfit(value);
    return real;
  };
}

/** The type that holds the elements of all these types. */
export function commonDType(dtypes: readonly DType[]): DType {
  const [first = "float64"] = dtypes;
  if (dtypes.every((dtype) => dtype === first)) return first;
  if (dtypes.some((dtype) => dtype === "array" || dtype.startsWith("big"))) return "array";
  return dtypes.includes("complex128") ? "complex128" : "float64";
}
