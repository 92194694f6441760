import { rowCount, type TableBlock } from "../document/blocks.ts";
import { escapeLatex } from "../text/escape.ts";
import { breakText } from "../text/lay-out.ts";
import { displayWidth } from "../text/width.ts";
import { ems, latexWidth, LONGEST_CELL, PARAGRAPH_SHARE, tabularWriter } from "./latex-tabular.ts";
import { type Page, type Panel, panelsOf, wholePanel, widthOf } from "./panels.ts";

/** The digits in a line of the standard classes at 12 points. At 10 points there are a few more. */
export const LINE = 65;
/** Notes under a narrow table are this wide. */
const LEAST_NOTES = 40;

/** From large to small. `gap` is in digits, and `lines` is how many a page holds beside a caption. */
const SIZES = [
  { command: "", scale: 1, gap: 2.4, lines: 31 },
  { command: "\\small\\setlength{\\tabcolsep}{0.45em}", scale: 0.93, gap: 1.8, lines: 33 },
  { command: "\\footnotesize\\setlength{\\tabcolsep}{0.4em}", scale: 0.85, gap: 1.6, lines: 37 },
  { command: "\\scriptsize\\setlength{\\tabcolsep}{0.35em}", scale: 0.78, gap: 1.3, lines: 45 },
] as const;

type Size = (typeof SIZES)[number];

export function linesOf(lines: readonly string[]): string {
  return lines
    .map((line) => escapeLatex(line.trim()))
    .filter(Boolean)
    .join(" \\\\\n");
}

/** Half a gap also lies at either edge of a table. */
function pageAt({ scale, gap }: Size, { wraps }: TableBlock, width: number): Page {
  const isParagraph = (text: string): boolean => !wraps && displayWidth(text) > LONGEST_CELL;
  const measure = (text: string): number => (isParagraph(text) ? (PARAGRAPH_SHARE * LINE) / scale : latexWidth(text));
  return { width: width / scale - gap, gap, measure };
}

/** Where a panel's rows are cut into pages of `room` lines, none ending with a row that the next belongs to. */
function pageEnds({ rows = [], columns }: TableBlock, heights: readonly number[], room: number): number[] {
  const isTied = (i: number): boolean =>
    Boolean(rows[i]?.continues || (rows[i]?.indent ?? 0) > (rows[i - 1]?.indent ?? 0));
  const ends: number[] = [];
  for (let start = 0; start < columns[0]!.cells.length; start = ends.at(-1)!) {
    let end = start + 1;
    for (let used = heights[start]!; end < heights.length && used + heights[end]! <= room; end++) used += heights[end]!;
    while (end < heights.length && end > start + 1 && isTied(end)) end--;
    ends.push(end);
  }
  return ends.length > 0 ? ends : [0];
}

/** The tabulars of one panel, with the lines that each takes. `foot` lines are kept free under the last. */
function piecesOf(table: TableBlock, panel: Panel, lines: number, foot: number): { latex: string; height: number }[] {
  const write = tabularWriter(table, panel);
  if (lines === Infinity) return [{ latex: write(0, rowCount(table)), height: 0 }];
  const columns = panel.flatMap((span) => span.columns);
  const head =
    2 + Math.max(...panel.map((span) => span.lines.length)) + Math.max(...columns.map(({ heading }) => heading.length));
  const heights = table.columns[0]!.cells.map((cell, i) => {
    const room = columns[0]!.width - 2 * (table.rows?.[i]?.indent ?? 0);
    return breakText(cell ?? "", room + 0.01, latexWidth).length + (i === rowCount(table) - 1 ? foot : 0);
  });
  return pageEnds(table, heights, lines - head).map((end, i, ends) => {
    const start = ends[i - 1] ?? 0;
    return { latex: write(start, end), height: heights.slice(start, end).reduce((a, b) => a + b, head) };
  });
}

/** The largest type in which a table fits as it is. The smallest is used only if it saves a panel. */
function sizeOf(table: TableBlock, stub: number, width: number): Size {
  const [, , small, smallest] = SIZES;
  const fits = (page: Page): boolean => widthOf(wholePanel(table, page), page.gap) <= page.width;
  const count = (size: Size): number => panelsOf(table, stub, pageAt(size, table, width)).length;
  const fitting = SIZES.find((size) => size !== smallest && fits(pageAt(size, table, width)));
  return fitting ?? (count(smallest) < count(small) ? smallest : small);
}

/** One text for each page that a table needs. */
export function tablePages(table: TableBlock, width: number): string[] {
  const { notes = [], stub = 1, wraps } = table;
  const size = sizeOf(table, stub, width);
  const page = pageAt(size, table, width);
  const panels = panelsOf(table, stub, page);
  const across = (widthOf(panels.at(-1)!, page.gap) + page.gap) * size.scale;
  const notesWidth = Math.min(width, Math.max(LEAST_NOTES, across));
  const foot = notes.flatMap((note) => breakText(note, notesWidth / SIZES[2].scale, latexWidth)).length;
  const lines = wraps && width < Infinity ? size.lines : Infinity;

  const setting = size.command + (wraps ? "\\renewcommand{\\arraystretch}{1.12}" : "");
  const pages: { latex: string[]; height: number }[] = [];
  for (const { latex, height } of panels.flatMap((panel, i) =>
    piecesOf(table, panel, lines, i === panels.length - 1 ? foot : 0),
  )) {
    if (pages.length === 0 || pages.at(-1)!.height + height > lines) pages.push({ latex: [], height: 0 });
    pages.at(-1)!.latex.push(setting ? `{${setting}%\n${latex}}` : latex);
    pages.at(-1)!.height += height;
  }
  const lead = wraps ? "\\smallskip\\noindent" : setting ? "\\noindent" : "";
  const texts = pages.map(({ latex }) => lead + latex.join("\n\n\\medskip\\noindent"));
  if (notes.length === 0) return texts;
  const below = wraps
    ? `\\nopagebreak\\smallskip\\noindent\\parbox{${ems(notesWidth)}}{\\${size === SIZES[3] ? "script" : "footnote"}size\\raggedright ${linesOf(notes)}}`
    : `\\smallskip\\noindent{\\footnotesize ${linesOf(notes)}\\par}`;
  return texts.with(-1, `${texts.at(-1)}\n\n${below}`);
}
