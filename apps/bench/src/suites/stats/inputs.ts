import { uniforms } from "../../data/uniforms.ts";

/** Two correlated samples, and a column of small whole numbers, as plain arrays. */
export function samples(n: number): { x: number[]; y: number[]; k: number[] } {
  const uniform = uniforms(7);
  const x = Array.from({ length: n }, () => 100 * uniform());
  return { x, y: x.map((value) => value + 50 * uniform()), k: x.map(() => Math.floor(100 * uniform())) };
}

/** 100 columns of a tenth as many rows. */
export function wideColumns(n: number): number[][] {
  const uniform = uniforms(11);
  return Array.from({ length: 100 }, () => Array.from({ length: n / 10 }, uniform));
}

export const QUARTILES = [0.25, 0.5, 0.75];
