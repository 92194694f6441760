import { counted } from "@ogive/display/internal";
import { quoted } from "@ogive/numeric/internal";
import {
  isImportIds,
  isLoggerKinds,
  isLoggerUnits,
  isQualtrics,
  isStationLine,
  isSurveyMonkey,
  isTotalUnderNames,
  opensExport,
} from "./exports.ts";
import { judgeHeader, recursBelow } from "./header-row.ts";
import { isTyped, Kinds, type Kind } from "./kinds.ts";
import { judgeLabels } from "./labels-row.ts";
import { isDecoration } from "./markers.ts";
import { firstNameRow, hasGroupsAbove, joinNames } from "./name-rows.ts";
import type { ShapeOptions } from "./options.ts";
import { isBlank, type Row } from "./row.ts";
import { tableStart, type Top } from "./table-start.ts";
import { judgeUnits, unitsOf } from "./units-row.ts";

export interface HeadOptions extends Pick<ShapeOptions, "header" | "headerRows" | "labelsRow" | "unitsRow"> {
  /** Whether rows above the table are looked for. Default true. */
  titles?: boolean | undefined;
  /** Names that the caller gave: a first row of text is then data, unless it is these names. */
  names?: readonly string[] | undefined;
  missing: ReadonlySet<string>;
  /** Given the header, the columns that the caller declared to be text. */
  textColumns?: (header: Row | undefined) => Iterable<number>;
  error?: (message: string, index: number) => Error;
}

/** What the user is to be told of a row. */
export interface Remark {
  code: string;
  message: string;
  index: number;
}

/** What lies above the data. Positions are those in the rows given to `findHead`. */
export interface Head {
  /** The rows with content that lie above the table. */
  titles: number[];
  /** What to add to the warning of titles, if the last may name groups of columns. */
  titlesAdvice: string;
  /** The first row of the names. */
  header: number | undefined;
  names: Row | undefined;
  /** Whether `header` rests on a guess that the user should hear of. */
  doubtful: boolean;
  labels: readonly (string | null)[];
  units: readonly (string | null)[];
  /** On the rows between the first of the names and the data. */
  remarks: Remark[];
  /** The first row after all of these. */
  dataStart: number;
  /** What the first columns look like. */
  columns: Kind[];
  kinds: Kinds;
}

/** The first row of the table, and whether it is certain to hold names. */
function startOf(top: Top, { header, headerRows, titles }: HeadOptions): { start: number; isNamed: boolean } {
  const { rows, kinds } = top;
  const found = titles === false ? 0 : Math.max(tableStart(top), Number(rows.length > 1 && isStationLine(rows[0])));
  const known = header === false ? -1 : rows.slice(0, found + 1).findIndex((_, i) => opensExport(rows, i, kinds));
  if (known >= 0 || !headerRows) return { start: known < 0 ? found : known, isNamed: known >= 0 };
  return { start: titles === false ? 0 : firstNameRow(top, found, headerRows), isNamed: true };
}

/** Whether the row at `start` is the header, and whether that is in doubt. */
function guessHeader({ rows, kinds }: Top, start: number, { names }: HeadOptions): [guess: boolean, unsure: boolean] {
  const verdict = judgeHeader(rows, start, kinds);
  if (names) {
    const guess = verdict === "header" || names.every((name, i) => name === rows[start]!.cells[i]);
    return [guess, guess];
  }
  return [verdict !== "data", verdict === "text" ? recursBelow(rows, start) : verdict !== "header"];
}

/** Takes the rows of a head one after another: names, labels, units, and what programs put under those. */
class HeadRows {
  readonly names: Row;
  labels: Head["labels"] = [];
  units: Head["units"] = [];
  readonly remarks: Remark[] = [];
  /** The first row that has not been taken. */
  next: number;
  readonly #rows: readonly Row[];
  readonly #kinds: Kinds;
  readonly #options: HeadOptions;

  constructor({ rows, kinds }: Top, start: number, options: HeadOptions) {
    [this.#rows, this.#kinds, this.#options, this.next] = [rows, kinds, options, start + 1];
    const { headerRows, labelsRow } = options;
    if (!headerRows && !labelsRow && isSurveyMonkey(rows, start, kinds))
      this.#take("header-rows", "was joined to the names above it. Pass headerRows: 1 if it is data.");
    this.next = Math.max(this.next, start + (headerRows ?? 1));
    this.names = this.next > start + 1 ? joinNames(rows.slice(start, this.next)) : rows[start]!;
    this.#takeLabels(start);
    this.#takeUnits();
    if (isTotalUnderNames(rows, this.next, this.names, kinds))
      this.#take("skipped-total", "was left out, as the total of the rows under it.");
  }

  #say(code: string, predicate: string): void {
    const shown = quoted(this.#rows[this.next]!.cells.filter(Boolean).join(", "));
    this.remarks.push({ code, message: `${shown} ${predicate}`, index: this.next });
  }

  #take(code: string, predicate: string): Row {
    this.#say(code, predicate);
    return this.#rows[this.next++]!;
  }

  /** The names, the next row and the rows under it. */
  #rest(): Row[] {
    return [this.names, ...this.#rows.slice(this.next)];
  }

