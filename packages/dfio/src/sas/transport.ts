// The layout is that of SAS's technical papers on the transport format: TS-140 for version 5, and its sequel for 8.
import { MAX_ROWS } from "@ogive/data-frame/internal";
import { ensure, reportingDamage } from "../binary/damage.ts";
import { FileText } from "../labelled/file-text.ts";
import type { Place } from "../parse-error.ts";
import { tooManyColumns } from "../reading/plan-columns.ts";
import { DEFAULT_LIMITS } from "../reading/read-options.ts";
import type { RandomAccess } from "../source/byte-source.ts";
import { CHUNK_BYTES } from "../source/origin.ts";
import { Turns } from "../source/turns.ts";
import type { DataSet } from "./data-set.ts";
import { headingAt, readMemberHead, RECORD } from "./member-head.ts";
import type { SasReadOptions } from "./options.ts";

const SPACE = 32;
const SCANNED_BYTES = RECORD * 2 ** 14;

/** The data sets of a transport file. Each runs to the heading of the next, since it need not say how many rows it has. */
export async function openMembers(file: RandomAccess, options: SasReadOptions, place: Place): Promise<DataSet[]> {
  const guarded = <T>(decode: () => T) => reportingDamage("SAS transport", place, decode);
  const turns = new Turns(options.signal);
  const text = new FileText(undefined, options, place);
  const { starts, rowStarts } = await findHeadings(file, turns);
  guarded(() => ensure(file.size % RECORD === 0, "its length is no multiple of 80 bytes"));
  guarded(() => ensure(starts.length > 0 && rowStarts.length === starts.length, "it lacks a data set's heading"));
  const { maxColumns = DEFAULT_LIMITS.maxColumns } = options;
  let variableCount = 0;
  const countVariables = (count: number): void => {
    if ((variableCount += Math.max(count, 1)) > maxColumns) throw tooManyColumns(maxColumns, place);
  };
  const members: DataSet[] = [];
  for (const [i, start] of starts.entries()) {
    const [first, end] = [rowStarts[i]!, starts[i + 1] ?? file.size];
    const [head, tail] = [await file.range(start, first), await file.range(Math.max(first, end - RECORD), end)];
    const { declaredRows, ...described } = guarded(() => readMemberHead(head, text, countVariables));
    const { rowLength } = described;
    const readRows: DataSet["readRows"] = async (count, sink) => {
      const together = Math.ceil(CHUNK_BYTES / rowLength);
      for (let row = 0; row < count; row += together) {
        const stop = Math.min(row + together, count);
        sink(await file.range(first + row * rowLength, first + stop * rowLength));
        await turns.giveWay();
      }
    };
    const nrow = guarded(() => countRows(end - first, rowLength, tail, declaredRows));
    members.push({ ...described, text, numbers: "ibm", nrow, readRows });
  }
  return members;
}

/** Where each member's heading starts, and where its rows do. */
async function findHeadings(file: RandomAccess, turns: Turns): Promise<{ starts: number[]; rowStarts: number[] }> {
  const [starts, rowStarts]: [number[], number[]] = [[], []];
  for (let start = 0; start < file.size; start += SCANNED_BYTES) {
    const bytes = await file.range(start, Math.min(start + SCANNED_BYTES, file.size));
    for (let at = 0; at < bytes.length; at += RECORD) {
      const heading = headingAt(bytes, at)?.name;
      if (starts.length === rowStarts.length) {
        if (heading === "MEMBER" || heading === "MEMBV8") starts.push(start + at);
      } else if (heading === "OBS" || heading === "OBSV8") rowStarts.push(start + at + RECORD);
    }
    await turns.giveWay();
  }
  return { starts, rowStarts };
}

/** Blanks fill the last record, `tail`, and may look like short rows. Version 8 may declare the count. */
function countRows(length: number, rowLength: number, tail: Uint8Array, declared: number): number {
  if (rowLength === 0) return 0;
  let filler = 0;
  while (filler < Math.min(tail.length, RECORD - 1) && tail[tail.length - 1 - filler] === SPACE) filler++;
  const [least, most] = [Math.ceil((length - filler) / rowLength), Math.floor(length / rowLength)];
  const isZeros = tail.subarray(tail.length - Math.min(length % rowLength, RECORD)).every((byte) => byte === 0);
  ensure(least <= most || (isZeros && length % rowLength < RECORD), "it ends inside a row");
  ensure(declared <= most && most <= MAX_ROWS, `it lacks some of its ${declared} rows`);
  return Math.max(Math.min(least, most), declared);
}
