import type { DataFrame } from "@ogive/data-frame";
import { parseCsv, ParseError, type CsvReadOptions } from "../../src/index.ts";

export interface Reading {
  frame: DataFrame;
  /** Each column's values, with times as ISO 8601. */
  columns: Record<string, unknown[]>;
  types: string[];
  codes: string[];
  /** All warnings, one a line. */
  messages: string;
}

export function plainColumns(frame: DataFrame): Record<string, unknown[]> {
  const plain = (value: unknown): unknown =>
    value instanceof Date ? value.toISOString().replace("T00:00:00.000Z", "") : value;
  return Object.fromEntries(frame.names.map((name) => [name, [...frame.col(name)].map(plain)]));
}

export function typesOf(frame: DataFrame): string[] {
  return frame.names.map((name) => frame.col(name).type);
}

/** Parses, and keeps the warnings. */
export function read(input: string | Uint8Array, options: CsvReadOptions = {}): Reading {
  const warnings: { code: string; message: string }[] = [];
  const frame = parseCsv(input, { ...options, onWarning: (warning) => warnings.push(warning) }) as DataFrame;
  return {
    frame,
    columns: plainColumns(frame),
    types: typesOf(frame),
    codes: warnings.map(({ code }) => code),
    messages: warnings.map(({ message }) => message).join("\n"),
  };
}

/** Reads the cells as the column `v` of a table with another column beside it. */
export function readCells(
  cells: readonly string[],
  options: CsvReadOptions = {},
): Reading & { values: unknown[]; type: string } {
  const delimiter = options.delimiter ?? "\t";
  const text = ["k" + delimiter + "v", ...cells.map((cell) => `x${delimiter}${cell}`)].join("\n");
  const reading = read(text, { header: true, unitsRow: false, ...options, delimiter });
  return { ...reading, values: reading.columns.v!, type: reading.types[1]! };
}

/** All that a caller can see of a read, as text that is quick to compare. */
export async function outcome(
  read: (options: CsvReadOptions) => DataFrame | Promise<DataFrame>,
  options: CsvReadOptions = {},
): Promise<string> {
  const warnings: string[] = [];
  try {
    const frame = await read({ ...options, onWarning: ({ message }) => warnings.push(message) });
    const spell = (value: unknown): string =>
      value instanceof Date
        ? `@${value.getTime()}`
        : Object.is(value, -0)
          ? "-0"
          : typeof value === "string"
            ? `"${value}"`
            : String(value);
    const columns = frame.names.map((name) =>
      [name, frame.col(name).type, frame.col(name).unit, ...[...frame.col(name)].map(spell)].join(),
    );
    return [...warnings, ...columns].join("\n");
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return error.message;
  }
}

/** How many cases a property test tries. `FUZZ=200 pnpm test` tries 200 times as many, from a fresh seed. */
export function runs(count: number): { numRuns: number; seed: number } {
  const factor = Number(process.env.FUZZ ?? 0);
  return factor > 0 ? { numRuns: count * factor, seed: Date.now() } : { numRuns: count, seed: 20_240_229 };
}
