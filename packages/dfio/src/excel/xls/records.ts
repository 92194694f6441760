// A workbook's stream is a list of records, each a type, a length and a body ([MS-XLS], 2.1.4).
import { ByteCursor } from "../../binary/byte-cursor.ts";
import { ensure } from "../../binary/damage.ts";

const [BEGIN, END, CONTINUE] = [0x809, 0x0a, 0x3c];

export interface BiffRecord {
  readonly type: number;
  /** Reading text may move it on to the next of `continuations`. */
  body: ByteCursor;
  readonly continuations: Iterator<Uint8Array, undefined>;
}

function nextRecord(stream: ByteCursor): BiffRecord {
  const type = stream.uint16();
  const body = new ByteCursor(stream.take(stream.uint16()), true);
  const continuations: Uint8Array[] = [];
  while (stream.bytes[stream.position] === CONTINUE && stream.bytes[stream.position + 1] === 0) {
    stream.skip(2);
    continuations.push(stream.take(stream.uint16()));
  }
  return { type, body, continuations: continuations.values() };
}

/** The records of the part that starts at `position`, its opening one first, without those of the charts inside it. */
export function* recordsAt(bytes: Uint8Array, position: number): Generator<BiffRecord, undefined> {
  const stream = new ByteCursor(bytes, true).seek(position);
  const opening = nextRecord(stream);
  ensure(opening.type === BEGIN, "a sheet is not where it should be");
  yield opening;
  for (let depth = 1; depth > 0;) {
    const record = nextRecord(stream);
    depth += Number(record.type === BEGIN) - Number(record.type === END);
    if (depth === 1) yield record;
  }
}

/** Whether the body was used up, and its continuation has taken its place. */
export function moveOn(record: BiffRecord): boolean {
  if (record.body.remaining > 0) return false;
  const { value } = record.continuations.next();
  if (value) record.body = new ByteCursor(value, true);
  return value !== undefined;
}
