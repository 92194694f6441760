import { makeTable, MAX_ROWS, type NamedVector, type Table } from "@ogive/data-frame/internal";
import { ensure, reportingDamage, unpackingBudget } from "../binary/damage.ts";
import { heapBudget, type Hold } from "../binary/heap-budget.ts";
import type { Doubt } from "../binary/numbers.ts";
import { chunksFrom, parseHead } from "../fixed-rows/parse-head.ts";
import { RowSplitter, type CellReader } from "../fixed-rows/row-splitter.ts";
import { TextReader } from "../fixed-rows/text-reader.ts";
import { FileText } from "../labelled/file-text.ts";
import { labelledColumn } from "../labelled/labelled-column.ts";
import { checkLabelledOptions, type LabelledReadOptions } from "../labelled/options.ts";
import type { Variable } from "../labelled/variable.ts";
import { ParseError } from "../parse-error.ts";
import { planColumns } from "../reading/plan-columns.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { concatBytes } from "../source/origin.ts";
import { timesOf } from "./dates.ts";
import { numberReader, NumberReader } from "./number-readers.ts";
import { readHead, type Head, type StataVariable } from "./read-head.ts";
import { Tail } from "./read-tail.ts";
import { isStata } from "./signature.ts";
import { StrlReader } from "./strl-reader.ts";

type Reader = NumberReader | TextReader | StrlReader;

export async function decodeStata(input: ByteSource, options: LabelledReadOptions): Promise<Table> {
  checkLabelledOptions(options);
  const place = { source: input.name };
  if (!isStata(await input.peek(16))) throw new ParseError("This is not a Stata file, or its start is damaged.", place);
  const head = await parseHead(input, "Stata", (cursor) => readHead(cursor, place));
  // Release 118 is meant to be UTF-8, but Stata saves the text of an older file in it unconverted.
  const text = new FileText(undefined, options, place);
  const planned = planColumns(
    head.variables.map(({ name }) => text.terminated(name)),
    options,
    place,
  );
  const hold = heapBudget(options, place);
  const readers = planned.map(({ index }) => readerOf(head.variables[index]!, head, options, hold));
  const nrow = Math.min(head.rows, options.limit ?? Infinity);
  const rest = await readRows(input, head, readers, nrow, options);
  const tail = reportingDamage("Stata", place, () => new Tail(rest, head, text, hold));

  const variableOf = ({ label, format, labelSet }: StataVariable, reader: Reader, doubt: Doubt): Variable => {
    const variable = { label: text.terminated(label), vector: reader.vector(nrow, text, tail) };
    if (!(reader instanceof NumberReader)) return variable;
    const tags = reader.tags(nrow);
    const times = timesOf(variable.vector, text.terminated(format), doubt);
    if (times) return { ...variable, vector: times, tagged: { tags } };
    const setName = text.terminated(labelSet);
    const labels = tail.labelSet(setName);
    // An old file has no mark at its end.
    if (setName && !labels && !head.layout.hasTags)
      doubt("absent-labels", "names value labels that the file lacks, so the file may be cut short");
    return { ...variable, valueLabels: labels?.values, tagged: { tags, labels: labels?.tags } };
  };
  const columns: NamedVector[] = [];
  for (const [i, column] of planned.entries()) {
    const decode = (doubt: Doubt) =>
      reportingDamage("Stata", place, () => variableOf(head.variables[column.index]!, readers[i]!, doubt));
    columns.push(await labelledColumn(decode, column, options, place));
  }
  return makeTable(columns, { nrow, title: text.terminated(head.title).trim() || undefined });
}

function readerOf(
  { type, offset }: StataVariable,
  head: Head,
  { userMissing }: LabelledReadOptions,
  hold: Hold,
): Reader {
  if (typeof type === "number")
    return new TextReader(offset, "missing", (texts, bytes, at) => texts.terminated(bytes, at, type));
  return type === "strL"
    ? new StrlReader(offset, head, hold)
    : numberReader(type, offset, head, userMissing === "keep");
}

/** Hands the data to the readers, and gives the bytes that follow it. */
async function readRows(
  input: ByteSource,
  { rows, rowBytes, dataStart }: Head,
  readers: readonly CellReader[],
  wanted: number,
  options: LabelledReadOptions,
): Promise<Uint8Array> {
  const place = { source: input.name };
  const check = (condition: boolean, fault: string) => reportingDamage("Stata", place, () => ensure(condition, fault));
  let left = rows * rowBytes;
  check(left <= (input.size ?? Infinity) - dataStart, `it is too short for its ${rows} rows`);
  check(rows >= 0 && wanted <= MAX_ROWS, `it declares ${rows} rows`);
  const credible = input.size === undefined ? 0 : rows;
  const splitter = new RowSplitter(readers, { rowBytes, wanted, credible }, unpackingBudget(options, place));
  const rest: Uint8Array[] = [];
  for await (const chunk of chunksFrom(input, dataStart)) {
    const data = chunk.subarray(0, left);
    if (left > 0) reportingDamage("Stata", place, () => splitter.add(data));
    if (data.length < chunk.length) rest.push(chunk.slice(data.length));
    left -= data.length;
  }
  check(left === 0, `it is too short for its ${rows} rows`);
  return concatBytes(rest);
}
