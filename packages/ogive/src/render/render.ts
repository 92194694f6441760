import { once } from "node:events";
import { dirname, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { escapeTerminal } from "@ogive/display/internal";
import { frontNodes, parseMarkdown, type Place, placeText, writeDocument } from "@ogive/document/internal";
import { writeWarning } from "../cli/output.ts";
import { readFrontMatter } from "./front-matter.ts";
import { paramsOf } from "./params.ts";
import { Session, strayText } from "./session.ts";
import { outputPath, readSource } from "./source.ts";
import { Weaver } from "./weave.ts";

/** How long work that nothing awaited may go on after the last block. A server or an interval would never end. */
const GRACE_MS = 3000;

/** Code can also fail outside its block, or end the process, or wait for what will never come. None is a success. */
function guard(session: Session, source: string): () => void {
  const last = (): Place => session.place ?? { source };
  let stray: string | undefined;
  const report = (): void => {
    const ended = `${placeText(last())}: The code ended the process, or waits for something that can never happen.`;
    process.stderr.write(`ogive: ${escapeTerminal(stray ?? ended)}\n`);
    process.exitCode = 1;
  };
  process.on("exit", report).on("uncaughtException", (error) => {
    stray = strayText(error, last());
    process.exit(1);
  });
  return () => void process.off("exit", report);
}

/** Lets work that nothing awaited finish, or fail while the old output is still whole. */
async function settle(source: string): Promise<void> {
  const isIdle = await Promise.race([once(process, "beforeExit"), setTimeout(GRACE_MS, false, { ref: false })]);
  if (isIdle) return;
  const advice = "Await any work that must finish, and close timers, servers and connections.";
  process.stderr.write(
    `warning: ${escapeTerminal(source)}: The code left something running, which is cut short. ${advice}\n`,
  );
}

async function render(source: string, output: string | undefined, assignments: readonly string[]): Promise<void> {
  const { options, format, params, defaults, body, placeOf } = await readFrontMatter(readSource(source), source);
  const path = outputPath(source, output, format);
  const [target, folder] = [resolve(path), dirname(resolve(source))];
  const session = new Session(folder, paramsOf(params, assignments));
  const weaver = new Weaver(session, defaults);
  const release = guard(session, source);
  try {
    process.chdir(folder);
    const nodes = await weaver.weave(parseMarkdown(body, { source, line: 1 }));
    // The title and the abstract come last, and so can quote any result.
    const front = await weaver.weave(frontNodes(options, placeOf));
    await settle(source);
    await writeDocument([...front, ...nodes], target, folder, { ...options, onWarning: writeWarning });
  } finally {
    release();
  }
  console.error(`Wrote ${escapeTerminal(path)}`);
}

/** Renders a document. The process then ends, whatever timers or connections its code has left open. */
export async function renderAndExit(
  source: string,
  output: string | undefined,
  assignments: readonly string[],
): Promise<void> {
  try {
    await render(source, output, assignments);
  } finally {
    setImmediate(() => process.stderr.write("", () => process.exit()));
  }
}
