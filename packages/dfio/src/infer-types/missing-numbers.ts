import { indexRange } from "@ogive/numeric/internal";
import { isNumericType, numbersOf, take, type Vector } from "@ogive/data-frame/internal";

/** The column without the numbers that are listed as missing, however it spells them: `-99.0` is `-99`. */
export function withoutMissingNumbers(vector: Vector, missing: ReadonlySet<string>): Vector {
  // A code such as 00 stands for its spelling alone.
  const listed = [...missing].filter((word) => String(Number(word)) === word && word !== "NaN").map(Number);
  if (listed.length === 0 || !isNumericType(vector.type) || vector.type === "bigint") return vector;
  const values = numbersOf(vector);
  const codes = vector.type === "float32" ? listed.map(Math.fround) : listed;
  if (!codes.some((code) => values.includes(code))) return vector;
  return take(
    vector,
    indexRange(0, values.length).map((row) => (codes.includes(values[row]!) ? -1 : row)),
    true,
  );
}
