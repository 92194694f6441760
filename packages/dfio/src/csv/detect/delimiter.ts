import { isTyped, kindOf } from "../../shape/kinds.ts";
import { COMMENT, FENCE, RULE } from "../../shape/markers.ts";
import { usualSize } from "../../shape/row.ts";
import { hasContent, type TextRecord } from "../scan/text-rows.ts";

/** In order of preference: the rarer a mark is in text, the more it means. */
export const MARKS: readonly string[] = ["\t", ";", "|", ","];
const ROWS_WEIGHED = 200;
const ROWS_TYPED = 12;
const COLUMNS_TYPED = 50;

export interface DelimiterChoice {
  delimiter: string;
  /** A delimiter that was nearly chosen, of which the user should hear. */
  rejected?: string;
}

/** How well a delimiter makes a table of the lines. */
interface Trial {
  delimiter: string;
  rows: TextRecord[];
  /** The usual number of fields, and the rows that have it. */
  size: number;
  usual: TextRecord[];
  /** The position of the first row of the table. */
  start: number;
  /** The share of the rows from there on that have the usual size. */
  steadiness: number;
  /** The share of the cells that are numbers, dates or booleans. */
  typed: number;
}

function isAside({ texts, quoted }: TextRecord): boolean {
  const first = texts[0] || texts[1] || "";
  return !quoted[0] && (COMMENT.test(first) || FENCE.test(first) || RULE.test(first));
}

function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

function tryDelimiter(delimiter: string, records: readonly TextRecord[]): Trial {
  const content = records.filter(hasContent);
  const plain = content.filter((record) => !isAside(record));
  const rows = (plain.length > 1 ? plain : content).slice(0, ROWS_WEIGHED);
  const size = usualSize(rows.map(({ texts }) => texts.length));
  // A trailing delimiter may come and go.
  const isUsual = (row: TextRecord | undefined): boolean =>
    row !== undefined && (row.texts.length === size || (row.texts.length === size + 1 && row.texts[size] === ""));
  const usual = rows.filter(isUsual);
  let start = rows.findIndex((row, i) => isUsual(row) && isUsual(rows[i + 1]));
  if (start < 0 || (isUsual(rows[0]) && 2 * usual.length > rows.length && start > 2))
    start = Math.max(0, rows.findIndex(isUsual));
  if (start > 0 && size > 2 && rows[start - 1]!.texts.length === size - 1 && rows[start]!.texts.at(-1) === "") start--;
  const cells = usual.slice(-ROWS_TYPED).flatMap(({ texts }) => texts.slice(0, COLUMNS_TYPED));
  const typed = share(cells, (cell) => isTyped(kindOf(cell)));
  return { delimiter, rows, size, usual, start, steadiness: share(rows.slice(start), isUsual), typed };
}

/** Whether lines split in this way are a table at all, and not one column in which the mark happens to occur. */
function isTable({ rows, size, usual, steadiness, typed }: Trial): boolean {
  if (size < 2) return false;
  if (rows[0]!.texts.length > 1 && (usual.length > 1 || rows.length < 3 || rows[0]!.texts.length >= size)) return true;
  return usual.length > 1 && (steadiness === 1 || (steadiness >= 0.5 && typed > 0));
}

