import { expose, transfer, wrap } from "comlink";
import { withBase } from "vitepress";
import { onBeforeUnmount, ref, shallowReactive, shallowRef } from "vue";
import type { Run } from "../worker/main.ts";
import type { Host, Job, Output, ReadProgress, TableOutput } from "../worker/messages.ts";
import { askData, endDataWorker, NOT_LOADED } from "./data-worker.ts";
import { download } from "./download.ts";
import { loadRuntime } from "./runtime.ts";

/** Further files wait for a click. Chromium drops downloads that come faster than ten at a time. */
const MOST_DOWNLOADS = 10;

/** An output, with what the page has made of it. */
export type Result = Output & {
  isDownloaded?: boolean;
  /** Set on a table from `edit`, with the number of changed cells that the program has not been given. */
  editing?: { changed: number };
};

export type RunState = "ready" | "running" | "done" | "failed" | "stopped";

/** Runs each job in a new worker, so that it starts clean and can be stopped at any point. */
export function useRunner() {
  const results = shallowReactive<Result[]>([]);
  const state = ref<RunState>("ready");
  const progress = shallowRef<ReadProgress>();
  const runCount = ref(0);
  let worker: Worker | undefined;

  function addTable({ frame, ...table }: TableOutput, editing?: Result["editing"]): void {
    // A failure shows in the table's place, when its rows are asked for.
    if (frame) askData((data) => data.add(table.id, transfer(frame, frame.transfer), !!editing)).catch(() => {});
    results.push({ ...table, editing });
  }

  function show(output: Output): void {
    if (output.kind === "table") return addTable(output);
    const isDownloaded = output.kind === "file" && results.filter((old) => old.isDownloaded).length < MOST_DOWNLOADS;
    if (isDownloaded) download(output.file.name, output.file);
    results.push({ ...output, isDownloaded });
  }

  function setBusy(isBusy: boolean): void {
    state.value = isBusy ? "running" : results.some(({ kind }) => kind === "error") ? "failed" : "done";
  }

  function stop(): void {
    worker?.terminate();
    worker = progress.value = undefined;
    state.value = "stopped";
  }

  function clear(): void {
    stop();
    askData((data) => data.clear()).catch(() => {});
    results.length = 0;
    runCount.value++;
    state.value = "ready";
  }

  /** Whether the results may be cleared. If edits in a grid would be lost, the user says. */
  function mayClear(): boolean {
    if (!results.some(({ editing }) => editing?.changed)) return true;
    if (!confirm("The edits in the grid will be lost. Go on?")) return false;
    clear();
    return true;
  }

  function run(job: Job): void {
    clear();
    state.value = "running";
    const own = (worker = new Worker(withBase("/runtime/worker.js"), { type: "module" }));
    // What a worker posted before it was stopped may still arrive.
    own.addEventListener("message", (event) => own !== worker && event.stopImmediatePropagation());
    own.onerror = ({ message }) => {
      if (own !== worker) return;
      show({ kind: "error", text: message ?? NOT_LOADED });
      setBusy(false);
    };
    const host: Host = {
      show,
      setBusy,
      progress: (read) => (progress.value = read),
      rasterize: async (svg, scale) => (await loadRuntime("chart-files")).rasterize(svg, scale),
      async edit(table) {
        addTable(table, { changed: 0 });
        const edited = await askData((data) => data.edited(table.id));
        return transfer(edited, edited.transfer);
      },
    };
    expose(host, own);
    void wrap<Run>(own)(job);
  }

  onBeforeUnmount(() => (stop(), endDataWorker()));
  return { results, state, progress, runCount, run, stop, clear, mayClear };
}
