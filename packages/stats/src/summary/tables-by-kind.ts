import { floatVector, formatCells } from "@ogive/data-frame/internal";
import {
  formatCount,
  formatFixed,
  table,
  type TableBlock,
  type TableColumn,
  tableWidth,
  truncate,
  wrapWords,
} from "@ogive/display/internal";
import { shortestFloat32 } from "@ogive/numeric/internal";
import { countsText, sparkline, statisticText } from "./cell-text.ts";
import { longestValue, type Section, spreadTable, tableOf } from "./section.ts";

const LEAST_COUNTS_WIDTH = 24;

function counts({ lines, view }: Section, ...fields: string[]): TableColumn[] {
  return fields.map((field) => {
    const values = lines.map(({ stats }) => stats[field]!);
    return { heading: field, cells: view.cells(field, values, () => values.map(formatCount)), align: "right" };
  });
}

function statistics({ lines, view, significant }: Section, ...fields: string[]): TableColumn[] {
  return fields.map((field) => {
    const values = lines.map(({ stats, variable }) =>
      variable.vector.type === "float32" && Math.fround(stats[field]!) === stats[field]
        ? shortestFloat32(stats[field])
        : stats[field]!,
    );
    const usual = () => lines.map(({ stats }, i) => statisticText(values[i]!, stats.sd!, significant));
    const cells = view.form === "text" ? view.cells(field, values, usual) : view.numbers(field, values, usual);
    return {
      heading: field,
      cells: cells.map((cell, i) => lines[i]!.exact?.[field]?.toString() ?? cell),
      align: "decimal",
    };
  });
}

/** Decimal points line up only if there is room. */
function flushRight(columns: readonly TableColumn[]): TableColumn[] {
  return columns.map((column) => (column.align === "decimal" ? { ...column, align: "right" } : column));
}

export function numericTables(section: Section): TableBlock[] {
  const { stub, lines, view } = section;
  const [n, missing] = counts(section, "n", "missing") as [TableColumn, TableColumn];
  const moments = statistics(section, "mean", "sd");
  const quantiles = statistics(section, "min", "p25", "median", "p75", "max");
  const histogram = { heading: "shape", cells: lines.map(({ bars }) => sparkline(bars!)), drawn: true };
  const fits = (candidate: TableBlock): boolean => view.width === Infinity || tableWidth(candidate) <= view.width;

  // Without groups, n follows from the rows and the missing values, and is the first thing to go.
  const presence = stub.length === 1 ? [missing] : lines.some(({ stats }) => stats.missing > 0) ? [n, missing] : [n];
  const lean = [...presence, ...moments, ...quantiles, histogram];
  const single = [
    tableOf(stub, [n, missing, ...moments, ...quantiles, histogram]),
    tableOf(stub, lean),
    tableOf(stub, flushRight(lean)),
    tableOf(stub, flushRight(lean), 1),
  ].find(fits);
  // One table of them all would run off a printed page.
  if (single && view.form !== "latex") return [single];
  return [[n, missing, ...moments, histogram], quantiles].map((columns) =>
    tableOf(stub, fits(tableOf(stub, columns)) ? columns : flushRight(columns)),
  );
}

/** The width that is left beside some columns. */
function roomBeside({ view }: Section, columns: readonly TableColumn[]): number {
  return view.width - tableWidth(table(columns)) - 2;
}

/** The most frequent values take whatever room is left, or else a table of their own. */
export function textTables(section: Section): TableBlock[] {
  const { stub, lines, view } = section;
  const columns = counts(section, "n", "missing", "unique");
  const beside = roomBeside(section, [...stub, ...columns]);
  const room = beside >= LEAST_COUNTS_WIDTH ? beside : Math.max(roomBeside(section, stub), Math.floor(view.width / 2));
  const cut = (text: string): string => truncate(text, Math.max(1, room));
  const cells = lines.map(({ counts: leaders, stats }) =>
    cut(countsText(leaders as [string, number][], stats.unique!, room, longestValue(view))),
  );
  return [tableOf(stub, [...columns, { heading: cut("most frequent"), cells }])];
}

/** Every count is shown, on as many lines as that takes. */
export function fewValuesTables(section: Section): TableBlock[] {
  const { lines, stub, view } = section;
  const room = Math.max(roomBeside(section, stub), Math.floor(view.width * 0.6));
  const wrapped = lines.map(({ counts: found = [], variable }) => {
    const exact = variable.vector.type === "float32" ? shortestFloat32 : Number;
    const items = found.map(
      ([value, count], i) => `${exact(value as number)} (${formatCount(count)})${i + 1 < found.length ? "," : ""}`,
    );
    return wrapWords(items.length > 0 ? items : [""], room);
  });
  return [spreadTable(stub, "value (count)", wrapped)];
}

export function booleanTables(section: Section): TableBlock[] {
  const { lines, stub, view } = section;
  const shares = lines.map(({ stats }) => stats.proportion!);
  const name = view.nameOr("proportion", "% true");
  const percents = () => shares.map((share) => (Number.isNaN(share) ? null : formatFixed(100 * share, 1)));
  const cells = name === "proportion" ? view.numbers(name, shares) : view.cells(name, shares, percents);
  const share = { heading: name, cells, align: "right" } as const;
  return [tableOf(stub, [...counts(section, "n", "missing", "true", "false"), share])];
}

export function temporalTables(section: Section): TableBlock[] {
  const { lines, stub, view } = section;
  const ends = ["start", "end"].map((name) => ({
    heading: name,
    cells: lines.flatMap(({ stats, variable }) =>
      formatCells(floatVector(Float64Array.of(stats[name]!), variable.vector.type), { view, name }),
    ),
  }));
  return [tableOf(stub, [...counts(section, "n", "missing", "unique"), ...ends])];
}

export function objectTables(section: Section): TableBlock[] {
  return [tableOf(section.stub, counts(section, "n", "missing"))];
}
