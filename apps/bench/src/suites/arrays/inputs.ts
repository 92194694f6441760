import { uniforms } from "../../data/uniforms.ts";

export interface Inputs {
  x: Float64Array;
  y: Float64Array;
  /** The number of columns in each of the matrices that `x` is also seen as. */
  widths: Record<"square" | "tall" | "wide", number>;
}

/** `size` must be a multiple of 1,000. */
export function inputs(size: number): Inputs {
  const next = uniforms(7);
  const vector = () => new Float64Array(size).map(() => 100 * next());
  return { x: vector(), y: vector(), widths: { square: 1000, tall: 10, wide: size / 10 } };
}

/** The count and a total weighted by position, so that the right values in the wrong order would show. */
export function fingerprint(result: number | ArrayLike<number | boolean>): number[] {
  const values = typeof result === "number" ? [result] : result;
  let total = 0;
  for (let i = 0; i < values.length; i++) total += Math.abs(Number(values[i])) * (1 + (i % 7));
  return [values.length, total];
}
