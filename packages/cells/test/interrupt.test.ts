import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { RunnerProcess } from "../src/node.ts";

let runner;
let onStart = () => {};

beforeAll(async () => {
  // The runner is built code, so it must not inherit the condition that selects the sources.
  const flags = process.execArgv.splice(0);
  runner = new RunnerProcess(join(import.meta.dirname, "fixtures/runner.mjs"), { onReport: () => onStart() });
  process.execArgv.push(...flags);
  await runner.call(
    "run",
    `import { readFile, stat } from "node:fs";
     import { setInterval as every, setTimeout as sleep } from "node:timers/promises";
     import { repeat } from "./helper";
     let n = 0;
     function count() { if (++n === 3) report("started"); }
     function spin() { for (;;) count(); }
     async function poll() { for (;;) { await sleep(1); count(); } }`,
  );
});
afterAll(() => runner.end());

test.each([
  "spin()",
  "await sleep(1); spin()",
  "for (;;) { await 0; count(); }",
  "for (;;) try { await sleep(1); count(); } catch {}",
  "for (;;) { await new Promise((resolve) => stat('.', resolve)); count(); }",
  "for await (const _ of every(1)) count();",
  "poll()",
  "repeat(count)",
  "new Promise(() => setInterval(count, 1))",
  "new Promise(() => setInterval(spin, 1))",
  "new Promise(() => setImmediate(spin))",
  "new Promise(() => process.nextTick(spin))",
  "new Promise(() => readFile('.', spin))",
  "new Promise(function again() { count(); setTimeout(again, 1); })",
  "count(), count(), count(), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)",
  "count(), count(), count(), /(a+)+$/.test('a'.repeat(80) + 'b')",
])("an interrupt stops %s for good, and keeps the variables", async (code) => {
  onStart = () => runner.interrupt();
  await expect(runner.call("run", `n = 0; ${code}`)).rejects.toThrow("Interrupted.");
  // Timers fire in order, so one of 1 ms that had survived would count before one of 30 ms ends.
  const probe = "const before = n; await sleep(30); await new Promise(setImmediate); [before >= 3, n - before]";
  expect(await runner.call("run", probe)).toEqual([true, 0]);
});

test("a large value arrives whole", async () => {
  expect(await runner.call("run", "'é'.repeat(3e6)")).toBe("é".repeat(3e6));
});
