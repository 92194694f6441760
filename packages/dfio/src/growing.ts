type Values = Int32Array | Uint32Array | Float32Array | Float64Array | Uint8Array;

/** `array`, or a longer copy if it can't hold `length` values. */
export function withRoom<T extends Values>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** The first `length` values. The unwritten rest of a long array occupies no memory, so only a short one is copied. */
export function trimmed<T extends Values>(array: T, length: number): T {
  return (array.byteLength > 1 << 20 ? array.subarray(0, length) : array.slice(0, length)) as T;
}
