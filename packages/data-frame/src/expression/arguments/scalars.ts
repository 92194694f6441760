import { isColumnInput } from "../../column/from-input.ts";
import { quoted } from "../../column/value-text.ts";
import { toScalar, type Scalar } from "../scalar.ts";

export function scalarsOf(values: unknown, method: string): Scalar[] {
  if (!isColumnInput(values) || !(Symbol.iterator in values))
    throw new TypeError(`${method} takes an array of values, not ${quoted(values)}.`);
  return Array.from(values, (value) => toScalar(value ?? null, `A value of ${method}`));
}
