import { MAX_ROWS } from "@ogive/data-frame/internal";
import { ensure, reportingDamage, unpackingBudget } from "../binary/damage.ts";
import { FileText } from "../labelled/file-text.ts";
import type { Place } from "../parse-error.ts";
import { tooManyColumns } from "../reading/plan-columns.ts";
import { DEFAULT_LIMITS } from "../reading/read-options.ts";
import type { RandomAccess } from "../source/byte-source.ts";
import { Turns } from "../source/turns.ts";
import type { DataSet, RowSink } from "./data-set.ts";
import { HEADER_BYTES, readHeader, type Header } from "./header.ts";
import type { SasReadOptions } from "./options.ts";
import { Page, pageBytes } from "./page.ts";
import { isForwarding, isMovedRow, isPackedRow, PageRows } from "./page-rows.ts";
import { Subheaders } from "./subheaders.ts";
import { unpackRoss, unpackRuns } from "./unpack-row.ts";

/** No compression makes a row longer than this many times its bytes. */
const MOST_GROWTH = 2100;

interface OpenFile {
  readonly file: RandomAccess;
  readonly header: Header;
  readonly subheaders: Subheaders;
  readonly guarded: <T>(decode: () => T) => T;
  readonly turns: Turns;
}

/** A page and a pointer on it, from 0. */
type Position = readonly [page: number, pointer: number];

export async function openDataSet(file: RandomAccess, options: SasReadOptions, place: Place): Promise<DataSet> {
  const guarded = <T>(decode: () => T) => reportingDamage("SAS", place, decode);
  const head = await file.range(0, Math.min(HEADER_BYTES, file.size));
  const header = guarded(() => readHeader(head, file.size));
  const subheaders = new Subheaders(header);
  const open = { file, header, subheaders, guarded, turns: new Turns(options.signal) };
  const { maxColumns = DEFAULT_LIMITS.maxColumns } = options;
  const firstRow = await readDescription(open, () => {
    if (subheaders.columnCount > maxColumns) throw tooManyColumns(maxColumns, place);
  });
  const text = new FileText(header.encoding, options, place);
  return guarded(() => {
    const { rowLength, rowCount, deletedCount } = subheaders;
    const variables = subheaders.variables(text);
    const nrow = rowCount - deletedCount;
    // A row takes its own length or a pointer.
    const fits =
      nrow * Math.min(rowLength, 3 * header.word) <= file.size && nrow * rowLength <= MOST_GROWTH * file.size;
    ensure(nrow >= 0 && nrow <= MAX_ROWS && fits, `it can't hold the ${nrow} rows that it declares`);
    return {
      name: text.padded(header.name),
      label: subheaders.label(text),
      variables,
      text,
      numbers: header.littleEndian ? "little" : "big",
      rowLength,
      nrow,
      async readRows(count, sink) {
        unpackingBudget(options, place)(Math.max(count * rowLength - file.size, 0));
        if (variables.length > 0) await readRows(open, firstRow, count, sink);
      },
    };
  });
}

/** Reads the subheaders, and gives the position of the first pointer after them. */
async function readDescription(open: OpenFile, checkCount: () => void): Promise<Position> {
  const { file, header, subheaders, guarded, turns } = open;
  let firstRow: Position | undefined;
  let number = 0;
  const readPage = (page: Page): void => {
    if (firstRow && !page.isAmendment) return;
    for (let index = 0, room = header.pageLength; index < page.pointerCount; index++) {
      const pointer = page.pointer(index);
      // A row that is not packed could pass for a subheader, so none is looked for once all are in.
      const mayDescribe = pointer.state === 0 && pointer.length > 0 && (page.isAmendment || !subheaders.hasEveryColumn);
      const describes = mayDescribe && subheaders.add(page.content(pointer));
      ensure(!describes || (room -= pointer.length) >= 0, "its subheaders overlap");
      checkCount();
      if (describes || page.isAmendment) continue;
      const isRow = pointer.state === 0 && pointer.type === 1 && pointer.length === subheaders.rowLength;
      if (isRow || isPackedRow(pointer) || isForwarding(pointer)) return void (firstRow = [number, index]);
    }
    if (page.rowCount > 0) firstRow ??= [number, page.pointerCount];
  };
  let isDone = false;
  for await (const bytes of pageBytes(file, header)) {
    guarded(() => {
      const [page, hadRows] = [new Page(bytes, header), firstRow !== undefined];
      readPage(page);
      if (firstRow && !hadRows) isDone = subheaders.hasEveryColumn && subheaders.hasEveryText;
    });
    if (isDone) break;
    number++;
    await turns.giveWay();
  }
  return firstRow ?? [number, 0];
}

async function readRows(open: OpenFile, [first, firstPointer]: Position, count: number, sink: RowSink): Promise<void> {
  const { file, header, subheaders, guarded, turns } = open;
  const { rowLength, rowCount, deletedCount, usesRoss } = subheaders;
  const rows = new PageRows(count, rowLength, usesRoss ? unpackRoss : unpackRuns, sink);
  const wantsAll = count === rowCount - deletedCount;
  let index = firstPointer;
  for await (const bytes of pageBytes(file, header, first)) {
    const page = guarded(() => new Page(bytes, header));
    while ((index = guarded(() => rows.addPointed(page, index))) < page.pointerCount) {
      const { offset, length } = page.pointer(index++);
      await addMoved(open, [offset - 1, length - 1], rows);
    }
    guarded(() => rows.addPlain(page));
    if (rows.count >= count && !wantsAll) break;
    index = 0;
    await turns.giveWay();
  }
  guarded(() => {
    rows.flush();
    const isRight = wantsAll ? rows.count === count : rows.count >= count;
    ensure(isRight, `it has ${rows.count} rows, but declares ${rowCount - deletedCount}`);
  });
}

async function addMoved({ file, header, guarded }: OpenFile, [number, index]: Position, rows: PageRows): Promise<void> {
  const lost = "a row that was moved is missing";
  guarded(() => ensure(number >= 0 && number < header.pageCount, lost));
  const start = header.length + number * header.pageLength;
  const bytes = await file.range(start, start + header.pageLength);
  guarded(() => {
    const page = new Page(bytes, header);
    ensure(index >= 0 && index < page.pointerCount && isMovedRow(page.pointer(index)), lost);
    rows.addRow(page, page.pointer(index));
  });
}
