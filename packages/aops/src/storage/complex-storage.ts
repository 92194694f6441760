import type { AccessorStorage, Complex } from "./types.ts";

export function isComplexValue(value: unknown): value is Complex {
  if (typeof value !== "object" || value === null) return false;
  const { re, im } = value as Partial<Complex>;
  return typeof re === "number" && typeof im === "number";
}

/** Complex numbers as real and imaginary parts in turn: the layout of C, Fortran and NumPy. */
export class ComplexStorage implements AccessorStorage<Complex> {
  readonly interleaved: Float64Array;
  readonly length: number;

  constructor(interleaved: Float64Array) {
    this.interleaved = interleaved;
    this.length = interleaved.length / 2;
  }

  get(index: number): Complex {
    return { re: this.interleaved[2 * index]!, im: this.interleaved[2 * index + 1]! };
  }

  set(index: number, value: Complex | number): void {
    this.interleaved[2 * index] = typeof value === "number" ? value : value.re;
    this.interleaved[2 * index + 1] = typeof value === "number" ? 0 : value.im;
  }
}
