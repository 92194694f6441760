import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";

/** Correlated normal points. */
export function points(size: number): DataFrame<{ x: number; y: number }> {
  const random = new Random(1);
  const x = new Float64Array(size).map(() => random.normal());
  return dataFrame({ x, y: x.map((value) => value + random.normal()) });
}
