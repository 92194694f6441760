import { bytesAt, isCompoundType, isTextType } from "@ogive/data-frame/internal";
import { decodeUtf8 } from "../../encoding/utf8.ts";
import type { PlannedColumn } from "../../reading/plan-columns.ts";
import type { Typing } from "../../infer-types/text-cells.ts";
import type { DirectCollector } from "../collect/direct-collector.ts";
import { LineMap } from "../collect/line-map.ts";
import type { TextColumn } from "../collect/text-collector.ts";
import { TimeCollector } from "../collect/time-collector.ts";
import { ByteInterner } from "../../binary/byte-interner.ts";
import type { Job } from "../job.ts";
import type { Rows } from "../scan/rows.ts";
import { typingOf } from "../table/typing-rules.ts";
import type { TypeGuesses } from "../table/type-guesses.ts";
import { evidenceOf, ONLY_TEXT } from "./evidence.ts";

/** A few cells that have the type of their whole column: its first ones, and each later one that is new evidence. */
export class Examples {
  readonly plan: PlannedColumn;
  /** Its messages give the examples' lines in the file. */
  readonly typing: Typing;
  readonly #rows: Rows;
  readonly #direct: DirectCollector | undefined;
  readonly #emptyStore: ReturnType<DirectCollector["save"]>["values"];
  readonly #lines = new LineMap();
  readonly #texts = new ByteInterner();
  readonly #codes: number[] = [];
  readonly #evidence = new Set<string>();

  constructor(plan: PlannedColumn, rows: Rows, guesses: TypeGuesses, job: Job) {
    this.plan = plan;
    this.typing = typingOf(plan.name, rows.layout, this.#lines, job);
    this.#rows = rows;
    const direct = guesses.directCollector(plan, this.typing, rows.engine.lines.length);
    // No trait shows a time at which the clocks change.
    this.#direct = this.typing.timeZone && direct instanceof TimeCollector ? undefined : direct;
    this.#emptyStore = this.#direct?.save().values;
  }

  /** Looks at the engine's block, of `count` rows. With `all`, each of its cells is kept. */
  look(count: number, all: boolean): void {
    const { plan, typing } = this;
    if (!all && (this.#isText() || this.#isFamiliar(count))) return;
    const { engine } = this.#rows;
    const table = engine.textTable();
    const codes = table.intern(plan.index, count).slice();
    const texts = table.finish(false);
    const lines: number[] = [];
    let nextCode = 0;
    codes.forEach((code, row) => {
      const known = this.#evidence.size;
      if (code === nextCode && !this.#isText())
        this.#evidence.add(evidenceOf(decodeUtf8(bytesAt(texts, nextCode++)), plan.type, typing));
      if (!all && this.#evidence.size === known) return;
      const bytes = code < 0 ? undefined : bytesAt(texts, code);
      this.#codes.push(bytes ? this.#texts.codeOf(bytes, 0, bytes.length) : -1);
      lines.push(engine.lines[row]!);
    });
    if (lines.length > 0) this.#lines.add(Int32Array.from(lines), lines.length);
  }

  column(): TextColumn {
    return { codes: Int32Array.from(this.#codes), texts: this.#texts.texts() };
  }

  #isText(): boolean {
    const { type } = this.plan;
    return this.#evidence.has(ONLY_TEXT) || (type !== undefined && (isTextType(type) || isCompoundType(type)));
  }

  /** Whether the block goes straight into numbers or times, and shows no trait that earlier blocks did not. */
  #isFamiliar(count: number): boolean {
    const direct = this.#direct;
    if (!direct) return false;
    const before = direct.save();
    direct.collect(this.#rows.engine, this.plan.index, this.#rows.layout.names.length, count);
    const { values, traits, whole } = direct.save();
    direct.restore({ values: this.#emptyStore, traits, whole });
    return values !== undefined && traits === before.traits && whole === before.whole;
  }
}
