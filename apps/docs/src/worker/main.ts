// Runs one job. The page stops it by ending the worker, and starts another for the next run.
import { plot } from "ogive";
import { compile, SHOW } from "./compile.ts";
import { outputsOf, textOf } from "./display.ts";
import { serveFiles } from "./local-files.ts";
import type { Job, Output, Report } from "./messages.ts";
import { addressOf, exposeModules, moduleAddress, packageNames } from "./modules.ts";

/** An endless loop that prints must not swamp the page that has its Stop button. */
const MOST_OUTPUTS = 300;

let outputCount = 0;
let program: string | undefined;

const send = (report: Report): void => postMessage(report);

function emit(make: () => Output[]): void {
  if (outputCount < MOST_OUTPUTS) make().forEach(send);
  else if (outputCount === MOST_OUTPUTS)
    send({ kind: "warning", text: `Only the first ${MOST_OUTPUTS} results are shown.` });
  outputCount++;
}

const show = (...values: unknown[]): void => emit(() => outputsOf(values));

function fail(error: unknown): void {
  if (!(error instanceof Error)) return send({ kind: "error", text: `Thrown: ${textOf([error])}` });
  const message = error.message.replace(/blob:[^'"\s]+/g, (address) => packageNames.get(address) ?? address);
  const line = program && error.stack?.split(`${program}:`)[1]?.match(/^\d+/)?.[0];
  send({ kind: "error", text: `${line ? `Line ${line}: ` : ""}${error.name}: ${message}` });
}

function redirectOutput(): void {
  const warn = (...values: unknown[]) => emit(() => [{ kind: "warning", text: textOf(values) }]);
  Object.assign(console, {
    log: show,
    info: show,
    debug: show,
    table: (value: unknown) => show(value),
    warn,
    error: warn,
  });
  Object.assign(globalThis, { [SHOW]: (value: unknown) => value !== undefined && show(value) });
  async function draw(this: plot.Plot): Promise<void> {
    show(this);
  }
  Object.assign(plot.Plot.prototype, { show: draw, save: draw });
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
}

async function run({ code, files }: Job): Promise<void> {
  exposeModules();
  redirectOutput();
  serveFiles(files);
  try {
    program = moduleAddress(compile(code, addressOf));
    await import(program);
  } catch (error) {
    fail(error);
  }
  send({ kind: "done" });
}

addEventListener("message", ({ data }: MessageEvent<Job>) => void run(data), { once: true });
