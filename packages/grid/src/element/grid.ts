import type { GridQuery, GridSource } from "../protocol.ts";
import { clamp } from "./axis.ts";
import { Bars } from "./bars.ts";
import { ColumnPanel } from "./column-panel.ts";
import type { Context } from "./context.ts";
import { Editing } from "./editing.ts";
import { html, setAttributes, setText } from "./html.ts";
import { handleKey } from "./keyboard.ts";
import { Layout } from "./layout.ts";
import { Model } from "./model.ts";
import { listenToPointer } from "./pointer.ts";
import { Scroller } from "./scroller.ts";
import { Selection, type Place } from "./selection.ts";
import { Table } from "./table.ts";

/** Rows and columns fetched beyond each edge, so that they are there before they are seen. */
const ROWS_AHEAD = 32;
const COLUMNS_AHEAD = 6;
/** Summaries wait for scrolling to rest, since the source answers nothing else while it works one out. */
const SUMMARY_DELAY_MS = 80;

/** Joins the parts of a grid: it runs their commands in order, fetches what is in sight, and draws once a frame. */
export class Grid implements Context {
  readonly model: Model;
  readonly layout: Layout = new Layout();
  readonly selection: Selection = new Selection();
  readonly #root: ShadowRoot;
  readonly #table: Table;
  readonly #editing: Editing;
  readonly #panel: ColumnPanel;
  readonly #bars: Bars;
  readonly #scroller: Scroller;
  readonly #message = html("div", { class: "message", role: "alert" });
  readonly #sizes = new ResizeObserver(() => this.redraw());
  #commands = Promise.resolve();
  #waiting = 0;
  /** The query that is being worked out. A later one replaces it. */
  #wanted: GridQuery | undefined;
  #isDrawPending = false;
  #summaryTimer: ReturnType<typeof setTimeout> | undefined;
  #fetching = { cells: false, summary: false };
  /** After a failure nothing is fetched until the user acts again. */
  #hasFailed = false;
  #hasEnded = false;
  /** Whether the active cell is kept in sight while its column widens. */
  #isRevealing = false;