  #columnsUnderNext(): Kind[] {
    return columnsOf({ rows: this.#rows, kinds: this.#kinds }, this.next + 1, this.names, this.#options);
  }

  #unitsVerdict(): ReturnType<typeof judgeUnits> {
    if (this.#options.unitsRow === false) return "data";
    if (isLoggerUnits(this.#rows, this.next, this.#kinds)) return "certain";
    const verdict =
      this.next + 1 < this.#rows.length && judgeUnits(this.#rest(), this.#columnsUnderNext(), this.#kinds);
    return !verdict ? "data" : this.#options.unitsRow && verdict !== "data" ? "certain" : verdict;
  }

  #takeLabels(start: number): void {
    const { labelsRow, headerRows } = this.#options;
    const isOpen = labelsRow === undefined && !headerRows && this.next === start + 1;
    const units = this.#unitsVerdict();
    const verdict = isOpen && units !== "certain" && judgeLabels(this.#rest(), this.#columnsUnderNext(), this.#kinds);
    if (labelsRow ? this.next < this.#rows.length : verdict === "certain" || (isOpen && isQualtrics(this.#rows, start)))
      this.labels = this.#take(
        "labels-row",
        "was read as the columns' labels. Pass labelsRow: false if it is data.",
      ).cells;
    else if (verdict === "likely" && units !== "likely")
      this.#say("header-rows", "was read as data. Pass headerRows: 2 if it is names, or labelsRow: true if labels.");
    if (labelsRow === false || !isImportIds(this.#rows[this.next])) return;
    if (this.labels.length === 0) this.#take("labels-row", "was left out. Pass labelsRow: false if it is data.");
    else {
      this.remarks.at(-1)!.message += " The import ids under it were left out.";
      this.next++;
    }
  }

  #takeUnits(): void {
    const verdict = this.#unitsVerdict();
    if (verdict === "likely") this.#say("units-row", "was read as data. Pass unitsRow: true if it gives units.");
    if (verdict !== "certain") return;
    const isLogger = isLoggerUnits(this.#rows, this.next, this.#kinds);
    const hasStation = this.next === 2 && isStationLine(this.#rows[0]);
    const columns = this.#columnsUnderNext();
    const row = this.#take("units-row", "was read as the columns' units. Pass unitsRow: false if it is data.");
    // A logger marks its timestamp and its record number in place of units.
    const cells = row.cells.map((cell) => (isLogger && (cell === "TS" || cell === "RN") ? null : cell));
    this.units = unitsOf({ cells }, columns);
    const under = this.#rows[this.next];
    if (isLogger && under && (isLoggerKinds(under, true) || (hasStation && !this.#kinds.ofRow(under).some(isTyped))))
      this.#take("kinds-row", "was left out, as a logger's row of kinds.");
  }
}

/** The kinds of the columns from the row at `index` on, but for those that the caller declared to be text. */
function columnsOf(
  top: Pick<Top, "rows" | "kinds">,
  index: number,
  names: Row | undefined,
  options: HeadOptions,
): Kind[] {
  const columns = top.kinds.ofColumns(top.rows, index);
  for (const column of options.textColumns?.(names) ?? []) if (column < columns.length) columns[column] = "text";
  return columns;
}

/** Finds the titles, the names, the labels and the units in the first rows of a sheet. Undefined if no row has content. */
export function findHead(sheet: readonly Row[], options: HeadOptions): Head | undefined {
  const kinds = new Kinds(options.missing);
  const positions = sheet.flatMap((row, index) => (isBlank(row) || isDecoration(row) ? [] : [index]));
  if (positions.length === 0) return undefined;
  const rows = positions.map((index) => sheet[index]!);
  const top = { rows, afterBlank: positions.map((index, i) => i > 0 && isBlank(sheet[index - 1]!)), kinds };
  const { start, isNamed } = startOf(top, options);
  const { header = isNamed || options.labelsRow || undefined, headerRows = 1 } = options;
  if (start + headerRows > rows.length)
    throw options.error!(
      `headerRows is ${headerRows}, but the table has ${counted(rows.length - start, "row")}.`,
      positions[start]!,
    );

  const [guess, unsure] = guessHeader(top, start, options);
  const head = (header ?? guess) ? new HeadRows(top, start, options) : undefined;
  let dataStart = head ? positions[head.next - 1]! + 1 : positions[start]!;
  while (dataStart < sheet.length && isDecoration(sheet[dataStart]!)) dataStart++;
  const mayJoin = head && !isNamed && hasGroupsAbove(top, start);
  return {
    titles: sheet.slice(0, positions[start]).flatMap((row, index) => (isBlank(row) ? [] : [index])),
    titlesAdvice: mayJoin ? " Pass headerRows: 2 if the row above the names gives their groups." : "",
    header: head && positions[start],
    names: head?.names,
    doubtful: header === undefined && unsure,
    labels: head?.labels ?? [],
    units: head?.units ?? [],
    remarks: head?.remarks.map((remark) => ({ ...remark, index: positions[remark.index]! })) ?? [],
    dataStart,
    columns: columnsOf(top, head?.next ?? start, head?.names, options),
    kinds,
  };
}
