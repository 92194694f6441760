// The process in which one contender runs: measure.ts MODULE SIZE [TASK_PATTERN]
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Contender, Report, Task } from "./types.ts";

const MOST_RUNS = 9;
const BUDGET_MS = 2500;

/** Ogive gathers a frame's columns when they are first read, so a time that left them unread would be false. */
function readColumns(result: unknown): void {
  const frame = result as { names?: unknown; col?: (name: string) => unknown } | null | undefined;
  if (Array.isArray(frame?.names) && frame.col) for (const name of frame.names as string[]) frame.col(name);
}

/** The median of several runs after a warm-up. A run longer than the budget stands alone. */
async function measure(task: Task): Promise<Report["tasks"][string]> {
  const timed = async (digested: boolean) => {
    globalThis.gc?.();
    // A native library frees what was collected only when the event loop turns.
    await setImmediate();
    const start = performance.now();
    const result = await task.run();
    readColumns(result);
    const ms = performance.now() - start;
    return { ms, digest: digested ? await task.digest(result) : [] };
  };
  await task.prepare?.();
  const first = await timed(true);
  if (task.once || first.ms > 2 * BUDGET_MS) return first;
  const times: number[] = [];
  const until = performance.now() + BUDGET_MS;
  while (times.length < MOST_RUNS && (times.length % 2 === 0 || performance.now() < until))
    times.push((await timed(false)).ms);
  return { ms: times.sort((a, b) => a - b)[times.length >> 1]!, digest: first.digest };
}

const [module, size, pattern = ""] = process.argv.slice(2) as [string, string, string?];
const contender = (await import(pathToFileURL(module).href)) as { default: Contender };
const report: Report = { tasks: {} };
for (const [name, task] of Object.entries(await contender.default(Number(size)))) {
  if (new RegExp(pattern).test(name)) report.tasks[name] = await measure(task);
}
report.peakBytes = process.resourceUsage().maxRSS * 1024;
const finiteOrText = (_: string, value: unknown) =>
  typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
process.stdout.write(`\n${JSON.stringify(report, finiteOrText)}\n`, () => process.exit(0));
