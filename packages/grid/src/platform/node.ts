import { onExit } from "signal-exit";
import type { GridWindow } from "../options.ts";
import { openTab } from "../server/open-tab.ts";
import { saveEdits } from "../server/save-edits.ts";
import { serveGrid } from "../server/serve.ts";
import type { FrameSource } from "../source/frame-source.ts";
import type { Settings } from "./settings.ts";

/** Serves the grid, says where it is, and opens it in a tab. */
export async function showGrid(source: FrameSource, settings: Settings): Promise<GridWindow> {
  const { editable, open, port, timeout } = settings;
  const grid = await serveGrid(source.answer, port, timeout, () => {
    console.log(`No browser opened the grid within ${timeout} s, so it has closed.`);
  });
  if (editable) void grid.closed.then(onExit(() => saveEdits(source)));
  const ending = editable ? "Waiting until you press Done or close the tab." : "It ends when you close the tab.";
  console.log(`The grid is at ${grid.url}\nIf no tab opens, open that address on this machine. ${ending}`);
  // If that fails, the printed address still serves.
  if (open) openTab(grid.url, grid.closed).catch(() => {});
  return grid;
}
