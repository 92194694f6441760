/** A function to minimise that counts its evaluations, and is `Infinity` wherever it is undefined. */
export interface Objective {
  at(x: number[]): number;
  /** Whether the allowed evaluations are used up. */
  spent(): boolean;
}

/** A point and the objective's value there. */
export interface Trial {
  x: number[];
  value: number;
}

/** `origin + factor * direction`. */
export function along(origin: number[], direction: number[], factor: number): number[] {
  return origin.map((coordinate, i) => coordinate + factor * direction[i]!);
}
