import { formatCount } from "@ogive/display/internal";
import { childrenOf, drawBars, html, rotate, setAttributes, setText } from "./html.ts";
import { drawnText, isFigures, isNumeric, typeLine, type Layout, type Slot } from "./layout.ts";
import type { Model } from "./model.ts";
import type { Selection } from "./selection.ts";
import { CELL_PADDING, NOTE_FONT } from "./style.ts";

const cellId = (row: number, column: number): string => `cell_${row}_${column}`;

function makeHead(position: number): HTMLElement {
  if (position === 0)
    return html("div", { role: "columnheader", class: "index", "aria-colindex": "1", "aria-label": "Row" });
  const line = (name: string): HTMLElement => html("div", { class: name });
  const title = html("div", { class: "title" }, line("name"), html("div", { class: "marks", "aria-hidden": "true" }));
  const summary = html("div", { class: "summary" }, line("bars"), line("note"));
  return html("div", { role: "columnheader" }, title, line("note"), line("note"), summary, line("handle"));
}

function makeCell(position: number): HTMLElement {
  if (position === 0) return html("div", { role: "rowheader", class: "index", "aria-colindex": "1" });
  return html("div", { role: "gridcell" }, html("span"), html("span", { class: "label" }));
}

/** Draws the cells that are in sight, in elements that it uses again as they scroll. */
export class Table {
  readonly #head = html("div", { role: "row", class: "head", "aria-rowindex": "1" });
  readonly #body = html("div", { role: "rowgroup" });
  readonly element: HTMLElement = html(
    "div",
    { role: "grid", tabindex: "0", "aria-multiselectable": "true" },
    this.#head,
    this.#body,
  );
  readonly #model: Model;
  readonly #layout: Layout;
  readonly #selection: Selection;
  #corner = { row: 0, column: 0 };

  constructor(model: Model, layout: Layout, selection: Selection) {
    this.#model = model;
    this.#layout = layout;
    this.#selection = selection;
  }

  draw(first: number, last: number, slots: readonly Slot[]): void {
    const [model, layout] = [this.#model, this.#layout];
    this.#followScrolling(first, slots);
    this.#head.style.height = `${layout.headHeight}px`;
    this.#drawRow(this.#head, -1, slots, makeHead);
    childrenOf(this.#body, Math.max(0, last - first + 1), () => html("div", { role: "row" })).forEach((line, i) => {
      const row = first + i;
      line.style.transform = `translateY(${layout.topOf(row)}px)`;
      setAttributes(line, { "aria-rowindex": row + 2 });
      this.#drawRow(line, row, slots, makeCell);
      const index = model.indexOf(row, slots[0]?.column ?? 0);
      setText(line.firstElementChild!, index === undefined ? "" : formatCount(index));
    });
    const { row, column } = this.#selection.active;
    const isDrawn = (row < 0 || (row >= first && row <= last)) && slots.some((slot) => slot.column === column);
    setAttributes(this.element, {
      "aria-label": model.title ?? "Data",
      "aria-rowcount": model.rowCount + 1,
      "aria-colcount": model.columns.length + 1,
      "aria-readonly": !model.history,
      "aria-activedescendant": isDrawn ? cellId(row, column) : null,
    });
  }

  /** Lets each cell that stays in sight keep its element, so that the browser need not set its text again. */
  #followScrolling(row: number, slots: readonly Slot[]): void {
    const pinned = slots.filter(({ left }) => left < this.#layout.pinnedWidth).length;
    const column = slots[pinned]?.column ?? 0;
    rotate(this.#body, row - this.#corner.row);
    for (const line of [this.#head, ...this.#body.children]) rotate(line, column - this.#corner.column, 1 + pinned);
    this.#corner = { row, column };
  }

  #drawRow(line: HTMLElement, row: number, slots: readonly Slot[], make: (position: number) => HTMLElement): void {
    const [index, ...cells] = childrenOf(line, slots.length + 1, make);
    index!.style.width = `${this.#layout.indexWidth}px`;
    const { active } = this.#selection;
    slots.forEach((slot, i) => {
      const { column, left, width } = slot;
      const cell = cells[i]!;
      cell.style.left = `${left}px`;
      cell.style.width = `${width}px`;
      const classes = {
        number: isNumeric(this.#model.columns[column]!),
        active: row === active.row && column === active.column,
        pinned: left < this.#layout.pinnedWidth,
        sliver: width <= 3 * CELL_PADDING,
        ...(row < 0 ? this.#drawHead(cell, slot) : this.#drawCell(cell, row, slot)),
      };
      setAttributes(cell, {
        id: cellId(row, column),
        class: Object.entries(classes)
          .flatMap(([name, holds]) => (holds ? name : []))
          .join(" "),
        "aria-colindex": column + 2,
        "aria-selected": this.#selection.includes(row, column),
      });
    });
  }

  #drawHead(head: HTMLElement, { column, width }: Slot): Record<string, boolean> {
    const { columns, query, summaries } = this.#model;
    const [own, summary] = [columns[column]!, summaries.get(column)];
    const rank = query.sort.findIndex((key) => key.column === column);
    const descending = query.sort[rank]?.descending;
    const missing = summary?.missingCount ? `${formatCount(summary.missingCount)} missing` : "";
    const fits = (text: string): boolean => this.#layout.textWidth(text, NOTE_FONT) < width - 2 * CELL_PADDING - 2;
    const whole = [summary?.brief, missing].filter(Boolean).join(", ");
    const [name, marks, label, type, brief] = head.querySelectorAll(".name, .marks, .note");
    setText(name!, drawnText(own.name));
    setText(marks!, rank < 0 ? "" : `${descending ? "▼" : "▲"}${query.sort.length > 1 ? rank + 1 : ""}`);
    setText(label!, drawnText(own.label ?? ""));
    setText(type!, drawnText(typeLine(own)));
    setText(brief!, [whole, missing || "0 missing"].find(fits) ?? "…");
    drawBars(head.querySelector(".bars")!, summary?.bars ?? []);
    setAttributes(head, {
      title: [own.name, own.label, typeLine(own), whole].filter(Boolean).join("\n"),
      "aria-sort": rank === 0 ? (descending ? "descending" : "ascending") : null,
    });
    return { filtered: query.filters.some((filter) => filter.column === column) };
  }

  #drawCell(element: HTMLElement, row: number, { column, width }: Slot): Record<string, boolean> {
    const cell = this.#model.cell(row, column);
    const missing = cell?.text === null;
    const text = missing ? "NA" : drawnText(cell?.text ?? "");
    const isCut = cell !== undefined && isFigures(this.#model.columns[column]!) && this.#layout.cellWidth(text) > width;
    setText(element.firstElementChild!, isCut ? "…" : text);
    setText(element.lastElementChild!, isCut ? "" : drawnText(cell?.label ?? ""));
    setAttributes(element, { "aria-label": missing ? "missing" : isCut ? text : null });
    return { missing, edited: cell?.edited === true };
  }
}
