import { ByteInterner } from "./byte-interner.ts";
import { viewOf } from "./damage.ts";

/** Numbers distinct doubles from 0, outside the heap, since a column may have millions. */
export class DistinctNumbers {
  readonly #interner = new ByteInterner();
  readonly #key = new Uint8Array(8);
  readonly #view = viewOf(this.#key);

  codeOf(value: number): number {
    this.#view.setFloat64(0, value === 0 ? 0 : value);
    return this.#interner.codeOf(this.#key, 0, 8);
  }

  /** By their codes. */
  values(): Float64Array {
    const { bytes, bounds } = this.#interner.texts();
    const view = viewOf(bytes);
    return new Float64Array(bounds.length / 2).map((_, code) => view.getFloat64(8 * code));
  }
}