/** Spaces occur in most text, so they must split the lines evenly, and into numbers or into aligned columns. */
function isSpacedTable(trial: Trial, alone: boolean): boolean {
  const { rows, size, usual, start, steadiness, typed } = trial;
  if (!isTable(trial)) return false;
  const names = rows[0]!.texts;
  const ragged =
    rows.every(({ texts }) => texts.length <= names.length) && !names.some((name) => isTyped(kindOf(name)));
  const cells = rows.slice(1, 1 + ROWS_TYPED).flatMap(({ texts }) => texts.slice(0, COLUMNS_TYPED));
  if (alone && ragged && share(cells, (cell) => isTyped(kindOf(cell))) > 0.9) return true;
  if (steadiness < 0.6) return false;
  if (
    share(usual, ({ texts, quoted }) => texts.slice(0, -1).some((text, i) => !quoted[i] && /[,;|]$/.test(text))) > 0.5
  )
    return false;
  const body = usual.slice(1, 1 + ROWS_TYPED);
  const numeric = usual[0]!.texts
    .slice(0, COLUMNS_TYPED)
    .some((_, i) => share(body, ({ texts }) => isTyped(kindOf(texts[i]!))) > 0.5);
  const first = rows[start]!;
  if (start > 0) {
    const named = first.texts.every((text) => !isTyped(kindOf(text)));
    const rowNames = start === 1 && rows[0]!.texts.length === size - 1 && (size > 2 || rows[0]!.quoted[0]!);
    return rowNames ? numeric || first.quoted[0]! : numeric && (named || typed > 0.9);
  }
  const aligned = usual.some(
    ({ texts, offset, next }) => next.offset - offset > new TextEncoder().encode(texts.join(" ")).length + 2,
  );
  return numeric || (alone && steadiness === 1 && usual.length > 1 && (size > 2 || aligned));
}

/** Whether the lines under a lone name are each one value, such as `1,5` or `Jan 7, 1995`. */
function isOneColumn({ delimiter, rows, size }: Trial, lines: readonly TextRecord[]): boolean {
  const kinds = lines
    .filter((line) => hasContent(line) && !isAside(line))
    .slice(0, ROWS_WEIGHED)
    .map(({ texts }) => kindOf(texts[0]!));
  if (kinds[0] === "date" || (delimiter === " " && kinds.at(-1) === "date") || rows[0]!.texts.length < size) {
    return kinds.slice(1).every((kind) => kind !== "text") && kinds.some(isTyped);
  }
  return false;
}

function score(trial: Trial, earliest: number): number {
  const { delimiter, rows, start, steadiness, typed } = trial;
  const split = share(rows, ({ texts }) => texts.length > 1);
  const strays = rows.some(({ stray }) => stray) ? 0.1 + 0.4 * share(rows, ({ stray }) => stray) : 0;
  const first = rows[start]!.line === earliest ? 0.3 : 0;
  return (steadiness + split) / 2 + first + 0.1 * typed - strays - (delimiter === " " ? 0.2 : 0);
}

/** Chooses the delimiter. `split` gives the first records under one, and `isCandidate` says whether to try it. */
export function detectDelimiter(
  split: (delimiter: string) => TextRecord[],
  isCandidate: (mark: string) => boolean,
): DelimiterChoice {
  const attempt = (delimiter: string): Trial => tryDelimiter(delimiter, split(delimiter));
  const marked = MARKS.filter(isCandidate).map(attempt);
  const tables = marked.filter(isTable);
  const flawless = tables.some(
    ({ start, steadiness, rows }) => start === 0 && steadiness === 1 && !rows.some(({ stray }) => stray),
  );
  const spaced = flawless || !isCandidate(" ") ? undefined : attempt(" ");
  if (spaced && isSpacedTable(spaced, tables.length === 0)) tables.push(spaced);

  const earliest = Math.min(...tables.map(({ rows, start }) => rows[start]!.line));
  const best = tables.reduce<Trial | undefined>(
    (a, b) => (!a || score(b, earliest) > score(a, earliest) ? b : a),
    undefined,
  );
  const inner = best ?? marked.find(({ delimiter, size }) => delimiter === "," && size > 1);
  if (inner && ", ".includes(inner.delimiter) && isOneColumn(inner, split(""))) {
    const dates = kindOf(split("").findLast(hasContent)!.texts[0]!) === "date";
    return dates ? { delimiter: "" } : { delimiter: "", rejected: inner.delimiter };
  }
  if (best) return { delimiter: best.delimiter };
  const even = spaced && spaced.size > 1 && spaced.start === 0 && spaced.steadiness === 1 && spaced.usual.length > 1;
  return even ? { delimiter: ",", rejected: " " } : { delimiter: "," };
}
