import { setMaxListeners } from "node:events";
import { defineVariable } from "@ogive/cells";
import { setInterrupts } from "@ogive/numeric/internal";
import { runQueriesApart } from "./sql-process.ts";

/** Makes an interrupt reach the work that is not JavaScript: queries in SQLite and other databases, and an open editor. */
export function passOnInterrupts(): void {
  let controller = new AbortController();
  setInterrupts({ signal: () => (setMaxListeners(0, controller.signal), controller.signal), keep: defineVariable });
  process.on("SIGINT", () => {
    const spent = controller;
    controller = new AbortController();
    spent.abort(new Error("Interrupted."));
  });
  runQueriesApart();
}
