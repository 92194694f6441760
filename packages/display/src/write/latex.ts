import type { Block, Document, TableBlock } from "../document/blocks.ts";
import { escapeLatex } from "../text/escape.ts";
import { LINE, linesOf, tablePages } from "./latex-pages.ts";

function pagesOf(block: Block, width: number): string[] {
  if (block.kind === "table") return tablePages(block, width);
  return [block.kind === "heading" ? `\\textbf{${escapeLatex(block.text)}}\\nopagebreak` : linesOf(block.lines)];
}

/** A document as LaTeX that needs no package. With a caption it is one float for each page, so that its parts stay together. */
export function writeLatex(document: Document, width: number = LINE): string {
  const pages: string[][] = [[]];
  for (const block of document) {
    const [first, ...later] = pagesOf(block, width);
    pages.at(-1)!.push((document.length > 1 ? "\\noindent\n" : "") + first);
    pages.push(...later.map((text) => [text]));
  }
  const bodies = pages.map((parts) => parts.join("\n\n\\medskip"));
  const caption = document.find((block): block is TableBlock => block.kind === "table" && !!block.caption)?.caption;
  if (!caption) return bodies.join("\n\n\\medskip");
  const titleOf = (i: number): string =>
    i === 0 ? `\\caption{${escapeLatex(caption)}}` : "\\tablename~\\thetable{} (continued)\\par\\smallskip";
  return bodies.map((body, i) => `\\begin{table}\n\\centering\n${titleOf(i)}\n${body}\n\\end{table}`).join("\n\n");
}
