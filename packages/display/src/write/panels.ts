import { type Span, spanRow, type TableBlock } from "../document/blocks.ts";
import { breakText } from "../text/lay-out.ts";
import { alignDecimals, hasDecimals, type Measure } from "./decimals.ts";

/** A heading is not broken to be narrower than this. */
const LEAST_HEADING = 12;
/** Labels are broken to be this narrow, if that saves a panel. */
const LEAST_LABELS = 15;
/** The share of the page that they keep otherwise. */
const LABELS_SHARE = 0.25;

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
  if (hasDecimals(column)) return alignDecimals(column, measure).width;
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

/** Runs of pieces, each as long as fits. */
function pack(pieces: readonly Span[], fits: (run: readonly Span[]) => boolean): Span[][] {
  const runs: Span[][] = [[]];
  for (const piece of pieces) {
    const run = runs.at(-1)!;
    if (run.length > 0 && !fits([...run, piece])) runs.push([piece]);
    else run.push(piece);
  }
  return runs;
}

/** The columns after the stub, in as few runs as fit `room`. A span is kept whole unless it is too wide by itself. */
function runsOf(table: TableBlock, stub: number, page: Page, room: number): SetSpan[][] {
  const { wraps = false } = table;
  const spans = spanRow(table).filter(({ start }) => start >= stub);
  const known = new Map<string, SetSpan>();
  const set = (span: Span): SetSpan => {
    const key = `${span.start}+${span.count}`;
    return known.get(key) ?? known.set(key, setSpan(table, span, page, wraps)).get(key)!;
  };
  const pieces = spans.flatMap((span) =>
    widthOf([set(span)], page.gap) <= room
      ? [span]
      : Array.from({ length: span.count }, (_, j) => ({ ...span, start: span.start + j, count: 1 })),
  );
  const joined = (run: readonly Span[]): SetSpan[] => {
    if (run.length === 0) return [];
    const [first, last] = [run[0]!.start, run.at(-1)!.start + run.at(-1)!.count];
    return spans.flatMap(({ text, start, count }) => {
      const [from, to] = [Math.max(start, first), Math.min(start + count, last)];
      return from < to ? [set({ text, start: from, count: to - from })] : [];
    });
  };
  const within = (limit: number): Span[][] => pack(pieces, (run) => widthOf(joined(run), page.gap) <= limit);
  const fewest = within(room).length;
  let limit = room;
  // Panels of like widths leave no column alone in the last.
  while (wraps && fewest > 1 && limit > 1 && within(limit - 1).length === fewest) limit--;
  return within(limit).map(joined);
}

/** The pieces of a table for a page, from top to bottom. Each repeats the first `stub` columns. */
export function panelsOf(table: TableBlock, stub: number, page: Page): Panel[] {
  const { width, gap, measure } = page;
  const whole = wholePanel(table, page);
  if (widthOf(whole, gap) <= width) return [whole];
  const labels = whole.slice(0, stub);
  const full = widthOf(labels, gap);
  const beside = (labelWidth: number): SetSpan[][] =>
    runsOf(table, stub, page, width - gap - Math.min(full, labelWidth));
  if (!table.wraps) return beside(full).map((run) => [...labels, ...run]);

  const squeezed = beside(LEAST_LABELS);
  const roomy = beside(Math.max(LEAST_LABELS, LABELS_SHARE * width));
  const runs = squeezed.length < roomy.length ? squeezed : roomy;
  return runs.map((run) => {
    const left = Math.min(full, Math.max(LEAST_LABELS, width - gap - widthOf(run, gap)));
    const heading = breakText(table.columns[0]!.heading ?? "", left, measure);
    return [{ lines: [], columns: [{ at: 0, heading, width: left }] }, ...run];
  });
}
