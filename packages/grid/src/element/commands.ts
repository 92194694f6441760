import { counted } from "@ogive/display/internal";
import type { Context } from "./context.ts";

/** Goes from unsorted to rising to falling and back. With `add`, the other keys stay. */
export function cycleSort(grid: Context, column: number, add: boolean): void {
  grid.arrange(({ sort }) => {
    const old = sort.find((key) => key.column === column);
    const next = old?.descending ? [] : [{ column, descending: old !== undefined }];
    if (!add) return { sort: next };
    return { sort: old ? sort.flatMap((key) => (key === old ? next : key)) : [...sort, ...next] };
  });
}

export function setFilter(grid: Context, column: number, text: string): void {
  grid.arrange(({ filters }) => ({
    filters: [...filters.filter((filter) => filter.column !== column), ...(text.trim() ? [{ column, text }] : [])],
  }));
}

/** Goes to the row with this number, wherever sorting has put it. */
export function goToRow(grid: Context, row: number): void {
  const { model, selection } = grid;
  grid.run(async () => {
    const { position } = await model.ask("find", { arrangement: model.arrangement, row });
    if (position >= 0) grid.select({ ...selection.active, row: position });
    else
      grid.say(
        row < model.totalRows ? `Row ${row} is filtered out.` : `There is no row ${row}. Rows count from 0.`,
        true,
      );
  });
}

/** Selects whole rows, whole columns with their names, or with both, everything. */
export function selectWhole(grid: Context, rows: boolean, columns: boolean): void {
  const { selection, model } = grid;
  const { anchor, active } = selection;
  selection.anchor = {
    row: columns ? model.rowCount - 1 : anchor.row,
    column: rows ? model.columns.length - 1 : anchor.column,
  };
  selection.active = { row: columns ? -1 : active.row, column: rows ? 0 : active.column };
  grid.redraw();
}

export function copySelection(grid: Context): void {
  const { block, hasHeader } = grid.selection;
  const range = { ...block, arrangement: grid.model.arrangement, names: hasHeader };
  const earlierEdits = new Promise<void>((resolve) => grid.run(async () => resolve()));
  const copied = earlierEdits.then(() => grid.model.ask("copy", range));
  const part = async (form: "text" | "html", type: string): Promise<Blob> => new Blob([(await copied)[form]], { type });
  // The clipboard must be asked while the key is down, so it is given promises.
  const write = async (): Promise<void> =>
    navigator.clipboard.write([
      new ClipboardItem({ "text/plain": part("text", "text/plain"), "text/html": part("html", "text/html") }),
    ]);
  void Promise.allSettled([copied, write()]).then(([asked, written]) => {
    if (asked.status === "rejected") grid.say((asked.reason as Error).message, true);
    else if (written.status === "rejected")
      grid.say("The browser did not allow copying. Let this page use the clipboard.", true);
    else
      grid.say(
        `Copied ${counted(block.height, "row")} of ${counted(block.width, "column")}${hasHeader ? ", with names" : ""}.`,
      );
  });
}
