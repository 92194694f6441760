import { createInterface } from "node:readline";
import { isComplete } from "@ogive/cells";
import { addToHistory, HISTORY_SIZE, readHistory } from "./history.ts";

/** What the prompt needs of the process that runs the code. */
export interface Evaluator {
  run(code: string): Promise<void>;
  complete(input: string): Promise<[string[], string]>;
  /** Adds typed text to the transcript. */
  record(text: string): void;
}

const PROMPT = "ogive> ";
const CONTINUED = "   ... ";
const CHAINS = /^\s*\.[\p{ID_Start}_$]/u;
const SHORTHANDS = new Map([
  [".help", "help()"],
  ["help", "help()"],
  [".exit", "exit()"],
  ["exit", "exit()"],
]);

/** Reads, runs and prints at a terminal, until Ctrl+D. */
export async function runPrompt(historyPath: string, evaluator: Evaluator): Promise<void> {
  const waiting: string[] = [];
  let unfinished = "";
  let closed = false;
  let keepsHistory = true;
  let wake = (): void => {};
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    history: readHistory(historyPath),
    historySize: HISTORY_SIZE,
    completer: (line: string, done: (error: null, result: [string[], string]) => void) =>
      void evaluator.complete(unfinished + line).then((result) => done(null, result)),
  });
  terminal.on("line", (line) => {
    if (keepsHistory && line.trim() !== "") {
      keepsHistory = addToHistory(historyPath, line);
      if (!keepsHistory) console.warn(`Warning: the history can't be written to ${historyPath}.`);
    }
    waiting.push(line);
    wake();
  });
  terminal.on("close", () => {
    closed = true;
    wake();
  });
  terminal.on("SIGINT", () => {
    const wasEmpty = unfinished + terminal.line === "";
    unfinished = "";
    terminal.write(null, { ctrl: true, name: "e" });
    terminal.write(null, { ctrl: true, name: "u" });
    console.log(wasEmpty ? "(Ctrl+D leaves.)" : "^C");
    wake();
  });

  async function runEntered(): Promise<void> {
    const input = SHORTHANDS.get(unfinished.trim()) ?? (CHAINS.test(unfinished) ? `_${unfinished}` : unfinished);
    unfinished = "";
    if (!isComplete(input)) return void (unfinished = input);
    // Out of raw mode, Ctrl+C is a signal, which can stop a computation.
    if (!closed) process.stdin.setRawMode(false);
    await evaluator.run(input).finally(() => closed || process.stdin.setRawMode(true));
  }

  while (waiting.length > 0 || !closed) {
    const prompt = unfinished === "" ? PROMPT : CONTINUED;
    const line = waiting.shift();
    if (line === undefined) {
      terminal.setPrompt(prompt);
      terminal.prompt(true);
      await new Promise<void>((resolve) => (wake = resolve));
      continue;
    }
    evaluator.record(`${prompt}${line}\n`);
    unfinished += `${line}\n`;
    // Pasted lines arrive together, so a chain of calls laid out over several lines can be seen whole.
    if (!CHAINS.test(waiting[0] ?? "") || SHORTHANDS.has(waiting[0]!)) await runEntered();
  }
  console.log();
}
