import type { Utf8Texts } from "@ogive/data-frame/internal";
import type { Engine, TextTable } from "../engine/engine.ts";
import { trimmed, withRoom } from "../../growing.ts";

/** A column as codes into its distinct texts. The code -1 is missing. */
export interface TextColumn {
  readonly codes: Int32Array;
  readonly texts: Utf8Texts;
}

/** Collects a column as text, from which any type can be read. */
export class TextCollector {
  readonly #table: TextTable;
  #codes: Int32Array;
  #length = 0;
  #restored: TextColumn | undefined;

  constructor(engine: Engine, capacity: number) {
    this.#table = engine.textTable();
    this.#codes = new Int32Array(capacity);
  }

  collect(_engine: Engine, column: number, _width: number, rows: number): void {
    this.#codes = withRoom(this.#codes, this.#length + rows);
    this.#codes.set(this.#table.intern(column, rows), this.#length);
    this.#length += rows;
  }

  save(): TextColumn {
    return this.finish(false);
  }

  /** Takes what its twin on another thread has collected, in place of its own. */
  restore(column: TextColumn): void {
    this.#restored = column;
  }

  finish(lasting: boolean): TextColumn {
    return this.#restored ?? { codes: trimmed(this.#codes, this.#length), texts: this.#table.finish(lasting) };
  }
}
