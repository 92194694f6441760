import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { RunnerProcess } from "@ogive/cells/node";
import { version } from "../cli/version.ts";
import type { ReplMethods } from "./runner.ts";

/** The keyboard waits for a completion, which must not be for ever if code is busy in the background. */
const COMPLETION_MS = 3000;

/** Starts the REPL at a terminal, or else runs standard input as a script and prints its values. */
export async function startRepl(): Promise<void> {
  if (!process.stdin.isTTY) return (await import("./script.ts")).runStandardInput();
  const runner = new RunnerProcess<ReplMethods>(createRequire(import.meta.url).resolve("#repl-runner"), {
    onEnd({ status, message }) {
      if (status === undefined) console.error(`ogive: ${message}`);
      process.exit(status ?? 1);
    },
  });
  process.on("SIGINT", () => runner.interrupt());
  // A call fails only when it is interrupted.
  const ignore = (): void => {};
  const showError = (error: unknown): Promise<void> => runner.call("showError", error).catch(ignore);
  console.log(`Ogive ${version()}. Type help() for help; Ctrl+D leaves.`);
  const { runPrompt } = await import("./prompt.ts");
  const initFile = join(homedir(), ".ogiverc.js");
  await runner.call("start", existsSync(initFile) ? initFile : undefined).catch(showError);
  const none: [string[], string] = [[], ""];
  await runPrompt(join(homedir(), ".ogive_history"), {
    run: (code) => runner.call("run", code).catch(showError),
    complete: (input) => Promise.race([runner.call("complete", input).catch(() => none), sleep(COMPLETION_MS, none)]),
    record: (text) => void runner.call("record", text).catch(ignore),
  });
  await runner.end();
}
