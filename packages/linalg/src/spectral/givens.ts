import { isSafeSquare, unitScale } from "../dense/magnitude.ts";

/** A plane rotation. One object is aimed again and again, so that inner loops allocate nothing. */
export class Givens {
  cosine: number = NaN;
  sine: number = NaN;

  /** Becomes the rotation that sends (x, y) to (length, 0), and returns that length. */
  aim(x: number, y: number): number {
    const squares = x * x + y * y;
    if (isSafeSquare(squares)) {
      const length = Math.sqrt(squares);
      this.cosine = x / length;
      this.sine = y / length;
      return length;
    }
    const scale = unitScale(Math.max(Math.abs(x), Math.abs(y)));
    const length = Math.hypot(x * scale, y * scale);
    this.cosine = length === 0 ? 1 : (x * scale) / length;
    this.sine = length === 0 ? 0 : (y * scale) / length;
    return length / scale;
  }
}
