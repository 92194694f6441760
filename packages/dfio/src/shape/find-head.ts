import { judgeHeader, recursBelow } from "./header-row.ts";
import { Kinds, type Kind } from "./kinds.ts";
import { isDecoration } from "./markers.ts";
import { isBlank, type Row } from "./row.ts";
import { tableStart } from "./table-start.ts";
import { judgeUnits, unitsOf } from "./units-row.ts";

export interface HeadOptions {
  /** Whether there is a header; detected if undefined. */
  header?: boolean | undefined;
  /** Whether rows above the table are looked for. Default true. */
  titles?: boolean | undefined;
  /** Whether a row of words under the header gives units. By default, only one that can't be data does. */
  units?: boolean | undefined;
  /** Names that the caller gave: a first row of text is then data, unless it is these names. */
  names?: readonly string[] | undefined;
  missing: ReadonlySet<string>;
  /** Given the header, the columns that the caller declared to be text. */
  textColumns?: (header: Row | undefined) => Iterable<number>;
}

/** What lies above the data. Positions are those in the rows given to `findHead`. */
export interface Head {
  /** The rows with content that lie above the table. */
  titles: number[];
  header: number | undefined;
  /** Whether `header` rests on a guess that the user should hear of. */
  doubtful: boolean;
  units: { index: number; values: (string | null)[] } | undefined;
  /** A row that looks like units, but is taken for data. */
  doubtfulUnits: number | undefined;
  /** The first row after all of these. */
  dataStart: number;
  /** What the first columns look like. */
  columns: Kind[];
  kinds: Kinds;
}

/** Finds the titles, the header and the units in the first rows of a sheet. Undefined if no row has content. */
export function findHead(sheet: readonly Row[], options: HeadOptions): Head | undefined {
  const kinds = new Kinds(options.missing);
  const positions = sheet.flatMap((row, index) => (isBlank(row) || isDecoration(row) ? [] : [index]));
  if (positions.length === 0) return undefined;
  const rows = positions.map((index) => sheet[index]!);
  const afterBlank = positions.map((index, i) => i > 0 && isBlank(sheet[index - 1]!));
  const start = options.titles === false ? 0 : tableStart({ rows, afterBlank, kinds });

  const verdict = judgeHeader(rows, start, kinds);
  const { names } = options;
  const guess = names
    ? verdict === "header" || names.every((name, i) => name === rows[start]!.cells[i])
    : verdict !== "data";
  const hasHeader = options.header ?? guess;
  const unsure = names ? guess : !guess || verdict === "doubtful" || (verdict === "text" && recursBelow(rows, start));

  const declaredText = [...(options.textColumns?.(hasHeader ? rows[start] : undefined) ?? [])];
  const columnsFrom = (index: number): Kind[] => {
    const columns = kinds.ofColumns(rows, index);
    for (const column of declaredText) if (column < columns.length) columns[column] = "text";
    return columns;
  };
  const mayHaveUnits = hasHeader && options.units !== false && start + 2 < rows.length;
  const units = mayHaveUnits ? judgeUnits(rows.slice(start), columnsFrom(start + 2), kinds) : "data";
  const hasUnits = options.units ? units !== "data" : units === "certain";
  const values = hasUnits ? unitsOf(rows[start + 1]!, columnsFrom(start + 2)) : undefined;
  const firstData = start + Number(hasHeader) + Number(values !== undefined);

  let dataStart = hasHeader ? positions[firstData - 1]! + 1 : positions[start]!;
  while (dataStart < sheet.length && isDecoration(sheet[dataStart]!)) dataStart++;
  return {
    titles: sheet.slice(0, positions[start]).flatMap((row, index) => (isBlank(row) ? [] : [index])),
    header: hasHeader ? positions[start] : undefined,
    doubtful: options.header === undefined && unsure,
    units: values && { index: positions[start + 1]!, values },
    doubtfulUnits: units === "likely" && !hasUnits ? positions[start + 1] : undefined,
    dataStart,
    columns: columnsFrom(firstData),
    kinds,
  };
}
