import { makeTable, type NamedVector, type Table } from "@ogive/data-frame/internal";
import { checkString, quoted, warn } from "@ogive/numeric/internal";
import { ensure, reportingDamage, unpackingBudget } from "../binary/damage.ts";
import type { Doubt } from "../binary/numbers.ts";
import { RowSplitter } from "../fixed-rows/row-splitter.ts";
import { TextReader } from "../fixed-rows/text-reader.ts";
import { labelledColumn } from "../labelled/labelled-column.ts";
import { checkLabelledOptions } from "../labelled/options.ts";
import type { Variable } from "../labelled/variable.ts";
import { ParseError, placed, type Place } from "../parse-error.ts";
import { oneOfTables } from "../reading/one-of-tables.ts";
import { planColumns } from "../reading/plan-columns.ts";
import { withSource, type ByteSource } from "../source/byte-source.ts";
import { readCatalog, type Catalog } from "./catalog.ts";
import type { DataSet, SasVariable } from "./data-set.ts";
import { NumberReader } from "./number-reader.ts";
import type { SasReadOptions } from "./options.ts";
import { openDataSet } from "./sas7bdat.ts";
import { sasKindOf } from "./signatures.ts";
import { openMembers } from "./transport.ts";

const REFUSALS = {
  catalog: "This is a catalogue of formats, with no data. Pass it as catalog, beside its data set.",
  cport:
    "This is a CPORT file, which only SAS can read. Import it there with PROC CIMPORT, and save it as .sas7bdat or with the XPORT engine.",
  unknown: "This is not a SAS data set or transport file, or it is cut short.",
};

export async function decodeSas(input: ByteSource, options: SasReadOptions): Promise<Table> {
  checkLabelledOptions(options);
  if (options.member !== undefined) checkString(options.member, "member");
  const place = { source: input.name };
  const set = await chosenSet(input, options, place);
  const { variables } = set;
  reportingDamage("SAS", place, () => checkLayout(set));
  const names = variables.map(({ name }) => name);
  const planned = planColumns(names, options, place);
  const catalog = await catalogOf(options, variables);

  const nrow = Math.min(set.nrow, options.limit ?? Infinity);
  unpackingBudget(options, place)(8 * nrow * planned.length);
  const readers = planned.map(({ index }) => readerOf(variables[index]!, set, options));
  const splitter = new RowSplitter(readers, { rowBytes: set.rowLength, wanted: nrow, credible: nrow }, () => {});
  await set.readRows(nrow, (rows) => splitter.add(rows));

  const columns: NamedVector[] = [];
  for (const [i, column] of planned.entries()) {
    const { label, format } = variables[column.index]!;
    const decode = (doubt: Doubt): Variable => {
      const reader = readers[i]!;
      const [vector, tags] =
        reader instanceof TextReader ? [reader.vector(nrow, set.text)] : [reader.vector(doubt), reader.tags];
      const labels = catalog?.labelsOf(format);
      if (labels === "ranges") {
        doubt("format-ranges", `was left without value labels, since its format ${quoted(format)} has ranges`);
        return { vector, label, tagged: tags && { tags } };
      }
      return { vector, label, valueLabels: labels?.values, tagged: tags && { tags, labels: labels?.tags } };
    };
    columns.push(await labelledColumn(decode, column, options, place));
  }
  return makeTable(columns, { nrow, title: set.label || undefined });
}

function readerOf(variable: SasVariable, set: DataSet, { userMissing }: SasReadOptions): NumberReader | TextReader {
  const { isText, offset, width } = variable;
  if (isText) return new TextReader(offset, "missing", (texts, bytes, at) => texts.padded(bytes, at, width));
  return new NumberReader(variable, set.numbers, userMissing === "keep");
}

async function chosenSet(input: ByteSource, options: SasReadOptions, place: Place): Promise<DataSet> {
  const kind = sasKindOf(await input.peek(32)) ?? "unknown";
  if (kind !== "data" && kind !== "transport") throw new ParseError(REFUSALS[kind], place);
  const file = await input.randomAccess();
  const sets = kind === "data" ? [await openDataSet(file, options, place)] : await openMembers(file, options, place);
  // SAS's names know no case.
  const names = sets.map(({ name }) => name);
  const wanted = names.find((name) => name.toUpperCase() === options.member?.toUpperCase()) ?? options.member;
  return sets[oneOfTables(names, ["member", wanted], "data set", place)]!;
}

function checkLayout({ variables, rowLength }: DataSet): void {
  for (const { offset, width, isText } of variables) {
    ensure(offset >= 0 && width >= 0 && offset + width <= rowLength, "a variable lies outside the row");
    ensure(isText || (width >= 2 && width <= 8), `a number is ${width} bytes long`);
  }
  ensure(variables.reduce((sum, { width }) => sum + Math.max(width, 1), 0) <= rowLength, "its variables overlap");
}

async function catalogOf(options: SasReadOptions, variables: readonly SasVariable[]): Promise<Catalog | undefined> {
  if (options.catalog === undefined) return undefined;
  return withSource(options.catalog, { ...options, onProgress: undefined }, async (input) => {
    const catalog = await readCatalog(input, options);
    if (!variables.some(({ format }) => catalog.has(format)))
      warn(options, "unused-catalog", placed({ source: input.name }, "No variable has a format of this catalogue."));
    return catalog;
  });
}
