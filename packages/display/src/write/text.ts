import type { Block, Document } from "../document/blocks.ts";
import { escapeTerminal } from "../text/escape.ts";
import { wrapText } from "../text/lay-out.ts";
import { terminalWidth } from "../text/width.ts";
import { tableLines } from "./text-table.ts";

function linesOf(block: Block, width: number): string[] {
  if (block.kind === "table") return tableLines(block, width);
  const lines = block.kind === "heading" ? [block.text] : block.lines;
  return lines.map(escapeTerminal).flatMap((line) => (block.wrap ? wrapText(line, width) : [line]));
}

/** A document for a terminal. */
export function writeText(document: Document, width: number = terminalWidth()): string {
  return document
    .flatMap((block, i) => {
      const { indent = 0, tight } = block;
      const lines = linesOf(block, width - indent).map((line) => line && " ".repeat(indent) + line);
      return i === 0 || tight ? lines : ["", ...lines];
    })
    .join("\n");
}
