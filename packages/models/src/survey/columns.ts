import {
  isCompoundType,
  isNumericType,
  numbersOf,
  type Table,
  validityOf,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";

/** The names in an option that takes one or a list. */
export function namesIn(option: string | readonly string[] | undefined): readonly string[] {
  return option === undefined ? [] : Array.isArray(option) ? [...option] : [option as string];
}

/** A column of numbers or booleans as doubles. `advice` ends the error for any other. */
export function numbersNamed(table: Table, name: string, asker: string, advice = ""): Float64Array {
  const vector = vectorNamed(table, name);
  if (isNumericType(vector.type) || vector.type === "boolean") return numbersOf(vector);
  throw new TypeError(`${asker} needs numbers, but the column ${quoted(name)} is of type ${vector.type}.${advice}`);
}

/** A column whose values sort rows into groups. */
export function keyNamed(table: Table, name: string): Vector {
  const vector = vectorNamed(table, name);
  if (!isCompoundType(vector.type)) return vector;
  throw new TypeError(`The column ${quoted(name)} is of type ${vector.type}, so its values cannot make groups.`);
}

/** 1 for each row that has a value in all of the vectors. */
export function presentInAll(vectors: readonly Vector[], length: number): Uint8Array {
  const present = new Uint8Array(length).fill(1);
  for (const { storage } of vectors) {
    const valid = validityOf(storage);
    if (valid) for (let i = 0; i < length; i++) present[i]! &= valid[i]!;
  }
  return present;
}
