import type { Block, Document, TableBlock } from "../document/blocks.ts";
import { escapeMarkdown, escapeMarkdownLine } from "../text/escape.ts";
import { layOut, type TextColumn } from "../text/lay-out.ts";
import { widest } from "../text/width.ts";
import { sideOf } from "./decimals.ts";

/** Braille's empty cell. Renderers would trim a space, or break the line at it. */
const BLANK = "\u2800";

function bold(escaped: string): string {
  return escaped.trim() && `**${escaped.trim()}**`;
}

function paragraphOf(lines: readonly string[]): string {
  return lines.map(escapeMarkdownLine).filter(Boolean).join("\\\n");
}

/** Markdown has one row of headings, so a spanning head goes before each heading under it. */
function headingAt({ columns, spans = [] }: TableBlock, j: number): string {
  const span = spans.find(({ start, count }) => start <= j && j < start + count);
  return [span?.text, columns[j]!.heading].filter(Boolean).join(": ");
}

function tableMarkdown(table: TableBlock): string {
  const { caption, rows = [], notes = [] } = table;
  const columns = table.columns.map((column, j): TextColumn => {
    const cells = column.cells.map((cell, i) => {
      const text = escapeMarkdown(cell ?? "");
      if (column.drawn) return text.trimEnd().replaceAll(" ", BLANK);
      const { indent = 0, group } = (j === 0 && rows[i]) || {};
      return "&emsp;".repeat(indent) + (group ? bold(text) : text);
    });
    const [heading, align] = [escapeMarkdown(headingAt(table, j)), sideOf(column)];
    const dashes = "-".repeat(Math.max(3, widest([heading]), widest(cells)) - 1);
    return { align, lines: [heading, align === "right" ? `${dashes}:` : `:${dashes}`, ...cells] };
  });
  const edge = { align: "left", lines: columns[0]?.lines.map(() => "") ?? [] } as const;
  const lines = layOut([edge, ...columns, edge], " | ").map((line) => line.trimStart());
  return [caption && `Table: ${escapeMarkdown(caption)}`, lines.join("\n"), paragraphOf(notes)]
    .filter(Boolean)
    .join("\n\n");
}

function blockMarkdown(block: Block): string {
  if (block.kind === "table") return tableMarkdown(block);
  return block.kind === "heading" ? bold(escapeMarkdown(block.text)) : paragraphOf(block.lines);
}

/** A document as GitHub-flavoured Markdown, with Pandoc's captions. */
export function writeMarkdown(document: Document): string {
  return document.map(blockMarkdown).join("\n\n");
}
