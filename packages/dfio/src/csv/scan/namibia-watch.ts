import { isCountryCode } from "../../infer-types/country-codes.ts";
import type { Engine } from "../engine/engine.ts";
import { startOf } from "./dialect.ts";

const N = 78;
const A = 65;

/** A column that has held nothing but country codes so far. */
interface Candidate {
  hasOtherCode: boolean;
  hasQuoted: boolean;
  hasBareNa: boolean;
  hasNa: boolean;
  /** The rows of the present frame that say `NA`. */
  rows: number[];
}

function holdsNa(bytes: Uint8Array, cells: Int32Array, from: number, to: number, step: number): boolean {
  for (let cell = from; cell < to; cell += step) {
    const start = startOf(cells[cell]!);
    if (cells[cell + 1]! - start === 2 && bytes[start] === N && bytes[start + 1] === A) return true;
  }
  return false;
}

/** Tells Namibia's `NA`, among country codes, from the `NA` of a file that shows it to mean missing. */
export class NamibiaWatch {
  readonly #width: number;
  /** Empty once the file has shown that `NA` means missing. */
  readonly #candidates = new Map<number, Candidate>();
  #rowsSeen = 0;

  constructor(width: number, active: boolean) {
    this.#width = width;
    for (let column = 0; active && column < width; column++)
      this.#candidates.set(column, { hasOtherCode: false, hasQuoted: false, hasBareNa: false, hasNa: false, rows: [] });
  }

  /** Counts rows from here on. */
  startFrame(): void {
    this.#rowsSeen = 0;
    for (const candidate of this.#candidates.values()) candidate.rows = [];
  }

  /** Takes note of the engine's block. */
  look(engine: Engine, rows: number): void {
    const candidates = this.#candidates;
    if (candidates.size === 0 || rows === 0) return;
    const { bytes, cells } = engine;
    const step = 2 * this.#width;
    for (const [column, candidate] of candidates) {
      const holdsCodes = this.#lookAtCodes(bytes, cells, column, rows, candidate);
      // A writer that quotes its text leaves only missing values bare.
      if (holdsCodes ? candidate.hasQuoted && candidate.hasBareNa : candidate.hasNa) return candidates.clear();
      if (!holdsCodes) candidates.delete(column);
    }
    for (let column = 0; column < this.#width && candidates.size > 0; column++)
      if (!candidates.has(column) && holdsNa(bytes, cells, 2 * column, rows * step, step)) candidates.clear();
    this.#rowsSeen += rows;
  }

  /** Starts from what a run through the whole input has found. */
  follow(earlier: NamibiaWatch): void {
    this.#candidates.clear();
    for (const [column, found] of earlier.#candidates) this.#candidates.set(column, { ...found, rows: [] });
  }

  /** Whether the column's `NA` is Namibia, by the rows so far. */
  isNamedIn(column: number): boolean {
    if (!this.#candidates.get(column)?.hasNa) return false;
    return ![...this.#candidates.values()].some(({ hasNa, hasOtherCode }) => hasNa && !hasOtherCode);
  }

  /** The rows of the present frame in which the column names Namibia. */
  rowsOf(column: number): readonly number[] {
    return this.isNamedIn(column) ? this.#candidates.get(column)!.rows : [];
  }

  /** Whether the column may still be one of countries. */
  isWatching(column: number): boolean {
    return this.#candidates.has(column);
  }

  #lookAtCodes(bytes: Uint8Array, cells: Int32Array, column: number, rows: number, candidate: Candidate): boolean {
    for (let row = 0, cell = 2 * column; row < rows; row++, cell += 2 * this.#width) {
      const start = startOf(cells[cell]!);
      const length = cells[cell + 1]! - start;
      if (length === 0) continue;
      const code = length === 2 ? String.fromCharCode(bytes[start]!, bytes[start + 1]!) : "";
      if (!isCountryCode(code)) return false;
      if (cells[cell]! < 0) candidate.hasQuoted = true;
      if (code !== "NA") candidate.hasOtherCode = true;
      else {
        candidate.hasNa = true;
        candidate.hasBareNa ||= cells[cell]! >= 0;
        candidate.rows.push(this.#rowsSeen + row);
      }
    }
    return true;
  }
}
