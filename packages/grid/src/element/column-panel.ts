import { formatCount } from "@ogive/display/internal";
import type { GridColumn } from "../protocol.ts";
import { setFilter } from "./commands.ts";
import type { Context } from "./context.ts";
import { drawBars, html, setText } from "./html.ts";
import { drawnText, isNumeric, typeLine } from "./layout.ts";

function examplesFor(column: GridColumn): string[] {
  if (isNumeric(column)) return ["> 5", "1..10", "!= 0", "1 | 2"];
  if (column.type.startsWith("date")) return [">= 2024-01-31", "2024-01-01..2024-06-30"];
  return column.type === "boolean" ? ["true", "false"] : ["part of the text", "= exact", "!= exact", "a | b"];
}

/** The summary and the filter of the active column. */
export class ColumnPanel {
  readonly #name = html("h2");
  readonly #about = html("p");
  readonly #filter = html("input", {
    type: "text",
    spellcheck: "false",
    autocapitalize: "off",
    "aria-label": "Filter",
    placeholder: "Filter",
  });
  readonly #examples = html("p");
  readonly #bars = html("div", { class: "bars" });
  readonly #facts = html("dl");
  readonly element: HTMLElement;
  readonly #grid: Context;
  #column = -1;
  #version = -1;
  #isAsking = false;

  constructor(grid: Context) {
    this.#grid = grid;
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      setFilter(grid, this.#column, this.#filter.value);
    };
    const onkeydown = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      this.close();
    };
    this.element = html(
      "aside",
      { hidden: "", "aria-label": "Column", onkeydown },
      html("header", {}, this.#name, html("button", { "aria-label": "Close", onclick: () => this.close() }, "×")),
      this.#about,
      html("form", { onsubmit }, this.#filter, html("button", {}, "Apply")),
      this.#examples,
      this.#bars,
      this.#facts,
    );
  }

  open(): void {
    if (this.#grid.model.columns.length === 0) return;
    this.element.hidden = false;
    this.draw();
    this.#filter.focus();
  }

  close(): void {
    this.element.hidden = true;
    this.#grid.focus();
  }

  draw(): void {
    const { model, selection } = this.#grid;
    const { column } = selection.active;
    if (this.element.hidden || (column === this.#column && model.version === this.#version)) return;
    const own = model.columns[column]!;
    setText(this.#name, drawnText(own.name));
    setText(this.#about, [own.label, typeLine(own)].filter(Boolean).join("\n"));
    const examples = [...examplesFor(own), "is missing", "is not missing"];
    this.#examples.replaceChildren("For example: ", ...examples.map((example) => html("code", {}, example)));
    this.#filter.value = model.query.filters.find((filter) => filter.column === column)?.text ?? "";
    this.#facts.replaceChildren();
    this.#bars.replaceChildren();
    [this.#column, this.#version] = [column, model.version];
    void this.#summarize();
  }

  /** Asks for one summary at a time, so that passing over columns leaves no queue behind. */
  async #summarize(): Promise<void> {
    if (this.#isAsking) return;
    const { model } = this.#grid;
    const [column, version] = [this.#column, this.#version];
    this.#isAsking = true;
    const summary = await model
      .ask("summary", { arrangement: model.arrangement, column, detailed: true })
      .catch((error: Error) => this.#grid.say(error.message, true));
    this.#isAsking = false;
    if (column !== this.#column || version !== this.#version) return this.#summarize();
    if (!summary) return;
    const { rowCount, missingCount, bars, facts } = summary;
    const counts = [
      [rowCount < model.totalRows ? "Rows shown" : "Rows", formatCount(rowCount)],
      ["Missing", formatCount(missingCount)],
    ] as const;
    drawBars(this.#bars, bars);
    this.#facts.replaceChildren(
      ...[...counts, ...facts].flatMap(([name, text]) => [
        html("dt", {}, drawnText(name)),
        html("dd", {}, drawnText(text)),
      ]),
    );
  }
}
