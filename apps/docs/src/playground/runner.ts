import { withBase } from "vitepress";
import { onBeforeUnmount, ref, shallowRef } from "vue";
import type { Job, Output, Report } from "../worker/messages.ts";

/** Runs each job in a new worker, so that it starts clean and can be stopped at any point. */
export function useRunner() {
  const outputs = shallowRef<Output[]>([]);
  const state = ref<"ready" | "running" | "done" | "failed" | "stopped">("ready");
  const runCount = ref(0);
  let worker: Worker | undefined;

  function receive(report: Report): void {
    if (report.kind !== "done") outputs.value = [...outputs.value, report];
    else state.value = outputs.value.some(({ kind }) => kind === "error") ? "failed" : "done";
  }

  function stop(): void {
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    state.value = "stopped";
  }

  function run(job: Job): void {
    stop();
    outputs.value = [];
    runCount.value++;
    state.value = "running";
    worker = new Worker(withBase("/runtime/worker.js"), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Report>) => receive(data);
    worker.onerror = ({ message }) => {
      receive({ kind: "error", text: message ?? "Ogive could not be loaded. Check the connection, and run again." });
      receive({ kind: "done" });
    };
    worker.postMessage(job);
  }

  onBeforeUnmount(stop);
  return { outputs, state, runCount, run, stop };
}
