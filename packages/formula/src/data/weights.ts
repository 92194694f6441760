import { isNumericType, numbersOf, type Table, vectorNamed } from "@ogive/data-frame/internal";
import { checkSameLength, type Numbers, quoted, toFloat64 } from "@ogive/numeric/internal";

/** One weight for each row of the table, NaN where missing. It is never the caller's own array. */
export function readWeights(weights: string | Numbers, table: Table): Float64Array {
  const values = typeof weights === "string" ? columnOfWeights(weights, table) : toFloat64(weights, "weights").slice();
  checkSameLength(values.length, table.nrow, "weights", "the frame");
  const row = values.findIndex((weight) => weight < 0 || weight === Infinity);
  if (row >= 0) throw new RangeError(`weights must be finite and not negative, but row ${row} has ${values[row]}.`);
  return values;
}

function columnOfWeights(name: string, table: Table): Float64Array {
  const vector = vectorNamed(table, name);
  if (isNumericType(vector.type) || vector.type === "boolean") return numbersOf(vector);
  throw new TypeError(`weights must be numbers, but the column ${quoted(name)} is of type ${vector.type}.`);
}
