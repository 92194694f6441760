import type { ColumnPanel } from "./column-panel.ts";
import { copySelection, cycleSort, selectWhole } from "./commands.ts";
import type { Context } from "./context.ts";
import type { Editing } from "./editing.ts";
import type { Place } from "./selection.ts";
import { ROW_HEIGHT } from "./style.ts";

/** Where a key leads, as in the grid pattern of the ARIA Authoring Practices. */
function destination(key: string, far: boolean, { selection, layout }: Context): Place | undefined {
  const { row, column } = selection.active;
  const page = Math.max(1, Math.floor(layout.bodyHeight / ROW_HEIGHT) - 1);
  const places: Record<string, Place> = {
    ArrowUp: { row: far ? 0 : row - 1, column },
    ArrowDown: { row: far ? Infinity : row + 1, column },
    ArrowLeft: { row, column: far ? 0 : column - 1 },
    ArrowRight: { row, column: far ? Infinity : column + 1 },
    PageUp: { row: Math.max(0, row - page), column },
    PageDown: { row: row + page, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? Infinity : row, column: Infinity },
  };
  return places[key];
}

/** Acts on a key pressed in the cells, and says whether it meant anything. */
export function handleKey(
  event: KeyboardEvent,
  grid: Context,
  editing: Editing,
  panel: ColumnPanel,
  search: HTMLElement,
): boolean {
  const { key, shiftKey, altKey } = event;
  // AltGr, which types characters, is Ctrl and Alt on Windows.
  const command = (event.ctrlKey && !altKey) || event.metaKey;
  const { row, column } = grid.selection.active;
  const place = destination(key, command, grid);
  const letter = command ? key.toLowerCase() : "";
  if (altKey && key === "ArrowDown") panel.open();
  else if (place && !altKey) grid.select(place, shiftKey);
  else if (letter === "a") selectWhole(grid, true, true);
  else if (letter === "c") copySelection(grid);
  else if (letter === "f") search.focus();
  else if (letter === "z" || letter === "y") editing.step(letter === "y" || shiftKey ? "redo" : "undo");
  else if (key === " " && (command || shiftKey)) selectWhole(grid, shiftKey, command);
  else if (key === "Enter" && row < 0) cycleSort(grid, column, shiftKey);
  else if (!grid.model.history) return false;
  else if (key === "Escape") grid.say("");
  else if (key === "Enter" || key === "F2") editing.begin();
  else if (key === "Delete" || key === "Backspace") editing.clear();
  else if (!command && [...key].length === 1) editing.begin(key);
  else {
    // An accent or an input method goes on in the box.
    if (key === "Dead" || key === "Process") editing.begin("");
    return false;
  }
  return true;
}