  constructor(source: GridSource, root: ShadowRoot) {
    this.#root = root;
    this.model = new Model(source);
    this.#table = new Table(this.model, this.layout, this.selection);
    this.#editing = new Editing(this);
    this.#panel = new ColumnPanel(this);
    this.#bars = new Bars(this, this.#editing, this.#panel);
    const [table, editor] = [this.#table.element, this.#editing.editor.element];
    this.#scroller = new Scroller(this.layout, [table, editor], () => this.redraw());
    const main = html("div", { class: "main" }, this.#scroller.element, this.#panel.element);
    root.append(this.#bars.top, main, this.#message, this.#bars.bottom);
    editor.addEventListener("input", () => this.redraw());
    table.addEventListener("keydown", (event) => {
      if (handleKey(event, this, this.#editing, this.#panel, this.#bars.search)) event.preventDefault();
    });
    listenToPointer(table, this, this.#editing, this.#panel);
    this.run(async () => {
      await this.model.open();
      this.layout.start(this.model.columns, this.model.rowCount);
      this.select(this.selection.active);
    });
  }

  // Browsers differ in where they send a paste that no text box takes, but it always reaches the document.
  readonly #onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain");
    if (this.#root.activeElement !== this.#table.element || !text) return;
    event.preventDefault();
    this.#editing.paste(text);
  };

  readonly #onReturn = (): void => {
    if (this.model.history) this.#enqueue(() => this.model.refresh());
  };

  readonly #onLeave = (event: Event): void => {
    if (this.#editing.hasUnsent && !this.#hasEnded) event.preventDefault();
  };

  connect(): void {
    this.#sizes.observe(this.#scroller.element);
    this.#scroller.place();
    document.addEventListener("paste", this.#onPaste);
    addEventListener("focus", this.#onReturn);
    addEventListener("beforeunload", this.#onLeave);
  }

  disconnect(): void {
    this.#sizes.disconnect();
    document.removeEventListener("paste", this.#onPaste);
    removeEventListener("focus", this.#onReturn);
    removeEventListener("beforeunload", this.#onLeave);
  }

  get isBusy(): boolean {
    return this.#waiting > 0;
  }

  run(command: () => Promise<void>): void {
    this.say("");
    this.#hasFailed = false;
    this.#enqueue(command);
  }

  #enqueue(command: () => Promise<void>): void {
    this.#waiting++;
    this.#commands = this.#commands
      .then(() => (this.#hasEnded ? undefined : command()))
      .catch((error: Error) => this.say(error.message, true))
      .then(() => {
        this.#waiting--;
        this.redraw();
      });
    this.redraw();
  }

  select({ row, column }: Place, extend = false): void {
    const { selection, model } = this;
    selection.active = { row: clamp(row, -1, model.rowCount - 1), column: clamp(column, 0, model.columns.length - 1) };
    if (!extend) selection.anchor = selection.active;
    this.#isRevealing = true;
    this.#hasFailed = false;
    this.redraw();
  }

  arrange(change: (query: GridQuery) => Partial<GridQuery>): void {
    const { model } = this;
    const query = { ...(this.#wanted ?? model.query), ...change(this.#wanted ?? model.query) };
    this.#wanted = query;
    const advance = async (): Promise<void> => {
      if (this.#wanted !== query) return;
      let isOver = true;
      try {
        // The rows must not move under a value that is being typed.
        isOver = await model.arrange(query, () => this.#editing.editor.closed);
      } finally {
        if (isOver) model.progress = undefined;
        if (isOver && this.#wanted === query) this.#wanted = undefined;
      }
      if (!isOver) return this.#enqueue(advance);
      const { row, column } = this.selection.active;
      this.layout.y.moveTo(0);
      this.#scroller.place();
      this.select({ row: Math.min(row, 0), column });
      this.#isRevealing = false;
    };
    this.run(advance);
  }

  say(message: string, isError = false): void {
    if (this.#hasEnded) return;
    setText(this.#message, message);
    this.#message.classList.toggle("error", isError);
  }

  focus(): void {
    this.#table.element.focus({ preventScroll: true });
  }

  end(message: string): void {
    setText(this.#message, message);
    this.#hasEnded = true;
    this.model.history = null;
    for (const part of this.#root.querySelectorAll<HTMLElement>(".main, .status, .toolbar > :not(slot)"))
      part.inert = true;
    this.#message.className = "message ended";
    this.redraw();
  }

  redraw(): void {
    if (this.#isDrawPending) return;
    this.#isDrawPending = true;
    requestAnimationFrame(() => {
      this.#isDrawPending = false;
      this.#draw();
    });
  }

  #draw(): void {
    const { model, layout } = this;
    this.#bars.draw();
    this.#panel.draw();
    this.#scroller.measure(model.rowCount);
    if (this.#isRevealing) {
      const { row, column } = this.selection.active;
      layout.reveal(row, column);
      this.#scroller.place();
      this.#isRevealing = row >= 0 && !model.cell(row, column);
    }
    const first = layout.rowAt(layout.headHeight);
    const last = Math.min(model.rowCount - 1, layout.rowAt(layout.height - 1));
    const slots = layout.slots();
    const columns = slots.map(({ column }) => column);
    this.#table.draw(first, last, slots);
    this.#editing.editor.place(layout, slots);
    const ahead = columns.flatMap((at) => [at - COLUMNS_AHEAD, at + COLUMNS_AHEAD]).filter((at) => at in model.columns);
    this.#fetch("cells", () =>
      model.load(first - ROWS_AHEAD, last + ROWS_AHEAD, [...columns, ...ahead], (left, cells) =>
        layout.fit(left, cells),
      ),
    );
    setAttributes(this.#table.element, { "aria-busy": this.isBusy || this.#fetching.cells });
    clearTimeout(this.#summaryTimer);
    this.#summaryTimer = setTimeout(() => this.#fetch("summary", () => model.summarize(columns)), SUMMARY_DELAY_MS);
  }

  /** One request of each kind at a time, so that fast scrolling leaves no queue of places long passed. */
  #fetch(kind: "cells" | "summary", start: () => Promise<unknown> | undefined): void {
    if (this.#fetching[kind] || this.#hasFailed || this.#hasEnded) return;
    const request = start();
    this.#fetching[kind] = request !== undefined;
    void request
      ?.catch((error: Error) => {
        this.#hasFailed = true;
        this.say(error.message, true);
      })
      .then(() => {
        this.#fetching[kind] = false;
        this.redraw();
      });
  }
}
