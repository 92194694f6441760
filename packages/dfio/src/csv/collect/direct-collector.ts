import type { ColumnType } from "@ogive/data-frame";
import type { Vector } from "@ogive/data-frame/internal";
import { decodeUtf8 } from "../../encoding/utf8.ts";
import type { SettledMarks } from "../../infer-types/decimal-mark.ts";
import type { NumberSurvey } from "../../infer-types/number-survey.ts";
import type { TextCells, Typing } from "../../infer-types/text-cells.ts";
import type { Engine } from "../engine/engine.ts";
import { startOf } from "../scan/dialect.ts";
import { ValueStore, type StoredValues } from "./value-store.ts";

/** Types the cells of one block from their text, for a column whose type is already fixed. */
export type Rescue = (cells: TextCells, firstRow: number) => Float64Array;

/** What a direct collector has collected, as plain data. */
export interface DirectColumn {
  values: StoredValues | undefined;
  traits: number;
  whole: boolean;
}

const NONE_SETTLED: SettledMarks = /* @__PURE__ */ new Set();

/**
 * Puts a column's cells straight into numbers, on the guess that all are like the first. It is a short cut that never
 * decides anything: at a misfit or a doubt it gives way, and the column is typed from its text.
 */
export abstract class DirectCollector {
  /** Without this, a misfit ends the collecting, and the column must be read again. */
  rescue: Rescue | undefined;
  protected readonly wanted: ColumnType | undefined;
  protected readonly typing: Typing;
  protected store: ValueStore | undefined;
  protected traits = 0;
  /** Whether no number so far was written with a fraction. */
  protected whole = true;

  constructor(wanted: ColumnType | undefined, typing: Typing, store: ValueStore) {
    this.wanted = wanted;
    this.typing = typing;
    this.store = store;
  }

  /** Whether every cell so far was as guessed. */
  get fits(): boolean {
    return this.store !== undefined;
  }

  collect(engine: Engine, column: number, width: number, rows: number): void {
    const { store, rescue } = this;
    if (!store) return;
    const textAt = (row: number): string => {
      const cell = 2 * (row * width + column);
      return decodeUtf8(engine.bytes.subarray(startOf(engine.cells[cell]!), engine.cells[cell + 1]));
    };
    let row = 0;
    for (; (row = this.readCommon(engine, column, row, rows)) < rows; row++) {
      const text = textAt(row).trim();
      const value = text === "" || this.typing.missing.has(text) ? NaN : this.readRare(text);
      if (value === undefined) break;
      engine.values[row] = value;
    }
    if (row === rows && (!rescue || this.holds(NONE_SETTLED))) store.add(engine.values, rows);
    else if (rescue)
      store.add(rescue({ codes: new Int32Array(rows).map((_, i) => i), size: rows, textAt }, store.length), rows);
    else this.store = undefined;
  }

  save(): DirectColumn {
    return { values: this.store?.save(), traits: this.traits, whole: this.whole };
  }

  /** Takes what its twin on another thread has collected, in place of its own. */
  restore({ values, traits, whole }: DirectColumn): void {
    [this.store, this.traits, this.whole] = [values && ValueStore.restore(values), traits, whole];
  }

  /** The column's evidence on the decimal mark. */
  survey(): NumberSurvey | undefined {
    return undefined;
  }

  /** Whether typing the column's text would give just these values, with nothing to say about any cell. */
  abstract holds(settled: SettledMarks): boolean;
  abstract vector(): Vector;
  protected abstract readCommon(engine: Engine, column: number, row: number, rows: number): number;
  protected abstract readRare(text: string): number | undefined;
}
