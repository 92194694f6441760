import { dirname, resolve } from "node:path";
import { escapeTerminal } from "@ogive/display/internal";
import { frontNodes, parseMarkdown, placeText, writeDocument } from "@ogive/document/internal";
import { writeWarning } from "../cli/output.ts";
import { readFrontMatter } from "./front-matter.ts";
import { paramsOf } from "./params.ts";
import { Session, thrownText } from "./session.ts";
import { outputPath, readSource } from "./source.ts";
import { Weaver } from "./weave.ts";

/** Code can also fail outside its block, or end the process, or wait for what will never come. None is a success. */
function guard(session: Session, source: string): () => void {
  let reason = "The code ended the process, or waits for something that can never happen.";
  const report = (): void => {
    process.stderr.write(`ogive: ${escapeTerminal(`${placeText(session.place ?? { source })}: ${reason}`)}\n`);
    process.exitCode = 1;
  };
  process.on("exit", report).on("uncaughtException", (error) => {
    reason = `${thrownText(error)} (It came from code that nothing awaited, here or above.)`;
    process.exit(1);
  });
  return () => void process.off("exit", report);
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
    // A promise that was rejected and not awaited is heard of once the event loop turns.
    await new Promise((done) => setImmediate(done));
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
