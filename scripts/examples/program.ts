import type { Block } from "./extract.ts";

/** The blocks of one page, or one doc comment's example, that run together as a module. */
export interface Program {
  file: string;
  blocks: Block[];
  /** Import statements that a doc comment's example leaves unsaid. */
  preamble: string;
}

/** Something wrong with an example, at a line of its file. */
export interface Problem {
  file: string;
  line: number;
  message: string;
  /** For a stale output block: the text that it shows, and the text that it should. */
  replacement?: { stale: string; fresh: string };
}

/** A program as one module in which each line of code keeps the number it has in its file. */
export function moduleText(
  { preamble }: Program,
  blocks: Block[],
  before: (block: Block) => string = () => "",
): string {
  const lines = [`${preamble}export {};`];
  for (const block of blocks) {
    lines[block.line - 2] = (lines[block.line - 2] ?? "") + before(block);
    block.code.split("\n").forEach((line, i) => (lines[block.line - 1 + i] = line));
  }
  return lines.join("\n");
}

/** Imports for the exported names that `code` uses and does not declare. `exporters` maps a name to its package. */
export function impliedImports(code: string, exporters: Map<string, string>): string {
  const declarations =
    code.match(/^(?:import\b.*|(?:const|let)\s+(?:[[{].*?[\]}](?= =)|\w+)|(?:class|function)\s+\w+)/gm) ?? [];
  const declared = new Set(declarations.join(" ").match(/\w+/g));
  const used = [...new Set(code.match(/\w+/g))].filter((name) => exporters.has(name) && !declared.has(name));
  return used.map((name) => `import { ${name} } from "${exporters.get(name)}"; `).join("");
}
