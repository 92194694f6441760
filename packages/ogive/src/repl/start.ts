import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { version } from "../cli/version.ts";
import * as ogive from "../index.ts";
import * as commands from "./commands.ts";
import { displayError } from "./display.ts";
import { evaluate } from "./evaluate.ts";
import { runPrompt } from "./prompt.ts";
import { toSteps } from "./statements.ts";
import { recordingOutput } from "./transcript.ts";
import { provide } from "./workspace.ts";

async function runScript(code: string, options?: { quiet: boolean }): Promise<void> {
  const steps = toSteps(code);
  if (steps === undefined) throw new SyntaxError("The input ends in the middle of a statement.");
  await evaluate(steps, options);
}

/** Starts the REPL at a terminal, or else runs standard input as a script and prints its values. */
export async function startRepl(): Promise<void> {
  provide({ ...ogive, ...commands });
  if (!process.stdin.isTTY) return recordingOutput(async () => runScript(await text(process.stdin)));
  process.on("uncaughtException", displayError);
  console.log(`Ogive ${version()}. Type help() for help; Ctrl+D leaves.`);
  const initFile = join(homedir(), ".ogiverc.js");
  try {
    if (existsSync(initFile)) await runScript(readFileSync(initFile, "utf8"), { quiet: true });
  } catch (error) {
    console.error(`In ${initFile}:`);
    displayError(error);
  }
  await runPrompt(join(homedir(), ".ogive_history"));
  commands.exit();
}
