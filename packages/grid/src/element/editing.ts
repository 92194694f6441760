import { counted } from "@ogive/display/internal";
import { CellEditor, type Draft } from "./cell-editor.ts";
import type { Context } from "./context.ts";
import { pastedBlock } from "./pasted-block.ts";
import type { Block } from "./selection.ts";

/** The commands that change cells. The source checks each value, and has accepted an edit once it answers. */
export class Editing {
  readonly editor: CellEditor;
  readonly #grid: Context;
  #refusals = 0;
  #unanswered = 0;

  constructor(grid: Context) {
    this.#grid = grid;
    this.editor = new CellEditor((draft, step) => {
      if (draft) this.#submit(draft);
      else grid.say("");
      if (!step) return;
      const { row, column } = grid.selection.active;
      grid.focus();
      grid.select({ row: Math.max(0, row + step.row), column: column + step.column });
    });
  }

  /** Whether closing the page now could lose a value that was entered. */
  get hasUnsent(): boolean {
    return this.#unanswered > 0;
  }

  /** Starts editing the active cell, with `typed` in place of its value if that is given. */
  begin(typed?: string): void {
    const { model, selection } = this.#grid;
    const { row, column } = selection.active;
    if (!model.history || this.editor.isOpen || row < 0 || model.columns.length === 0) return;
    const place = { row, column, arrangement: model.arrangement };
    if (typed !== undefined) return this.#open({ ...place, text: typed }, "typed");
    const cell = model.cell(row, column);
    if (cell && model.isFresh(row, column) && !this.#grid.isBusy)
      return this.#open({ ...place, text: cell.exact ?? cell.text ?? "" }, "own");
    this.#grid.run(async () => {
      const { cells } = await model.ask("cells", {
        arrangement: place.arrangement,
        top: row,
        left: column,
        height: 1,
        width: 1,
      });
      const { exact, text } = cells[0]![0]!;
      if (!this.editor.isOpen && place.arrangement === model.arrangement)
        this.#open({ ...place, text: exact ?? text ?? "" }, "own");
    });
  }

  #open(draft: Draft, state: "own" | "typed" | "refused"): void {
    this.editor.open(draft, this.#grid.model.columns[draft.column]!.name, state);
    this.#grid.select(draft);
  }

  #submit(draft: Draft): void {
    const { row, column, arrangement, text } = draft;
    this.#write({ top: row, left: column, height: 1, width: 1 }, [[text || null]], arrangement, () => {
      if (!this.editor.isOpen && arrangement === this.#grid.model.arrangement) this.#open(draft, "refused");
    });
  }

  #write(block: Block, values: (string | null)[][], arrangement: number, onRefusal?: () => void): void {
    const { model } = this.#grid;
    if (!model.history || block.height === 0) return;
    this.#unanswered++;
    this.#grid.run(async () => {
      try {
        model.edited(await model.ask("edit", { ...block, arrangement, values }), block.left, block.width);
      } catch (cause) {
        this.#refusals++;
        onRefusal?.();
        throw new Error(`${(cause as Error).message}${onRefusal ? "" : " Nothing was changed."}`, { cause });
      } finally {
        this.#unanswered--;
      }
    });
  }

  clear(): void {
    this.#write(this.#grid.selection.block, [[null]], this.#grid.model.arrangement);
  }

  /** One value fills the selection, and a block starts at its corner. */
  paste(text: string): void {
    const { selection, model } = this.#grid;
    const values = pastedBlock(text);
    const [height, width] = [values.length, values[0]!.length];
    this.#write(
      height * width === 1 ? selection.block : { ...selection.block, height, width },
      values,
      model.arrangement,
    );
  }

  step(direction: "undo" | "redo"): void {
    const { model } = this.#grid;
    if (!model.history) return;
    this.#grid.run(async () => {
      const { cell, ...history } = await model.ask(direction, { arrangement: model.arrangement });
      model.edited(history);
      if (!cell) this.#grid.say(`There is nothing to ${direction}.`);
      else if (cell.row < 0) this.#grid.say(`The ${direction} changed a row that is filtered out.`);
      else this.#grid.select(cell);
    });
  }

  finish(keep: boolean): void {
    const { model } = this.#grid;
    const refusals = this.#refusals;
    this.editor.close(undefined, keep);
    this.#grid.run(async () => {
      // A value that has just been refused is back in its box, to be put right first.
      if (keep && this.#refusals > refusals) return;
      await model.refresh();
      const { changed } = model.history!;
      if (!keep && changed > 0 && !confirm(`Discard the changes to ${counted(changed, "cell")}?`)) return;
      const outcome = keep ? `${counted(changed, "cell")} changed` : "nothing changed";
      await model.ask("finish", { keep });
      this.#grid.end(`Editing has ended, with ${outcome}.`);
    });
  }
}
