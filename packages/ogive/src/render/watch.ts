import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import type { Stats } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { escapeTerminal } from "@ogive/display/internal";
import { watch } from "chokidar";
import { outputPath, readSource } from "./source.ts";

/** How many folders down from the document's a change is seen. */
const DEPTH = 2;
/** An editor saves a file in several steps. */
const SETTLING_MS = 100;
const CODE = /\.m?[jt]s$/;
/** Hidden files, packages, editors' copies, and documents such as another `ogive render` may be writing. */
const UNRELATED = /^[.#~]|~$|^node_modules$|_files$|\.(html?|docx|pdf|md|log|tmp)(\.|$)/i;

/** Renders a document again after each change. Every run is a new process, so no variable outlives its code. */
export async function watchDocument(source: string, output: string | undefined, params: string[]): Promise<void> {
  readSource(source);
  if (output !== undefined) outputPath(source, output, "html");
  const document = resolve(source);
  const folder = dirname(document);
  const flags = [...(output === undefined ? [] : [`--output=${output}`]), ...params.map((one) => `--param=${one}`)];
  let child: ChildProcess | undefined;
  let timer: NodeJS.Timeout | undefined;
  let lastEnd = 0;

  function start(): void {
    if (child) return void child.once("exit", schedule).kill();
    const words = [...process.execArgv, process.argv[1]!, "render", ...flags, "--", source];
    child = spawn(process.execPath, words, { stdio: ["ignore", "inherit", "inherit"] }).once("exit", (_, signal) => {
      [child, lastEnd] = [undefined, Date.now()];
      if (!signal) console.error(`Watching ${escapeTerminal(source)}. Ctrl+C stops.`);
    });
  }
  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(start, SETTLING_MS);
  }
  /** Data that changed during a run may be the run's own work, and would start another without end. */
  function onChange(path: string, stats?: Stats): void {
    const isLater = !child && (stats?.ctimeMs ?? 0) > lastEnd;
    if (path === document || CODE.test(path) || isLater) schedule();
  }

  const ignored = (path: string): boolean => path !== folder && path !== document && UNRELATED.test(basename(path));
  const settings = { ignored, depth: DEPTH, ignoreInitial: true, alwaysStat: true, ignorePermissionErrors: true };
  const watcher = watch(folder, settings).on("add", onChange).on("change", onChange);
  try {
    await once(watcher, "ready");
    start();
    const failed = once(watcher, "error").then(([error]) => Promise.reject(error as Error));
    await Promise.race([failed, ...["SIGINT", "SIGTERM", "SIGHUP"].map((signal) => once(process, signal))]);
  } finally {
    clearTimeout(timer);
    child?.removeAllListeners("exit").kill();
    await watcher.close();
  }
}
