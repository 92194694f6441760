import { type Block, type Document, hasHeadings, spanRow, type TableBlock } from "../document/blocks.ts";
import { escapeLatex } from "../text/escape.ts";
import { layOut, type TextColumn } from "../text/lay-out.ts";
import { displayWidth } from "../text/width.ts";
import { decimalPadding, proportionalWidth, sideOf } from "./decimal-padding.ts";

/** A cell of more characters than this is set as a paragraph, or it would push the table off the page. */
const LONGEST_CELL = 45;

function linesOf(lines: readonly string[]): string {
  return lines
    .map((line) => escapeLatex(line.trim()))
    .filter(Boolean)
    .join(" \\\\\n");
}

function columnsOf(table: TableBlock): TextColumn[] {
  const { rows = [] } = table;
  return table.columns.map((column, j) => {
    const padding = decimalPadding(column, proportionalWidth);
    const cells = column.cells.map((cell, i) => {
      let text = escapeLatex(cell ?? "");
      if (column.drawn) return text.trimEnd().replaceAll(" ", "\\hspace*{0.5em}");
      if (column.align === "decimal") text = text.replace(/(?<![\w}-])-\d+(\.\d+)?(?![\d.e])/g, "$$$&$$");
      if (padding[i]) text += `\\hspace*{${padding[i] / 2}em}`;
      const { indent, group } = (j === 0 && rows[i]) || {};
      if (group) text = `\\textbf{${text}}`;
      if (displayWidth(cell ?? "") > LONGEST_CELL) text = `\\parbox[t]{0.45\\linewidth}{\\raggedright ${text}\\strut}`;
      return indent ? `\\hspace*{${indent}em}${text}` : text;
    });
    return { align: sideOf(column), lines: hasHeadings(table) ? [escapeLatex(column.heading ?? ""), ...cells] : cells };
  });
}

function spanLines(table: TableBlock): string[] {
  if (!table.spans?.length) return [];
  const heads = spanRow(table).map(({ text, count }) => text && `\\multicolumn{${count}}{c}{${escapeLatex(text)}}`);
  return [
    `${heads.join(" & ")} \\\\`,
    table.spans.map(({ start, count }) => `\\cline{${start + 1}-${start + count}}`).join(""),
  ];
}

function tableLatex(table: TableBlock): string {
  const { rows = [], notes = [] } = table;
  const columns = columnsOf(table);
  const lines = layOut(columns, " & ").map((line) => `${line} \\\\`);
  const head = hasHeadings(table) ? [lines.shift()!, "\\hline"] : [];
  return [
    `\\begin{tabular}{${columns.map(({ align }) => align[0]).join("") || "l"}}`,
    "\\hline",
    ...spanLines(table),
    ...head,
    ...lines.flatMap((line, i) => (rows[i]?.ruleAbove ? ["\\hline", line] : [line])),
    "\\hline",
    "\\end{tabular}",
    ...(notes.length > 0 ? ["", `\\smallskip\\noindent{\\footnotesize ${linesOf(notes)}\\par}`] : []),
  ].join("\n");
}

function blockLatex(block: Block): string {
  if (block.kind === "table") return tableLatex(block);
  return block.kind === "heading" ? `\\textbf{${escapeLatex(block.text)}}\\nopagebreak` : linesOf(block.lines);
}

/** A document as LaTeX that needs no package. With a caption it is one float, so that its parts stay together. */
export function writeLatex(document: Document): string {
  const body = document
    .map((block) => (document.length > 1 ? "\\noindent\n" : "") + blockLatex(block))
    .join("\n\n\\medskip");
  const caption = document.find((block): block is TableBlock => block.kind === "table" && !!block.caption)?.caption;
  return caption ? `\\begin{table}\n\\centering\n\\caption{${escapeLatex(caption)}}\n${body}\n\\end{table}` : body;
}
