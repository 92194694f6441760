import {
  makeTable,
  numbersOf,
  wholeVector,
  type NamedVector,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted, warn } from "@ogive/numeric/internal";
import { reportingDamage, viewOf } from "../binary/damage.ts";
import { heapBudget } from "../binary/heap-budget.ts";
import type { Doubt } from "../binary/numbers.ts";
import { parseHead } from "../fixed-rows/parse-head.ts";
import type { TextReader } from "../fixed-rows/text-reader.ts";
import { withoutDeclared } from "../labelled/declared-missing.ts";
import { FileText } from "../labelled/file-text.ts";
import { labelledColumn } from "../labelled/labelled-column.ts";
import { checkLabelledOptions, type LabelledReadOptions } from "../labelled/options.ts";
import { clockTexts, timesFromCounts } from "../labelled/times.ts";
import type { Variable } from "../labelled/variable.ts";
import { ParseError, placed } from "../parse-error.ts";
import { planColumns } from "../reading/plan-columns.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { startsWith } from "../source/origin.ts";
import { NumberReader, textReader, type NumberLayout } from "./cell-readers.ts";
import { declaredEncoding } from "./declared-encoding.ts";
import { EXTENSION, meaningOf, SPSS_EPOCH, SYSTEM_MISSING } from "./formats.ts";
import { readRecords, type Records } from "./read-records.ts";
import { readRows } from "./read-rows.ts";
import { refusalOf } from "./signature.ts";
import { describe, variablesOf, type SpssVariable } from "./variables.ts";

export async function decodeSpss(input: ByteSource, options: LabelledReadOptions): Promise<Table> {
  checkLabelledOptions(options);
  const place = { source: input.name };
  const head = await input.peek(64);
  if (!startsWith(head, "$FL2") && !startsWith(head, "$FL3"))
    throw new ParseError(refusalOf(head) ?? 'This is not an SPSS file: those begin with "$FL2" or "$FL3".', place);
  const records = await parseHead(input, "SPSS", (cursor) => readRecords(cursor, heapBudget(options, place)));
  const layout = { littleEndian: records.littleEndian, systemMissing: systemMissingOf(records) };
  const text = new FileText(declaredEncoding(records), options, place);
  const variables = reportingDamage("SPSS", place, () => variablesOf(records, text, heapBudget(options, place)));
  const planned = planColumns(
    variables.map(({ name }) => name),
    options,
    place,
  );
  const readers = planned.map(({ index }) => readerOf(variables[index]!, layout));
  const nrow = await readRows(input, { ...records, ...layout }, readers, options);

  const columns: NamedVector[] = [];
  for (const [i, column] of planned.entries()) {
    const variable = variables[column.index]!;
    const decode = (doubt: Doubt): Variable => {
      const stored = { ...describe(variable, layout.littleEndian, text), vector: readers[i]!.vector(nrow, text) };
      return variable.width > 0 ? stored : asFormatted(stored, variable.format, options, doubt);
    };
    columns.push(await labelledColumn(decode, column, options, place));
  }
  const weight = variables.find(({ offset }) => offset === records.weight?.offset);
  if (weight) {
    const doubt = `SPSS weights this file's rows by ${quoted(weight.name)}. For the same results, pass that column as weights.`;
    warn(options, "weighted-rows", placed(place, doubt));
  }
  return makeTable(columns, { nrow, title: text.padded(records.title).trim() || undefined });
}

function systemMissingOf({ extensions, littleEndian }: Records): number {
  const [floats] = extensions.get(EXTENSION.floats) ?? [];
  return floats?.length === 24 ? viewOf(floats).getFloat64(0, littleEndian) : SYSTEM_MISSING;
}

function readerOf({ offset, width, format, labelSets }: SpssVariable, layout: NumberLayout): NumberReader | TextReader {
  if (width > 0) return textReader(offset, width);
  const meaning = meaningOf(format);
  return new NumberReader(offset, layout, meaning === "whole" || (meaning === "number" && labelSets.length > 0));
}

/** Numbers as what their format says that they are. */
function asFormatted(variable: Variable, format: number, options: LabelledReadOptions, doubt: Doubt): Variable {
  const { vector, label, missing } = variable;
  const type = meaningOf(format);
  if (type === "number") return variable;
  if (type === "whole") return { ...variable, vector: wholeIfItIs(vector) };
  const seconds = numbersOf(missing && options.userMissing !== "keep" ? withoutDeclared(vector, missing) : vector);
  if (type === "clock") return { label, vector: clockTexts(seconds) };
  return { label, vector: timesFromCounts(seconds, { unit: 1000, epoch: SPSS_EPOCH, type }, doubt) };
}

/** For whole numbers past 32 bits, such as identifiers. */
function wholeIfItIs(vector: Vector): Vector {
  if (vector.type === "integer") return vector;
  const numbers = numbersOf(vector);
  return numbers.every((value) => Number.isInteger(value) || value !== value) ? wholeVector(numbers) : vector;
}
