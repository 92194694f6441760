import { lengthOf, makeTable, type NamedVector, type Table } from "@ogive/data-frame/internal";
import { warn } from "@ogive/numeric/internal";
import type { DataType } from "@uwdata/flechette";
import { ensure, reportingDamage, unpackingBudget } from "../binary/damage.ts";
import { finishColumn } from "../binary/finish-column.ts";
import type { Doubt } from "../binary/numbers.ts";
import { NOTES_KEY, readNotes } from "../binary/stored-notes.ts";
import { loadZstd } from "../binary/zstd.ts";
import { ParseError, placed } from "../parse-error.ts";
import { planColumns } from "../reading/plan-columns.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import { inTimeZone } from "../reading/time-zone.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { startsWith } from "../source/origin.ts";
import type { AnyBatch } from "./flat-values.ts";
import { readColumn } from "./read-column.ts";
import { verifyMessages } from "./verify-messages.ts";
import { PANDAS_KEY, rangeIndexOf } from "../binary/pandas-index.ts";
import { withFieldMeaning } from "./field-meaning.ts";
import { parseArrow } from "./parse-arrow.ts";

export async function decodeArrow(input: ByteSource, options: ReadOptions): Promise<Table> {
  const place = { source: input.name };
  const bytes = await input.readAll();
  if (startsWith(bytes, "FEA1"))
    throw new ParseError("This is Feather version 1. Save it as version 2, which is Arrow.", place);
  if (bytes.length === 0) throw new ParseError("The Arrow file is empty.", place);
  const spend = unpackingBudget(options, place);
  const findings = reportingDamage("Arrow", place, () => verifyMessages(bytes, spend));
  if (!findings.isClosed)
    warn(options, "no-end-mark", placed(place, "The Arrow stream has no end mark, so it may be cut short."));

  const unpackZstd = findings.usesZstd ? await loadZstd() : undefined;
  const arrow = reportingDamage("Arrow", place, () => parseArrow(bytes, findings, unpackZstd, spend));
  const { fields, metadata } = arrow.schema;
  const notes = readNotes(metadata?.get(NOTES_KEY), options, place);
  const { limit = Infinity } = options;

  const names = fields.map(({ name }) => name);
  const index = rangeIndexOf(metadata?.get(PANDAS_KEY), names, arrow.numRows);
  const columns: NamedVector[] = [];
  for (const column of planColumns(index ? [...names, index.name] : names, options, place)) {
    if (index && column.index === names.length) {
      columns.push(await finishColumn(() => index.first(limit), column, [], options, place));
      continue;
    }
    const field = fields[column.index]!;
    const { data, length } = arrow.getChildAt(column.index);
    const decode = (doubt: Doubt) =>
      reportingDamage("Arrow", place, () => {
        const batches = firstBatches(data, limit);
        const vector = readColumn(batches, field, doubt);
        ensure(length === arrow.numRows && lengthOf(vector) >= Math.min(length, limit), "its columns differ in length");
        const timeZone = namesZone(field.type) ? undefined : options.timeZone;
        return inTimeZone(withFieldMeaning(vector, field, doubt), { timeZone, type: column.type, doubt });
      });
    columns.push(await finishColumn(decode, column, [field.name, notes.columns.get(field.name)], options, place));
  }
  const nrow = fields.length > 0 ? arrow.numRows : (notes.rows ?? 0);
  return makeTable(columns, { nrow: Math.min(nrow, limit), title: notes.title });
}

function namesZone(type: DataType): boolean {
  if ("dictionary" in type) return namesZone(type.dictionary);
  if ("children" in type) return type.children.some((child) => namesZone(child.type));
  return "timezone" in type && Boolean(type.timezone);
}

function firstBatches(batches: readonly AnyBatch[], limit: number): AnyBatch[] {
  let rows = 0;
  return batches.filter((batch, i) => (rows += batch.length) - batch.length < limit || i === 0);
}
