// `view` and `edit`, with the grid among the results.
import { checkOptions, checkString, showValue } from "@ogive/numeric/internal";
import { DataFrame, fromMessage, type GridOptions, type GridWindow } from "ogive";
import type { TableOutput } from "./messages.ts";
import { emit, movable } from "./outputs.ts";
import { page } from "./page.ts";
import { copyOf, fitsGrid } from "./table-output.ts";

/** Of these only the title means anything here, but a program written for Node may set the others. */
const OPTIONS = ["title", "open", "port", "timeout"];

function tableOf(frame: DataFrame, options: GridOptions, caller: string): TableOutput {
  if (!(frame instanceof DataFrame)) throw new TypeError(`${caller} takes a data frame, not ${showValue(frame)}.`);
  checkOptions(options, OPTIONS, `${caller} in the playground`);
  if (!fitsGrid(frame))
    throw new TypeError(
      `In the playground, ${caller} needs a column, and none that holds functions or class instances.`,
    );
  const title = options.title === undefined ? frame.title : checkString(options.title, "title");
  return { ...copyOf(frame, frame.nrow, title), isTall: true };
}

export async function view(frame: DataFrame, options: GridOptions = {}): Promise<GridWindow> {
  emit(() => [tableOf(frame, options, "view")]);
  return gridWindow;
}

/** What `view` gives. It is not shown, as the value of `view(frame)` would otherwise be. */
export const gridWindow: GridWindow = { url: null, closed: Promise.resolve(true), close() {} };

export async function edit(frame: DataFrame, options: GridOptions = {}): Promise<DataFrame> {
  const { message } = await page().edit(movable(tableOf(frame, options, "edit")));
  return fromMessage(message);
}
