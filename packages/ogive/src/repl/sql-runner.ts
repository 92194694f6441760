// The process in which the REPL and notebooks run `sqldf`.
import { serve } from "@ogive/cells/node";
import { type FrameMessage, fromMessage, type Schema } from "@ogive/data-frame";
import type { Warning } from "@ogive/numeric";
import { type Query, runQueryHere } from "@ogive/sqldf/internal";

/** What can be asked of it. */
export type SqlMethods = {
  run(job: {
    query: Query;
    messages: Map<string, FrameMessage>;
    types: Schema | undefined;
  }): Promise<{ result: FrameMessage; warnings: Warning[] }>;
};

serve({
  async run({ query, messages, types }) {
    const warnings: Warning[] = [];
    const frames = new Map(Array.from(messages, ([name, message]) => [name, fromMessage(message)]));
    const result = await runQueryHere(query, frames, { types, onWarning: (warning) => warnings.push(warning) });
    return { result: result.toMessage().message, warnings };
  },
} satisfies SqlMethods);
