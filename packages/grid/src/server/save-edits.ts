import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { DataFrame } from "@ogive/data-frame";
import { frameOf, tableOf, takeRows } from "@ogive/data-frame/internal";
import { escapeTerminal } from "@ogive/display/internal";
import type { FrameSource } from "../source/frame-source.ts";

/** A larger frame would keep the program from ending, and might not fit in a string. */
const MOST_CELLS = 5_000_000;

/** Writes the edited frame to a new private file in the working folder. It is synchronous, for a program that is ending. */
export function saveEdits(source: FrameSource): void {
  const rows = source.editedRows();
  if (rows.length === 0) return;
  const frame = source.frame();
  const isWhole = frame.nrow * frame.ncol <= MOST_CELLS;
  const path = resolve(`edited-${randomBytes(4).toString("hex")}.ogive.json`);
  try {
    writeFileSync(path, JSON.stringify(isWhole ? frame : numbered(frame, rows)), { flag: "wx", mode: 0o600 });
    const what = isWhole ? "The frame with the edits so far is" : "The rows that were edited are, after their numbers,";
    console.error(`${what} in ${escapeTerminal(path)}, which readData opens.`);
  } catch (error) {
    console.error(`The edits could not be saved: ${escapeTerminal((error as Error).message)}`);
  }
}

function numbered(frame: DataFrame, rows: number[]): DataFrame {
  let name = "row";
  while (frame.names.includes(name)) name = `_${name}`;
  return frameOf(takeRows(tableOf(frame), Int32Array.from(rows)))
    .addColumn(name, rows)
    .relocate(name);
}
