import { clamp } from "./axis.ts";
import { html } from "./html.ts";
import type { Layout, Slot } from "./layout.ts";
import type { Place } from "./selection.ts";
import { ROW_HEIGHT } from "./style.ts";

/** What is being typed, and for which cell. */
export interface Draft extends Place {
  readonly arrangement: number;
  readonly text: string;
}

interface Listener {
  /** `draft` is absent if nothing was changed. `step` is where the user asked to go next, if by a key. */
  (draft: Draft | undefined, step?: Place): void;
}

/** The box in which a value is typed. */
export class CellEditor {
  readonly element: HTMLTextAreaElement = html("textarea", {
    class: "editor",
    hidden: "",
    spellcheck: "false",
    autocapitalize: "off",
    wrap: "off",
    onkeydown: (event: KeyboardEvent) => this.#onKey(event),
    // Going to another window to look something up leaves the draft as it is.
    onblur: () => document.hasFocus() && this.close(),
  });
  /** Resolves once no value is being typed. */
  closed: Promise<void> = Promise.resolve();
  readonly #onClose: Listener;
  #resolveClosed: (() => void) | undefined;
  #draft: Draft | undefined;
  #untouched: string | undefined;

  constructor(onClose: Listener) {
    this.#onClose = onClose;
  }

  get isOpen(): boolean {
    return this.#draft !== undefined;
  }

  /** `state` says whether the text is the cell's own, newly typed, or was refused. */
  open(draft: Draft, name: string, state: "own" | "typed" | "refused"): void {
    this.#draft = draft;
    this.closed = new Promise((resolve) => (this.#resolveClosed = resolve));
    Object.assign(this.element, {
      value: draft.text,
      hidden: false,
      ariaLabel: name,
      ariaInvalid: String(state === "refused"),
    });
    // Read back, since the box rewrites line ends.
    this.#untouched = state === "own" ? this.element.value : undefined;
    this.element.focus({ preventScroll: true });
    this.element.setSelectionRange(draft.text.length, draft.text.length);
  }

  close(step?: Place, keep = true): void {
    const [draft, text] = [this.#draft, this.element.value];
    if (!draft) return;
    this.#draft = undefined;
    this.#onClose(keep && text !== this.#untouched ? { ...draft, text } : undefined, step);
    this.element.hidden = true;
    this.#resolveClosed?.();
  }

  place(layout: Layout, slots: readonly Slot[]): void {
    if (!this.#draft) return;
    const { row, column } = this.#draft;
    const width = Math.min(layout.width, Math.max(layout.widthOf(column), layout.cellWidth(this.element.value) + 16));
    const height = ROW_HEIGHT + 20 * Math.min(4, this.element.value.split("\n").length - 1);
    const left = clamp(slots.find((slot) => slot.column === column)?.left ?? 0, 0, layout.width - width);
    const top = clamp(layout.topOf(row), layout.headHeight, layout.height - height);
    this.element.style.cssText = `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey, altKey, isComposing } = event;
    if (isComposing) return;
    const way = shiftKey ? -1 : 1;
    const hasLines = this.element.value.includes("\n");
    if (key === "Enter" && altKey)
      this.element.setRangeText("\n", this.element.selectionStart, this.element.selectionEnd, "end");
    else if (key === "Enter") this.close({ row: way, column: 0 });
    else if (key === "Tab") this.close({ row: 0, column: way });
    else if (key === "Escape") this.close({ row: 0, column: 0 }, false);
    else if (!hasLines && (key === "ArrowDown" || key === "ArrowUp"))
      this.close({ row: key === "ArrowUp" ? -1 : 1, column: 0 });
    else return;
    event.preventDefault();
  }
}
