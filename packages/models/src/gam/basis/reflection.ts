import { sumOfSquares } from "@ogive/fit/internal";
import { type Block, identity, part } from "@ogive/linalg/internal";

/** Orthonormal columns that span all that is orthogonal to `vector`, from the reflection that takes it to one end. */
export function complementOf(vector: Float64Array, end: "first" | "last"): Block {
  const size = vector.length;
  const axis = end === "first" ? 0 : size - 1;
  const normal = vector.slice();
  normal[axis]! += (vector[axis]! < 0 ? -1 : 1) * Math.sqrt(sumOfSquares(vector));
  const factor = 2 / sumOfSquares(normal);
  const reflection = identity(size);
  normal.forEach((a, i) => normal.forEach((b, j) => (reflection.data[i * size + j]! -= factor * a * b)));
  return part(reflection, 0, Number(end === "first"), size, size - 1);
}
