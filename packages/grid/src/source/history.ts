import type { GridHistory } from "../protocol.ts";
import type { EditedColumn } from "./edited-column.ts";

export interface Change {
  readonly target: EditedColumn;
  readonly column: number;
  readonly row: number;
  readonly before: unknown;
  readonly after: unknown;
}

/** The steps of editing, each of which is undone as a whole. */
export class History {
  /** Rises whenever a value changes. */
  revision = 0;
  readonly #done: (readonly Change[])[] = [];
  readonly #undone: (readonly Change[])[] = [];
  #changed = 0;

  get state(): GridHistory {
    return { changed: this.#changed, canUndo: this.#done.length > 0, canRedo: this.#undone.length > 0 };
  }

  add(changes: readonly Change[]): void {
    if (changes.length === 0) return;
    this.#undone.splice(0, Infinity, changes);
    this.redo();
  }

  /** Gives the step's first change, if there was a step. */
  undo(): Change | undefined {
    return this.#move(this.#done, this.#undone, "before");
  }

  redo(): Change | undefined {
    return this.#move(this.#undone, this.#done, "after");
  }

  #move(from: (readonly Change[])[], to: (readonly Change[])[], side: "before" | "after"): Change | undefined {
    const step = from.pop();
    if (!step) return undefined;
    for (const { target, row, [side]: value } of step) {
      this.#changed -= target.edits.size;
      target.set(row, value);
      this.#changed += target.edits.size;
    }
    to.push(step);
    this.revision++;
    return step[0];
  }
}
