import type { ColumnPanel } from "./column-panel.ts";
import { cycleSort, selectWhole } from "./commands.ts";
import type { Context } from "./context.ts";
import type { Editing } from "./editing.ts";
import type { Place } from "./selection.ts";

const DRAG_INTERVAL_MS = 50;

/** Calls `onMove` until the button is let go, also while the pointer rests, so that holding it past an edge scrolls. */
function drag(table: HTMLElement, start: PointerEvent, onMove: (event: PointerEvent) => void): void {
  const listening = new AbortController();
  const { signal } = listening;
  let last: PointerEvent | undefined;
  const timer = setInterval(() => last && onMove(last), DRAG_INTERVAL_MS);
  const page = table.ownerDocument;
  page.addEventListener("pointermove", (event) => event.pointerId === start.pointerId && onMove((last = event)), {
    signal,
  });
  for (const type of ["pointerup", "pointercancel"])
    page.addEventListener(type, () => (clearInterval(timer), listening.abort()), { signal });
}

/** Selecting, sorting and resizing with a mouse or a finger. */
export function listenToPointer(table: HTMLElement, grid: Context, editing: Editing, panel: ColumnPanel): void {
  const { layout, selection } = grid;
  const isIn = (event: Event, selector: string): boolean => (event.target as Element).closest(selector) !== null;
  const placeOf = ({ clientX, clientY }: MouseEvent): Place => {
    const { left, top } = table.getBoundingClientRect();
    return { row: Math.max(0, layout.rowAt(clientY - top)), column: layout.columnAt(clientX - left) };
  };
  const headColumn = (event: Event): number =>
    Number((event.target as Element).closest("[aria-colindex]")?.ariaColIndex) - 2;
  let isFinger = false;

  table.addEventListener("pointerdown", (event) => {
    isFinger = event.pointerType === "touch";
    if (event.button !== 0) return;
    if (isIn(event, ".handle")) {
      const column = headColumn(event);
      const width = layout.widthOf(column);
      drag(table, event, ({ clientX }) => {
        layout.resizeColumn(column, width + clientX - event.clientX);
        grid.redraw();
      });
    } else if (!isFinger && isIn(event, "[role=gridcell], [role=rowheader]")) {
      const wholeRows = isIn(event, ".index");
      const reach = (at: MouseEvent, extend: boolean): void => {
        grid.select(wholeRows ? { ...placeOf(at), column: 0 } : placeOf(at), extend);
        if (wholeRows) selectWhole(grid, true, false);
      };
      reach(event, event.shiftKey);
      drag(table, event, (moved) => Math.hypot(moved.x - event.x, moved.y - event.y) > 4 && reach(moved, true));
    }
  });

  table.addEventListener("click", (event) => {
    if (isIn(event, ".handle")) return;
    if (isIn(event, "[role=columnheader]")) {
      const column = headColumn(event);
      if (column < 0) return selectWhole(grid, true, true);
      grid.select({ row: -1, column });
      if (isIn(event, ".summary")) panel.open();
      else cycleSort(grid, column, event.shiftKey);
    } else if (isFinger && isIn(event, "[role=gridcell]")) {
      const place = placeOf(event);
      if (place.row === selection.active.row && place.column === selection.active.column) editing.begin();
      else grid.select(place);
    }
  });

  table.addEventListener("dblclick", (event) => !isFinger && isIn(event, "[role=gridcell]") && editing.begin());
}
