// Runs one job. The page stops it by ending the worker, and starts another for the next run.
import { provide, runCell } from "@ogive/cells";
import { expose } from "comlink";
import { plot } from "ogive";
import { noteEnd, watchTimers } from "./activity.ts";
import { outputsOf, textOf } from "./display.ts";
import { addFiles } from "./files.ts";
import { edit, gridWindow, view } from "./grids.ts";
import type { Job } from "./messages.ts";
import { loaderOf, umbrellaWith } from "./modules.ts";
import { emit, fail } from "./outputs.ts";

function redirectOutput(show: (...values: unknown[]) => void): void {
  const warn = (...values: unknown[]) => emit(() => [{ kind: "warning", text: textOf(values) }]);
  const table = (value: unknown) => show(value);
  Object.assign(console, { log: show, info: show, debug: show, table, warn, error: warn });
  const { save } = plot.Plot.prototype;
  Object.assign(plot.Plot.prototype, {
    async show(this: plot.Plot): Promise<void> {
      show(this);
    },
    async save(this: plot.Plot, ...given: Parameters<typeof save>): Promise<void> {
      show(this);
      await save.apply(this, given);
    },
  });
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
}

async function run({ code, files, width }: Job): Promise<void> {
  const show = (...values: unknown[]): void => emit(() => outputsOf(values, width));
  // The program's own line can lie far down the stack of an error from a formula.
  Error.stackTraceLimit = 200;
  redirectOutput(show);
  watchTimers();
  addFiles(files);
  const umbrella = umbrellaWith({ view, edit });
  provide(umbrella);
  await runCell(code, { load: loaderOf(umbrella), onValue: (value) => value !== gridWindow && show(value) }).catch(
    fail,
  );
  noteEnd();
}

export type Run = typeof run;

expose(run);
