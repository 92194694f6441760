import { counted } from "@ogive/display/internal";
import { findHead, type Head, type HeadOptions, type Remark } from "./find-head.ts";
import { isTyped, Kinds, type Kind } from "./kinds.ts";
import { COMMENT } from "./markers.ts";
import { extent, filled, isBlank, opensWith, type Row } from "./row.ts";

/** So many rows show what a block is, and a caller may leave out the rest of each. */
export const BLOCK_ROWS = 200;

type Options = Pick<HeadOptions, "header" | "missing">;

/** A number with a mark, such as `<0.1`, `$5` or `12*`. */
const MARKED_NUMBER = /^(?:[<>≤≥~\p{Sc}] ?[\d.,]+|[\d.,]+ ?[*†\p{Sc}]+)$/u;

/** Rows with no blank row among them. */
interface Block {
  start: number;
  rows: Row[];
}

interface Shape {
  names: readonly (string | null)[];
  /** The cells of all the rows above its data. */
  words: ReadonlySet<string>;
  columns: readonly Kind[];
  width: number;
  /** The position after the last column that has a name or a value. */
  reach: number;
  /** How many words stand over columns of numbers or dates that hold nothing else; 0 if the row could be data. */
  proof: number;
  /** The rows of data in its first block. */
  size: number;
}

interface FoundTable extends Shape {
  /** Its first row, or that of its titles. */
  start: number;
  isTitled: boolean;
}

function blocksOf(rows: readonly Row[]): Block[] {
  const blocks: Block[] = [];
  rows.forEach((row, index) => {
    if (isBlank(row)) return;
    if (index === 0 || isBlank(rows[index - 1]!)) blocks.push({ start: index, rows: [] });
    blocks.at(-1)!.rows.push(row);
  });
  return blocks;
}

function sharesWords(a: Shape, b: Shape): boolean {
  return [...a.words].some((word) => b.words.has(word));
}

/** Whether `row` and the columns under it go on with `table`, though the row has `<0.1` or `lost,lost` for numbers. */
function isOddRowOf(table: Shape, row: Row, shape: Shape): boolean {
  const { columns, reach } = shape;
  const words = columns.flatMap((kind, column) => (isTyped(kind) ? [row.cells[column] ?? null] : []));
  const isAlike = columns.every((kind, column) => kind === "absent" || kind === table.columns[column]);
  if (!isAlike || reach > table.reach || sharesWords(shape, table)) return false;
  return (
    words.includes(null, 1) ||
    (words.length > 1 && new Set(words).size === 1) ||
    words.every((word) => MARKED_NUMBER.test(word ?? ""))
  );
}

/** The shape of the table that a block opens. Undefined for titles, notes and more rows of the `current` one. */
function shapeOf(rows: Row[], next: Row[], current: Shape | undefined, options: Options): Shape | undefined {
  const kinds = new Kinds(options.missing);
  const content = rows.filter((row) => !isTitle(row, kinds));
  if (content.length === 0) return undefined;
  // A blank row may lie between the names and their data.
  const isParted = content.length === 1 && !kinds.ofRow(content[0]!).some(isTyped) && next.length > 0;
  const all = isParted && kinds.ofRow(next[0]!).some(isTyped) ? [...rows, ...next] : rows;
  const head = findHead(all, options);
  if (!head) return undefined;
  const { columns, names } = head;
  const body = all.slice(head.dataStart);
  const width = extent(names ?? body[0]!);
  const reach = Math.max(width, columns.findLastIndex((kind) => kind !== "absent") + 1);
  const words = new Set(all.slice(0, head.dataStart).flatMap(({ cells }) => cells.filter((cell) => cell !== null)));
  const shape = { names: names?.cells ?? [], words, columns, width, reach, proof: 0, size: body.length };
  const isUniform = columns.some(isTyped) && body.slice(0, -1).every((row) => kinds.fit(row, columns).misfits === 0);
  if (!names)
    return options.header === false || (width > (current?.width ?? 0) && isUniform && body.length > 1)
      ? shape
      : undefined;

  const { fits, misfits } = kinds.fit(names, columns);
  if (columns.some(isTyped)) {
    if (current && isOddRowOf(current, names, shape)) return undefined;
    const proof = isUniform && fits.length === 0 ? misfits : 0;
    return misfits > 0 || (!head.doubtful && fits.length > 0) ? { ...shape, proof } : undefined;
  }
  const isNames = filled(names) === width && !kinds.ofRow(names).some(isTyped) && !head.doubtful;
  const continues =
    current?.width === width && current.columns.some(isTyped) && !kinds.fit(names, current.columns).misfits;
  // A report may have a table with no rows, under a title.
  return isNames && !continues && (body.length > 0 || head.titles.length > 0) ? shape : undefined;
}

