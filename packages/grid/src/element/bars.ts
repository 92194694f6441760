import { counted, formatCount } from "@ogive/display/internal";
import type { GridQuery } from "../protocol.ts";
import type { ColumnPanel } from "./column-panel.ts";
import { copySelection, goToRow, setFilter } from "./commands.ts";
import type { Context } from "./context.ts";
import type { Editing } from "./editing.ts";
import { html, setText } from "./html.ts";
import { drawnText } from "./layout.ts";

const SEARCH_DELAY_MS = 250;
/** Past this many cells a search takes long enough to wait for Enter. */
const MOST_SEARCHED_AS_TYPED = 2_000_000;

/** The toolbar above the cells, and the status line below them. */
export class Bars {
  readonly search: HTMLInputElement = html("input", {
    type: "search",
    placeholder: "Search",
    "aria-label": "Search all columns",
  });
  readonly top: HTMLElement;
  readonly bottom: HTMLElement;
  readonly #title = html("h1");
  readonly #chips = html("div", { class: "chips" });
  readonly #value = html("div", { class: "value" });
  readonly #count = html("div", { class: "count", role: "status" });
  readonly #buttons: Record<"undo" | "redo" | "discard" | "done", HTMLButtonElement>;
  readonly #grid: Context;
  #query: GridQuery | undefined;

  constructor(grid: Context, editing: Editing, panel: ColumnPanel) {
    this.#grid = grid;
    // A press leaves the focus where it is, so that Done itself decides what becomes of a draft.
    const button = (name: string, onclick: () => void): HTMLButtonElement =>
      html(
        "button",
        { class: name.toLowerCase(), onclick, onmousedown: (event: Event) => event.preventDefault() },
        name,
      );
    const afterDraft = (action: () => void) => (): void => {
      editing.editor.close({ row: 0, column: 0 });
      action();
    };
    this.#buttons = {
      undo: button(
        "Undo",
        afterDraft(() => editing.step("undo")),
      ),
      redo: button(
        "Redo",
        afterDraft(() => editing.step("redo")),
      ),
      discard: button("Discard", () => editing.finish(false)),
      done: button("Done", () => editing.finish(true)),
    };
    const tools = [
      button("Filter", () => (panel.element.hidden ? panel.open() : panel.close())),
      button(
        "Copy",
        afterDraft(() => copySelection(grid)),
      ),
      ...Object.values(this.#buttons),
    ];
    this.top = html("div", { class: "toolbar" }, this.#title, this.search, ...tools, html("slot"), this.#chips);
    this.bottom = html("div", { class: "status" }, this.#value, this.#count, this.#goTo());
    this.#listenToSearch();
  }

  #listenToSearch(): void {
    const { model } = this.#grid;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const apply = (): void => {
      clearTimeout(timer);
      this.#grid.arrange(() => ({ search: this.search.value }));
    };
    this.search.addEventListener("input", () => {
      clearTimeout(timer);
      const isQuick = model.totalRows * model.columns.length <= MOST_SEARCHED_AS_TYPED;
      if (isQuick || !this.search.value) timer = setTimeout(apply, SEARCH_DELAY_MS);
      else this.#grid.say("Press Enter to search.");
    });
    this.search.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      apply();
      // Not to the cells of an editor, where the next letter would replace a value.
      if (!model.history) this.#grid.focus();
    });
  }

  #goTo(): HTMLElement {
    const { model, selection } = this.#grid;
    const input = html("input", {
      type: "text",
      placeholder: "Go to row or column",
      "aria-label": "Go to row or column",
    });
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      const text = input.value.trim();
      const names = model.columns.map(({ name }) => name);
      const near = names.findIndex((name) => name.toLowerCase().includes(text.toLowerCase()));
      if (/^\d[\d,]*$/.test(text)) goToRow(this.#grid, Number(text.replaceAll(",", "")));
      else if (near < 0) return this.#grid.say(`No column's name holds "${text}".`, true);
      else this.#grid.select({ ...selection.active, column: names.includes(text) ? names.indexOf(text) : near });
      input.value = "";
      this.#grid.focus();
    };
    return html("form", { onsubmit }, input);
  }

  draw(): void {
    const { model, selection } = this.#grid;
    const { title, columns, history, rowCount, totalRows, query, progress } = model;
    setText(this.#title, title ?? "");
    for (const button of Object.values(this.#buttons)) button.hidden = !history;
    this.#buttons.undo.disabled = !history?.canUndo;
    this.#buttons.redo.disabled = !history?.canRedo;
    const rows = `${rowCount < totalRows ? `${formatCount(rowCount)} of ` : ""}${counted(totalRows, "row")}`;
    const changed = history?.changed ? `, ${counted(history.changed, "cell")} changed` : "";
    const searching = progress === undefined ? undefined : `Searching, ${Math.floor(progress * 100)}% done`;
    setText(this.#count, searching ?? `${rows}, ${counted(columns.length, "column")}${changed}`);
    const { row, column } = selection.active;
    const cell = row < 0 ? undefined : model.cell(row, column);
    const value =
      cell && [cell.exact ?? cell.text ?? "missing", cell.label && `(${cell.label})`].filter(Boolean).join(" ");
    setText(this.#value, cell ? `${columns[column]!.name}: ${value}` : "");
    if (query === this.#query) return;
    this.#query = query;
    this.#chips.replaceChildren(
      ...query.filters.map(({ column, text }) => {
        const name = drawnText(`${columns[column]!.name}: ${text}`);
        const onclick = (): void => {
          setFilter(this.#grid, column, "");
          this.#grid.focus();
        };
        return html("button", { onclick, "aria-label": `Remove the filter ${name}` }, `${name} ×`);
      }),
    );
  }
}
