import { version } from "../cli/version.ts";
import type { Notebook } from "./notebook.ts";
import { type Message, PROTOCOL_VERSION } from "./wire.ts";

type Answer = (request: Message) => object | Promise<object>;

function kernelInfo(): object {
  return {
    protocol_version: PROTOCOL_VERSION,
    implementation: "ogive",
    implementation_version: version(),
    banner: `Ogive ${version()} on Node ${process.versions.node}. Type help() for help.`,
    language_info: {
      name: "typescript",
      version: "5",
      mimetype: "text/typescript",
      file_extension: ".ts",
      pygments_lexer: "typescript",
      codemirror_mode: "typescript",
    },
    help_links: [],
    debugger: false,
  };
}

/** The code on each side of the cursor, whose position Jupyter counts in code points. */
function aroundCursor({ content }: Message): { before: string; after: string; position: number } {
  const characters = Array.from(String(content["code"] ?? ""));
  const position = Math.min(Number(content["cursor_pos"] ?? Infinity), characters.length);
  return { before: characters.slice(0, position).join(""), after: characters.slice(position).join(""), position };
}

/** How each type of request on the shell channel is answered. A reply's status is "ok" unless it gives one. */
export function shellAnswers(notebook: Notebook): Record<string, Answer> {
  return {
    kernel_info_request: kernelInfo,
    execute_request: (request) => notebook.execute(request),
    async complete_request(request) {
      const { before, position } = aroundCursor(request);
      const [matches, partial] = await notebook.runner.call("complete", before);
      return { matches, cursor_start: position - Array.from(partial).length, cursor_end: position, metadata: {} };
    },
    async inspect_request(request) {
      const text = await notebook.runner.call("inspect", aroundCursor(request));
      return { found: text !== undefined, data: text === undefined ? {} : { "text/plain": text }, metadata: {} };
    },
    async is_complete_request({ content }) {
      const isComplete = await notebook.runner.call("isComplete", String(content["code"] ?? ""));
      return isComplete ? { status: "complete" } : { status: "incomplete", indent: "" };
    },
    history_request: () => ({ history: [] }),
    comm_info_request: () => ({ comms: {} }),
  };
}

/** The same for the control channel, which is answered while a cell runs. */
export function controlAnswers(notebook: Notebook): Record<string, Answer> {
  return {
    kernel_info_request: kernelInfo,
    interrupt_request() {
      notebook.interrupt();
      return {};
    },
  };
}