function isTitle(row: Row, kinds: Kinds): boolean {
  return opensWith(row, COMMENT) || (filled(row) === 1 && !kinds.ofRow(row).some(isTyped));
}

/** Two columns of details such as `Account,123`, above a wider table, are no table themselves. */
function isDetails({ width, proof }: Shape, next: Shape): boolean {
  return width === 2 && next.width > 2 && proof === 0;
}

/** The tables among the rows. Each lasts until the next one starts, so no row lies outside them. */
function findTables(rows: readonly Row[], options: Options): FoundTable[] {
  const kinds = new Kinds(options.missing);
  const tables: FoundTable[] = [];
  const blocks = blocksOf(rows);
  let titles: number | undefined;
  blocks.forEach(({ start, rows }, i) => {
    const shape = shapeOf(rows, blocks[i + 1]?.rows ?? [], tables.at(-1), options);
    if (shape && tables.length === 1 && isDetails(tables[0]!, shape)) tables.pop();
    const isTitled = titles !== undefined || isTitle(rows[0]!, kinds);
    if (shape) tables.push({ ...shape, start: tables.length === 0 ? 0 : (titles ?? start), isTitled });
    titles = !shape && rows.every((row) => isTitle(row, kinds)) ? (titles ?? start) : undefined;
  });
  return tables;
}

/** The first row of the table at `position`, and that of the next if there is one. */
export function tableBounds(
  rows: readonly Row[],
  position: number,
  { header, missing }: Options,
  error: (message: string) => Error,
): [start: number, end: number | undefined] {
  const tables = findTables(rows, { header, missing });
  const count = Math.max(1, tables.length);
  if (position < count) return [tables[position]?.start ?? 0, tables[position + 1]?.start];
  throw error(`No table at position ${position}, counting from 0: blank rows set apart ${counted(count, "table")}.`);
}

/** Whether `next` can't be more rows of `table`, with words for numbers in the first or under the same names. */
function differs(next: FoundTable, table: Shape): boolean {
  if (next.names.every((name, column) => name === null || name === table.names[column])) return false;
  if (next.reach > table.reach || sharesWords(next, table)) return true;
  if (table.columns.slice(next.reach).some(isTyped) || (next.isTitled && next.proof > 1)) return true;
  // A column of text may hold numbers, and one of values by name may hold anything.
  return next.columns.some((kind, column) => {
    const own = table.columns[column] ?? "absent";
    if (kind === own || kind === "absent" || own === "absent") return false;
    return (isTyped(own) || kind !== "number") && (column === 0 || next.proof > 1);
  });
}

/** What to say of the tables beside that of `head`, and the row at which it ends if one plainly follows it. */
export function otherTables(rows: readonly Row[], head: Head, missing: Options["missing"]): Other | undefined {
  if (!rows.some((row, index) => isBlank(row) && !isBlank(rows[index + 1] ?? row))) return undefined;
  const tables = findTables(rows, { missing });
  const own = tables.findLastIndex(({ start }) => start <= (head.header ?? head.dataStart));
  const [table, next] = [tables[own], tables[own + 1]];
  const code = "other-tables";
  if (table && next?.proof && next.start > head.dataStart) {
    const [index, advice] = [next.start, `Pass table: ${own + 1} to read it`];
    if (!head.columns.some(isTyped) || !differs(next, table))
      return { code, index, message: `Another table may start here. ${advice} alone.` };
    const message = `Left out another table, and all under it. ${advice}, or footer: false if these rows are data.`;
    return { code, index, message, end: index };
  }
  const earlier = tables.slice(0, own).findIndex(({ proof, size }) => proof > 0 && size > 1);
  const message = `Another table lies above the one that was read. Pass table: ${earlier} to read it.`;
  return earlier < 0 ? undefined : { code, index: tables[earlier]!.start, message };
}

interface Other extends Remark {
  end?: number;
}
