/** A piece of example code, with the line of its file on which it starts. */
export interface Block {
  line: number;
  code: string;
  /** False for code that needs a server or the network, which is only type-checked. */
  runs: boolean;
  /** The standard output shown under it. */
  output?: { line: number; text: string };
}

const FENCE = /^(`{3,})([^\n]*)\n([\s\S]*?)^\1[ \t]*$/gm;

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

/** The TypeScript blocks of a Markdown page. A `text` block directly under one is its output. */
export function markdownBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  let codeEnd = -1;
  for (const { 0: whole, 2: info = "", 3: body = "", index } of text.matchAll(FENCE)) {
    const line = lineAt(text, index) + 1;
    if (/^(ts|typescript)\b/.test(info) && !info.includes("excerpt")) {
      blocks.push({ line, code: body, runs: !info.includes("no-run") });
      codeEnd = index + whole.length;
    } else if (info === "text" && codeEnd >= 0 && text.slice(codeEnd, index).trim() === "") {
      blocks.at(-1)!.output = { line, text: body };
    }
  }
  return blocks;
}

/** The `@example` sections of a source file's doc comments. */
export function commentBlocks(text: string): Block[] {
  const sections = text.matchAll(/^[ \t]*\* @example([^\n]*)\n((?:[ \t]*\*(?!\/| @\w)[^\n]*\n)*)/gm);
  return Array.from(sections, ({ 0: whole, 2: body = "", index }) => ({
    line: lineAt(text, index) + 1,
    code: body.replace(/^[ \t]*\* ?(```.*)?/gm, ""),
    runs: !whole.includes("no-run"),
  }));
}
