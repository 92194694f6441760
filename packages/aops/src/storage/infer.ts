import { ComplexStorage, isComplexValue } from "./complex-storage.ts";
import { toComplex } from "./element.ts";
import type { Data } from "./view.ts";

/**
 * The natural storage for a list of values: float64 for numbers and missing values, complex128 once a complex
 * number is among them, and otherwise the list itself.
 */
export function inferStorage(values: unknown[]): Data {
  let complex = false;
  for (const value of values) {
    if (typeof value === "number" || value == null) continue;
    if (!isComplexValue(value) || Object.keys(value).length > 2) return values;
    complex = true;
  }
  if (complex) {
    const storage = new ComplexStorage(new Float64Array(2 * values.length));
    values.forEach((value, i) => storage.set(i, toComplex(value, "The array")));
    return storage;
  }
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) numbers[i] = (values[i] as number | null | undefined) ?? NaN;
  return numbers;
}
