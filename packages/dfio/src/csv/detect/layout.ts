import { isNumberText } from "@ogive/data-frame/internal";
import { counted, withoutFormulaEscape } from "@ogive/display/internal";
import { quoted } from "@ogive/numeric/internal";
import { typeOfTarget } from "../../reading/schema.ts";
import { findHead, type Head } from "../../shape/find-head.ts";
import { otherTables } from "../../shape/find-tables.ts";
import { extent, isBlank, usualSize, type Row } from "../../shape/row.ts";
import type { Job } from "../job.ts";
import { cellNeedsQuotes, nameNeedsQuotes } from "../quoting.ts";
import type { Cursor, Dialect } from "../scan/dialect.ts";
import { hasContent, rowOf, type TextRecord } from "../scan/text-rows.ts";
import type { DetectedDialect } from "./detect-dialect.ts";
import { isCountryCode } from "../../infer-types/country-codes.ts";

/** What the top of a file says about its table. */
export interface Layout {
  readonly dialect: Dialect;
  readonly head: Head;
  /** A name for each field of a row; null where the file gives none. */
  readonly names: readonly (string | null)[];
  /** The line of the header, or else of the first row. */
  readonly firstLine: number;
  /** The number of fields under which a row is short. */
  readonly required: number;
  readonly dataStart: Cursor;
  /** The offset of another table, which is left out. */
  readonly end?: number;
  /** The first rows of data, and their mean length in bytes. */
  readonly sample: readonly Row[];
  readonly rowBytes: number;
  /** Whether the file quotes text that has no need of it, so that its quotes say little. */
  readonly habitualQuotes: boolean;
  /** Whether, besides, it quotes every field seen so far. */
  readonly quotesAll: boolean;
}

function hasNeedlessQuotes({ dialect, records }: DetectedDialect, job: Job): boolean {
  const first = records.find(hasContent);
  const marks = [dialect.delimiter[0] ?? ",", dialect.quote];
  return records.some((record) => {
    const needs = record === first && job.options.header !== false ? nameNeedsQuotes : cellNeedsQuotes;
    const needless = (text: string): boolean =>
      !needs(text, record.texts.length === 1) &&
      !job.missing.has(text) &&
      !isCountryCode(text) &&
      !marks.some((mark) => text.includes(mark));
    return record.texts.some((text, i) => record.quoted[i] && needless(text));
  });
}

/** The columns that `schema` or `types` declare to be text, by their first spelling in the header. */
function declaredText({ options }: Job, names: readonly (string | null)[]): number[] {
  const types = new Map(Object.entries(options.schema ?? options.types ?? {}));
  return names.flatMap((name, i) =>
    /string|categorical|object/.test(typeOfTarget(types.get(name ?? `X${i + 1}`) ?? "float64")) ? [i] : [],
  );
}

/** R's `write.table` starts each row with its name, and leaves that field out of the header. */
function hasRowNames(header: TextRecord, rows: readonly TextRecord[], { delimiter }: Dialect): boolean {
  const unnamed = rows.length > 1 && rows.every(({ texts }) => texts.length === header.texts.length + 1);
  if (!unnamed || rows.every(({ texts }) => texts.at(-1) === "")) return false;
  const inStyle = delimiter === " " || delimiter === "\t" || [header, ...rows].every(({ quoted }) => quoted[0]);
  return inStyle && new Set(rows.map(({ texts }) => texts[0])).size === rows.length;
}

/** NumPy and gnuplot put the names in a comment, `# x y`, whose sign spaces would make a field. */
function withoutHeaderHash(records: readonly TextRecord[]): readonly TextRecord[] {
  const first = records.findIndex(({ texts }) => !texts[0]!.startsWith("#"));
  const [header, data] = [records[first - 1], records[first]];
  if (header?.texts[0] !== "#" || header.texts.length !== data!.texts.length + 1 || !data!.texts.every(isNumberText))
    return records;
  return records.with(first - 1, { ...header, texts: header.texts.slice(1), quoted: header.quoted.slice(1) });
}

