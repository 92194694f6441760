import type { DataFrame } from "@ogive/data-frame";
import type { GridOptions, GridWindow } from "./options.ts";

/**
 * Shows a frame in a grid that scrolls, sorts, filters and searches, and resolves as soon as it is ready. In Node that
 * is a browser tab, and a script stays alive until the tab is closed. In a browser it lies over the page.
 *
 * @example
 * const grid = await view(dataFrame({ x: [1, 2, 3] }), { open: false });
 * grid.close();
 */
export async function view<S>(frame: DataFrame<S>, options: GridOptions = {}): Promise<GridWindow> {
  return (await import("./show.ts")).viewFrame(frame as DataFrame, options);
}

/**
 * Opens a frame in a grid for editing, and gives a new frame when the user presses Done or closes the tab. Columns keep
 * their types, levels and metadata, and a cell that is emptied becomes missing. It throws if no tab opens in time.
 *
 * @example
 * const signal = AbortSignal.timeout(100);
 * const edited = await edit(dataFrame({ x: [1, 2, 3] }), { open: false, signal });
 * edited.nrow; // => 3
 */
export async function edit<S>(
  frame: DataFrame<S>,
  options: GridOptions = {},
): Promise<DataFrame<{ [K in keyof S]: S[K] | null }>> {
  return (await import("./show.ts")).editFrame(frame as DataFrame, options) as never;
}
