import { isAmountText, vectorNamed, type Table } from "@ogive/data-frame/internal";
import type { Warning } from "@ogive/numeric";
import { ColumnSum } from "../../shape/column-sums.ts";
import { DEFAULT_TUNING, Job, type Tuning } from "../job.ts";
import type { CsvReadOptions } from "../options.ts";
import type { Dialect } from "../scan/dialect.ts";
import { keepsTotal, type TotalRow } from "../scan/footer.ts";
import { plannedColumns } from "../table/planned-columns.ts";
import { fileRows } from "./file-rows.ts";
import { type SettledColumn, type Survey, surveyFile, takeWarnings } from "./survey-file.ts";
import { typedBatches } from "./typed-batches.ts";

const SAMPLE_CELLS = 1 << 18;
const IRREGULAR = ["blank-rows", "short-rows", "stray-quotes", "skipped-notes", "country-code"];

export interface SettleOptions extends Omit<CsvReadOptions, "schema" | "columns" | "limit" | "onWarning"> {
  /** Whether `types` may name columns that only other files have. */
  partialTypes?: boolean;
}

/** What another parser must be told, for a file that is UTF-8 with one field for each column from `skip` to its end. */
export interface RegularLayout extends Pick<Dialect, "delimiter" | "quote"> {
  /** The lines before the first row of data. */
  readonly skip: number;
  readonly missing: readonly string[];
  /** Whether those words are missing in quotes too. */
  readonly quotedMissing: boolean;
}

/** The table that `readCsv` would make of a file, without its values. */
export interface SettledCsv {
  readonly columns: readonly SettledColumn[];
  readonly nrow: number;
  readonly warnings: readonly Warning[];
  readonly regular: RegularLayout | undefined;
  /** Reads the file again, for its values. */
  batches(): AsyncGenerator<Table>;
}

function regularLayout(survey: Survey, { options, missing }: Job): RegularLayout | undefined {
  const { delimiter, quote, backslash, comment } = survey.dialect;
  // Parsers differ on the blank lines of a single column.
  const isUsual = survey.width > 1 && /^[^ ]$/.test(delimiter) && !backslash && !comment && !survey.recoded;
  const isWhole = survey.columns.length === survey.width && !survey.total && typeof options.footer !== "number";
  if (!isUsual || !isWhole || survey.warnings.some(({ code }) => IRREGULAR.includes(code))) return undefined;
  return {
    delimiter,
    quote,
    skip: survey.firstDataLine - 1,
    missing: ["", ...missing],
    quotedMissing: survey.quotesAll,
  };
}

async function withOwnTypes(path: string, { types = {}, ...options }: SettleOptions): Promise<SettleOptions> {
  if (Object.keys(types).length === 0) return options;
  const names = new Set<string>();
  for await (const { rows, job } of fileRows(path, new Job(options, {}), false)) {
    for (const { name } of plannedColumns(rows.layout, job)) names.add(name);
    break;
  }
  return { ...options, types: Object.fromEntries(Object.entries(types).filter(([name]) => names.has(name))) };
}

async function isData(total: TotalRow, path: string, survey: Survey, job: Job): Promise<boolean> {
  const stated = survey.columns.filter(({ index }) => isAmountText(total.cells[index] ?? ""));
  const sums = new Map(stated.map(({ index }) => [index, new ColumnSum()]));
  for await (const batch of typedBatches(path, survey, job))
    for (const { index, name } of stated) sums.get(index)!.add(vectorNamed(batch, name));
  return keepsTotal(total, sums, survey.nrow, job);
}

/** Settles a file's table from all of its rows, in memory that does not grow with it. The options have been checked. */
export async function settleCsv(
  path: string,
  options: SettleOptions,
  tuning: Tuning = DEFAULT_TUNING,
  sampleCells: number = SAMPLE_CELLS,
): Promise<SettledCsv> {
  const job = new Job(options.partialTypes ? await withOwnTypes(path, options) : options, { name: path }, tuning);
  let survey = await surveyFile(path, job, false, sampleCells);
  if (survey.total && (await isData(survey.total, path, survey, job)))
    survey = await surveyFile(path, job, true, sampleCells);
  return {
    columns: survey.columns,
    nrow: survey.nrow,
    warnings: [...survey.warnings, ...takeWarnings(job)],
    regular: regularLayout(survey, job),
    batches: () => typedBatches(path, survey, job),
  };
}
