import { type Block, hasHeadings, type TableBlock, writeHtml } from "@ogive/display/internal";
import { naturalWidth, piecesOf } from "../fit-table.ts";

/** The digits across a printed page, at the size of a table's type. */
const PRINTED = { portrait: 90, landscape: 132 };
const GAP = 2;
/** A printed table is made this small before it is cut into pieces. */
const LEAST_ZOOM = 0.7;

/** A screen can scroll, and so can a keyboard. Paper cannot, and would lose the last columns. */
function tableHtml(table: TableBlock, room: number): string {
  const box = (html: string, zoom: number, kind = ""): string =>
    `<div class="scroll${kind}"${zoom < 1 ? ` tabindex="0" style="--zoom:${zoom.toFixed(2)}"` : ""}>${html}</div>`;
  const zoom = room / naturalWidth(table, GAP);
  if (zoom >= LEAST_ZOOM) return box(writeHtml([table]), zoom);
  const pieces = piecesOf(table, room / LEAST_ZOOM, GAP).map((piece) => piece.table);
  return box(writeHtml([table]), zoom, " on-screen") + box(writeHtml(pieces), LEAST_ZOOM, " on-paper");
}

export function resultHtml(blocks: readonly Block[], landscape: boolean): string {
  const room = PRINTED[landscape ? "landscape" : "portrait"];
  const parts = blocks.map((block) =>
    block.kind === "table"
      ? tableHtml({ ...block, ruled: block.ruled || hasHeadings(block) }, room)
      : writeHtml([block]),
  );
  return `<div class="result">\n${parts.join("\n")}\n</div>\n`;
}
