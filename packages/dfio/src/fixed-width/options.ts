import { checkInteger, showValue } from "@ogive/numeric/internal";
import { CSV_READ_OPTIONS, type CsvReadOptions } from "../csv/options.ts";
import type { OptionSet } from "../reading/option-set.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { Schema } from "../reading/schema.ts";

/** The options of `readFixedWidth`: `widths` or `positions`, and those of `readCsv` that are not about delimiters. */
export interface FixedWidthReadOptions<
  S extends Schema | undefined = Schema | undefined,
  T extends Schema = Schema,
> extends Omit<CsvReadOptions<S, T>, "delimiter" | "quote" | "escapeFormulas" | "threads"> {
  /** The characters in each column. A negative number passes over that many, and a last `Infinity` takes the rest. */
  widths?: readonly number[];
  /** Each column's `[start, end]` in characters, as `slice` takes them: from 0, and without the end. */
  positions?: readonly (readonly [start: number, end: number])[];
}

export function fixedWidthOptions(): OptionSet<FixedWidthReadOptions, ReadOptions> {
  const { delimiter, quote, escapeFormulas, threads, ...shared } = CSV_READ_OPTIONS;
  return { ...shared, widths: true, positions: true };
}

export interface Fields {
  spans: readonly (readonly [start: number, end: number])[];
  /** Where a line should end. Positions may choose some fields of many, so they set no end. */
  end: number;
}

function listOf<T>(list: readonly T[], name: string, example: string): readonly T[] {
  if (Array.isArray(list) && list.length > 0) return list as readonly T[];
  throw new TypeError(`${name} must be a list such as ${example}, not ${showValue(list)}.`);
}

function fieldsOfWidths(widths: readonly number[]): Fields {
  let end = 0;
  const spans = listOf(widths, "widths", "[3, 5]").flatMap((width, i): [number, number][] => {
    if (width !== Infinity || i < widths.length - 1) checkInteger(width, "Each of widths");
    if (width === 0) throw new RangeError("widths can't hold 0.");
    const start = end;
    end += Math.abs(width);
    return width > 0 ? [[start, end]] : [];
  });
  if (spans.length === 0) throw new RangeError("widths has no column: a negative width is passed over.");
  return { spans, end };
}

function fieldsOfPositions(positions: Fields["spans"]): Fields {
  for (const span of listOf(positions, "positions", "[[0, 3], [3, 8]]")) {
    if (!Array.isArray(span) || (span as unknown[]).length !== 2)
      throw new TypeError(`Each of positions must be [start, end], not ${showValue(span)}.`);
    const start = checkInteger(span[0], "A start in positions", { min: 0 });
    checkInteger(span[1], `The end of the position that starts at ${start}`, { min: start + 1, infinite: true });
  }
  return { spans: positions, end: Infinity };
}

export function fieldsOf({ widths, positions, names }: FixedWidthReadOptions): Fields {
  if ((widths === undefined) === (positions === undefined))
    throw new TypeError("Text of fixed width needs either widths or positions, as in { widths: [3, 5] }.");
  const fields = widths === undefined ? fieldsOfPositions(positions!) : fieldsOfWidths(widths);
  if (names && names.length !== fields.spans.length)
    throw new RangeError(
      `names has ${names.length}, but ${widths ? "widths" : "positions"} gives ${fields.spans.length} columns.`,
    );
  return fields;
}
