import type { DataFrame } from "@ogive/data-frame";
import { counted } from "@ogive/display/internal";
import {
  checkBoolean,
  checkInteger,
  checkNumber,
  checkOptions,
  inspectCustom,
  interrupts,
  showValue,
} from "@ogive/numeric/internal";
import { showGrid } from "#platform";
import type { GridOptions, GridWindow } from "./options.ts";
import { frameSource, type FrameSource } from "./source/frame-source.ts";

async function show(frame: DataFrame, options: GridOptions, caller: string): Promise<[GridWindow, FrameSource]> {
  checkOptions(options, ["title", "open", "port", "timeout", "signal"], caller);
  const { title, open = true, port = 0, timeout = 300, signal } = options;
  checkBoolean(open, "open");
  checkInteger(port, "port", { min: 0, max: 65_535 });
  checkNumber(timeout, "timeout", { above: 0, infinite: true });
  if (signal !== undefined && !(signal instanceof AbortSignal))
    throw new TypeError(`signal must be an AbortSignal, not ${showValue(signal)}.`);
  signal?.throwIfAborted();
  const editable = caller === "edit";
  const source = frameSource(frame, { title, editable });
  const grid = await showGrid(source, { editable, open, port, timeout });
  if (signal?.aborted) grid.close();
  signal?.addEventListener("abort", grid.close);
  void grid.closed.then(() => signal?.removeEventListener("abort", grid.close));
  void source.finished.then(grid.close);
  return [grid, source];
}

export async function viewFrame(frame: DataFrame, options: GridOptions): Promise<GridWindow> {
  const [grid] = await show(frame, options, "view");
  const summary = `Grid of ${counted(frame.nrow, "row")} and ${counted(frame.ncol, "column")}`;
  return Object.defineProperty(grid, inspectCustom, { value: () => summary });
}

export async function editFrame(frame: DataFrame, options: GridOptions): Promise<DataFrame> {
  const host = interrupts();
  const interrupt = host?.signal();
  const [grid, source] = await show(frame, options, "edit");
  function rescue(): void {
    grid.close();
    // An earlier `_edited` may be all that is left of real work.
    if (source.editedRows().length === 0) return console.log("The grid has closed, with nothing edited.");
    host!.keep("_edited", source.frame());
    console.log("The grid has closed. The frame with the edits so far is in _edited.");
  }
  if (interrupt?.aborted) rescue();
  interrupt?.addEventListener("abort", rescue);
  void grid.closed.then(() => interrupt?.removeEventListener("abort", rescue));
  const wasUsed = (await grid.closed) || source.editedRows().length > 0;
  if (wasUsed || options.signal?.aborted || interrupt?.aborted) return source.frame();
  throw new Error("No browser opened the grid, so nothing was edited. Open the printed address, or raise timeout.");
}
