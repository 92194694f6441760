import { type Span, spanRow, type TableBlock } from "../document/blocks.ts";
import { breakText } from "../text/lay-out.ts";
import { alignDecimals, type Measure } from "./decimals.ts";

/** A heading is not broken to be narrower than this. */
const LEAST_HEADING = 12;
/** The share of the page that the labels keep before columns go on below. */
const LABELS_SHARE = 0.28;

/** What a form has room for. All widths are in digits. */
export interface Page {
  readonly width: number;
  /** Between columns. */
  readonly gap: number;
  readonly measure: Measure;
}

export interface SetColumn {
  /** Its position in the table. */
  readonly at: number;
  readonly width: number;
  /** The lines of its heading. */
  readonly heading: readonly string[];
}

/** Columns under one spanning head, or a column under none. */
export interface SetSpan {
  readonly lines: readonly string[];
  readonly columns: readonly SetColumn[];
}

/** The stub, and as many of the other columns as fit beside it. */
export type Panel = readonly SetSpan[];

export function widthOf(spans: readonly SetSpan[], gap: number): number {
  return spans.flatMap(({ columns }) => columns).reduce((total, { width }) => total + gap + width, -gap);
}

function cellsWidth(table: TableBlock, at: number, measure: Measure): number {
  const column = table.columns[at]!;
  if (column.align === "decimal") return alignDecimals(column, measure).width;
  const indent = (i: number): number => (at === 0 ? 2 * (table.rows?.[i]?.indent ?? 0) : 0);
  return column.cells.reduce((most, cell, i) => Math.max(most, indent(i) + measure(cell ?? "")), 0);
}

function setSpan(table: TableBlock, { text, start, count }: Span, { gap, measure }: Page, breaks: boolean): SetSpan {
  const linesOf = (words: string, room: number): string[] =>
    breaks ? breakText(words, Math.max(room, LEAST_HEADING), measure) : [words];
  const columns = table.columns.slice(start, start + count).map(({ heading = "" }, j) => {
    const room = cellsWidth(table, start + j, measure);
    const lines = linesOf(heading, room);
    return { at: start + j, heading: lines, width: Math.max(room, ...lines.map(measure)) };
  });
  const room = widthOf([{ lines: [], columns }], gap);
  const lines = text ? linesOf(text, room) : [];
  columns[0]!.width += Math.max(0, ...lines.map((line) => measure(line) - room));
  return { lines, columns };
}

/** The table in one piece, with nothing broken. */
export function wholePanel(table: TableBlock, page: Page): Panel {
  return spanRow(table).map((span) => setSpan(table, span, page, false));
}

/** Runs of spans, each as long as fits. */
function pack(spans: readonly Span[], fits: (run: readonly Span[]) => boolean): Span[][] {
  const runs: Span[][] = [[]];
  for (const span of spans) {
    const run = runs.at(-1)!;
    if (run.length > 0 && !fits([...run, span])) runs.push([span]);
    else run.push(span);
  }
  return runs;
}

/** The pieces of a table for a page, from top to bottom. Each repeats the first `stub` columns. */
export function panelsOf(table: TableBlock, stub: number, page: Page): Panel[] {
  const { width, gap } = page;
  const whole = wholePanel(table, page);
  if (widthOf(whole, gap) <= width) return [whole];
  const { wraps = false } = table;
  const settings = new Map<Span, SetSpan>();
  const set = (span: Span): SetSpan =>
    settings.get(span) ?? settings.set(span, setSpan(table, span, page, wraps)).get(span)!;
  const spans = spanRow(table);
  const labels = spans.filter(({ start }) => start < stub).map(set);
  const fullStub = widthOf(labels, gap);
  const leastStub = wraps
    ? Math.min(fullStub, Math.max(LEAST_HEADING + 2, Math.round(LABELS_SHARE * width)))
    : fullStub;
  const room = width - leastStub - gap;

  const parts = spans
    .filter(({ start }) => start >= stub)
    .flatMap((span) => {
      if (widthOf([set(span)], gap) <= room) return [span];
      const singles = Array.from({ length: span.count }, (_, j) => ({ text: "", start: span.start + j, count: 1 }));
      const runs = pack(singles, (run) => widthOf(run.map(set), gap) <= room);
      return runs.map((run) => ({ text: span.text, start: run[0]!.start, count: run.length }));
    });
  const within = (limit: number): Span[][] => pack(parts, (run) => widthOf(run.map(set), gap) <= limit);
  let limit = room;
  // As few panels as can be, and of like widths.
  while (wraps && limit > 1 && within(limit - 1).length === within(room).length) limit--;
  return within(limit).map((run) => {
    const rest = run.map(set);
    if (!wraps) return [...labels, ...rest];
    const [first] = labels[0]!.columns as [SetColumn];
    const left = Math.min(fullStub, Math.max(leastStub, width - gap - widthOf(rest, gap)));
    const heading = breakText(table.columns[0]!.heading ?? "", left, page.measure);
    return [{ lines: [], columns: [{ ...first, heading, width: left }] }, ...rest];
  });
}
