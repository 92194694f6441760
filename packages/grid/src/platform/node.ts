import { openInBrowser } from "@ogive/display/internal";
import type { GridWindow } from "../options.ts";
import type { GridSource } from "../protocol.ts";
import { serveGrid } from "../server/serve.ts";
import type { Settings } from "./settings.ts";

/** Serves the grid, says where it is, and opens it in a tab. */
export async function showGrid(source: GridSource, settings: Settings): Promise<GridWindow> {
  const { editable, open, port, timeout } = settings;
  const grid = await serveGrid(source, port, timeout, () => {
    console.log(`No browser opened the grid within ${timeout} s, so it has closed.`);
  });
  const ending = editable ? "Waiting until you press Done or close the tab." : "It ends when you close the tab.";
  console.log(`The grid is at ${grid.url}\nIf no tab opens, open that address on this machine. ${ending}`);
  if (open) void openInBrowser(grid.url);
  return grid;
}
