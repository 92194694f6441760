// A report keeps its tables whole in a terminal. In a narrow pane their rows would wrap, so they are laid out to fit.
import type { Shown } from "@ogive/display";
import {
  type Block,
  documentOf,
  facts,
  hasHeadings,
  pad,
  type TableBlock,
  type TableColumn,
  tableWidth,
  widest,
  withForms,
  wrapText,
} from "@ogive/display/internal";

const textsOf = ({ cells }: TableColumn): string[] => cells.map((cell) => cell ?? "");
const isLabel = ({ align = "left" }: TableColumn): boolean => align === "left";

/** Significance stars have a column with no heading, which must not be parted from the p-values. */
function withMarksJoined(columns: readonly TableColumn[]): readonly TableColumn[] {
  const [figures, marks] = columns.slice(-2);
  if (marks?.heading !== "" || figures?.align !== "right") return columns;
  const texts = textsOf(marks);
  const join = (text: string, mark: string): string => `${text} ${pad(mark, widest(texts))}`;
  const cells = textsOf(figures).map((cell, i) => join(cell, texts[i]!));
  return [...columns.slice(0, -2), { ...figures, heading: join(figures.heading ?? "", ""), cells }];
}

/** The columns that do not fit go on below, beside the rows' labels again, as in R. */
function inPanels(table: TableBlock): TableBlock {
  const stub = table.columns.findIndex((column) => !isLabel(column));
  return stub < 1 ? table : { ...table, columns: withMarksJoined(table.columns), stub, wraps: stub === 1 };
}

/** A long value goes on under itself, and not under its label. */
function withValuesWrapped(table: TableBlock, width: number): TableBlock {
  const { kind: _, columns, ...layout } = table;
  if (columns.length !== 2 || !columns.every(isLabel)) return table;
  const [labels, values] = columns.map(textsOf) as [string[], string[]];
  // `wrapText` would cut a word that is longer than a line.
  const room = Math.max(width - widest(labels) - (table.gap ?? 2), widest(values.flatMap((value) => value.split(" "))));
  const rows = values.flatMap((value, i) =>
    wrapText(value, room).map((line, k) => [k ? "" : labels[i]!, line] as const),
  );
  return facts(rows, layout);
}

function fitted(block: Block, width: number): Block {
  const room = width - (block.indent ?? 0);
  if (block.kind !== "table" || block.stub !== undefined || tableWidth(block) <= room) return block;
  return hasHeadings(block) ? inPanels(block) : withValuesWrapped(block, room);
}

/** A result as text, with its tables no wider than `width` characters. */
export function fittedText(result: Shown, width: number): string {
  const blocks = documentOf(result, { form: "text", options: { width } })?.map((block) => fitted(block, width));
  return (blocks ? withForms({}, () => blocks) : result).toString({ width });
}
