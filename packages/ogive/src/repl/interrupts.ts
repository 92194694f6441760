import { setMaxListeners } from "node:events";
import { defineVariable } from "@ogive/cells";
import { setInterrupts, stopDivertingWarnings } from "@ogive/numeric/internal";
import { runQueriesApart } from "./sql-process.ts";

/** Gives the function that passes an interrupt on to the library: to its queries, and to an open editor. */
export function connectInterrupts(): () => void {
  const stopQueries = runQueriesApart();
  let controller = new AbortController();
  function signal(): AbortSignal {
    setMaxListeners(0, controller.signal);
    return controller.signal;
  }
  setInterrupts({ signal, keep: defineVariable });
  return () => {
    stopDivertingWarnings();
    stopQueries();
    const spent = controller;
    controller = new AbortController();
    spent.abort(new Error("Interrupted."));
  };
}