function reportHead(head: Head, records: readonly TextRecord[], job: Job): void {
  const shown = ({ texts }: TextRecord): string => quoted(texts.filter(Boolean).join(", "));
  if (head.titles.length > 0) {
    const first = records[head.titles[0]!]!;
    const what = `Left out ${counted(head.titles.length, "line")} above the table, starting with ${shown(first)}.`;
    job.warn("skipped-title", `${what} Pass skip to say where the table starts.${head.titlesAdvice}`, first.line);
  }
  if (head.doubtful) {
    const first = records[head.header ?? head.dataStart]!;
    const [role, other] = head.header === undefined ? ["data", true] : ["the header", false];
    job.warn("header", `${shown(first)} was read as ${role}. Pass header: ${other} if that is wrong.`, first.line);
  }
  for (const { code, message, index } of head.remarks) job.warn(code, message, records[index]!.line);
}

/** Finds the table in the first records of a file. Undefined if they are all blank. */
export function findLayout(detected: DetectedDialect, job: Job): Layout | undefined {
  const { dialect } = detected;
  const records = dialect.delimiter === " " ? withoutHeaderHash(detected.records) : detected.records;
  const { options, missing } = job;
  const habitualQuotes = hasNeedlessQuotes(detected, job);
  const rows = records.map((record) => rowOf(record, habitualQuotes));
  const namesIn = (row: Row | undefined): (string | null)[] | undefined =>
    row?.cells.map((cell) => {
      const name = cell && habitualQuotes ? cell.trim() : cell;
      return (name && options.escapeFormulas !== false ? withoutFormulaEscape(name) : name) || null;
    });
  const head = findHead(rows, {
    ...options,
    titles: options.skip === undefined || Boolean(options.table),
    missing,
    error: (message, index) => job.error(message, records[index]!.line),
    textColumns: (row) =>
      declaredText(job, options.names ?? namesIn(row) ?? new Array<null>(rows.at(-1)!.cells.length).fill(null)),
  });
  if (!head) return undefined;
  const other = options.table === undefined && options.footer === undefined && otherTables(rows, head, missing);
  if (other) job.warn(other.code, other.message, records[other.index]!.line);
  if (other && other.end) {
    const layout = findLayout({ ...detected, records: detected.records.slice(0, other.end) }, job)!;
    return { ...layout, end: records[other.end]!.offset };
  }
  reportHead(head, records, job);

  const header = head.header === undefined ? undefined : records[head.header]!;
  const data = records.filter((_, i) => i >= head.dataStart && !isBlank(rows[i]!));
  const sample = rows.slice(head.dataStart).filter((row) => !isBlank(row));
  let names = namesIn(head.names);
  let required = head.names ? extent(head.names) : 0;
  if (header && header.texts.length === names!.length && hasRowNames(header, data, dialect)) {
    job.warn(
      "row-names",
      "The header is one name short, so the first column, which it leaves out, is X1.",
      header.line,
    );
    names = [null, ...names!];
    required++;
  }
  if (!names) {
    const size = Math.max(sample[0]!.cells.length, usualSize(sample.map(({ cells }) => cells.length)));
    names = new Array<null>(size).fill(null);
    required = Math.min(size, Math.max(...sample.map(extent)));
  }
  if (options.names) {
    if (options.names.length < required || (header && options.names.length > names.length)) {
      throw job.error(
        `The table has ${counted(required, "column")}, but names has ${options.names.length}.`,
        (header ?? data[0]!).line,
      );
    }
    names = [...options.names];
    required = names.length;
  }
  const dataStart = records[head.dataStart] ?? records.at(-1)!.next;
  return {
    dialect,
    head,
    names,
    firstLine: (header ?? dataStart).line,
    required,
    dataStart: { offset: dataStart.offset, line: dataStart.line },
    sample,
    rowBytes: Math.max(1, records.at(-1)!.next.offset - dataStart.offset) / Math.max(1, data.length),
    habitualQuotes,
    quotesAll: habitualQuotes && (header ?? data[0]!).quoted.slice(0, required).every(Boolean),
  };
}
