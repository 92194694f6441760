import { ensure, partOf, viewOf, type Spend } from "../binary/damage.ts";
import { startsWith } from "../source/origin.ts";

// The library trusts every length in a file's FlatBuffers, so one wrong byte could have it fill the memory.
// This walks the same tables first. The slots are those of Arrow's Schema.fbs, Message.fbs and File.fbs.

const FILE_MAGIC = "ARROW1";
const CONTINUATION = -1;
const SCHEMA = 1;
const DICTIONARY_BATCH = 2;
const RECORD_BATCH = 3;
const UNION_TYPE = 14;
const ZSTD = 1;
const MAX_NESTING = 200;
/** What a value takes in memory, which nulls and runs can make far more than it takes in the file. */
const BYTES_PER_VALUE = 8;

/** What the messages tell before they are decoded. */
export interface Findings {
  /** Whether there is a proper end, which a file must have and a stream may. */
  isClosed: boolean;
  usesZstd: boolean;
}

type Walk = Findings & { spend: Spend };

/** Reads the tables of one FlatBuffer. A position outside it throws. */
class Tables {
  readonly view: DataView;
  /** Tables may refer to each other in circles, so the number of elements visited is bounded. */
  #allowance: number;

  constructor(bytes: Uint8Array) {
    this.view = viewOf(bytes);
    this.#allowance = bytes.length;
  }

  follow(at: number): number {
    return at + this.view.getInt32(at, true);
  }

  /** Where a table's field lies, or 0 if it is absent. */
  field(table: number, slot: number): number {
    const layout = table - this.view.getInt32(table, true);
    const offset =
      4 + 2 * slot < this.view.getInt16(layout, true) ? this.view.getInt16(layout + 4 + 2 * slot, true) : 0;
    return offset && table + offset;
  }

  byte(table: number, slot: number): number {
    const at = this.field(table, slot);
    return at && this.view.getUint8(at);
  }

  child(table: number, slot: number): number {
    const at = this.field(table, slot);
    ensure(at, "a required part is missing");
    return this.follow(at);
  }

  /** Where the elements of a table's list lie. */
  list(table: number, slot: number, stride: number): number[] {
    if (!this.field(table, slot)) return [];
    const start = this.child(table, slot);
    const length = this.view.getUint32(start, true);
    ensure(
      start + 4 + length * stride <= this.view.byteLength && (this.#allowance -= length) >= 0,
      "a list is too long",
    );
    return Array.from({ length }, (_, i) => start + 4 + i * stride);
  }
}

function verifyFields(tables: Tables, owner: number, slot: number, depth: number): void {
  ensure(depth < MAX_NESTING, "its types are nested too deeply");
  for (const field of tables.list(owner, slot, 4).map((at) => tables.follow(at))) {
    if (tables.byte(field, 2) === UNION_TYPE) tables.list(tables.child(field, 3), 1, 4);
    verifyFields(tables, field, 5, depth + 1);
    tables.list(field, 6, 4);
  }
}

function verifySchema(tables: Tables, schema: number): void {
  ensure(tables.byte(schema, 0) === 0, "it is big-endian");
  verifyFields(tables, schema, 1, 0);
  tables.list(schema, 2, 4);
}

function verifyBatch(tables: Tables, batch: number, bodyLength: number, walk: Walk): void {
  const { view } = tables;
  const int64 = (at: number) => Number(view.getBigInt64(at, true));
  const declaredRows = tables.field(batch, 0) && int64(tables.field(batch, 0));
  walk.usesZstd ||= tables.field(batch, 3) !== 0 && tables.byte(tables.child(batch, 3), 0) === ZSTD;
  const lengths = tables.list(batch, 1, 16).map(int64);
  ensure((lengths[0] ?? declaredRows) === declaredRows, "a column is not as long as its batch");
  for (const length of lengths) walk.spend(length * BYTES_PER_VALUE);
  const buffers = tables.list(batch, 2, 16);
  for (const at of buffers) {
    ensure(
      int64(at) >= 0 && int64(at + 8) >= 0 && int64(at) + int64(at + 8) <= bodyLength,
      "a buffer lies outside its batch",
    );
  }
  for (const at of tables.list(batch, 4, 8))
    ensure(int64(at) >= 0 && int64(at) <= buffers.length, "a buffer is missing");
}

/** Verifies the message at `start`, and gives where the next begins; undefined at the mark that ends a stream. */
function verifyMessage(bytes: Uint8Array, start: number, walk: Walk): number | undefined {
  const view = viewOf(bytes);
  const head = start + (view.getInt32(start, true) === CONTINUATION ? 8 : 4);
  const length = view.getInt32(head - 4, true);
  if (length === 0) return undefined;
  const tables = new Tables(partOf(bytes, head, length));
  const message = tables.follow(0);
  const bodyField = tables.field(message, 3);
  const body = partOf(bytes, head + length, bodyField && Number(tables.view.getBigInt64(bodyField, true)));
  const [kind, header] = [tables.byte(message, 1), tables.child(message, 2)];
  tables.list(message, 4, 4);
  if (kind === SCHEMA) verifySchema(tables, header);
  else if (kind === RECORD_BATCH) verifyBatch(tables, header, body.length, walk);
  else if (kind === DICTIONARY_BATCH) verifyBatch(tables, tables.child(header, 1), body.length, walk);
  return head + length + body.length;
}

/** Throws unless the structure of a file or stream is sound. */
export function verifyMessages(bytes: Uint8Array, spend: Spend): Findings {
  const walk = { spend, isClosed: true, usesZstd: false };
  if (!startsWith(bytes, FILE_MAGIC)) {
    let next: number | undefined = 0;
    while (next !== undefined && next < bytes.length) next = verifyMessage(bytes, next, walk);
    return { ...walk, isClosed: next === undefined };
  }
  const end = bytes.length - FILE_MAGIC.length - 4;
  ensure(end > 0 && startsWith(bytes.subarray(end + 4), FILE_MAGIC), "its footer is missing");
  const length = viewOf(bytes).getInt32(end, true);
  const tables = new Tables(partOf(bytes, end - length, length));
  const footer = tables.follow(0);
  verifySchema(tables, tables.child(footer, 1));
  tables.list(footer, 4, 4);
  for (const block of [...tables.list(footer, 2, 24), ...tables.list(footer, 3, 24)]) {
    ensure(verifyMessage(bytes, Number(tables.view.getBigInt64(block, true)), walk), "a batch is missing");
  }
  return walk;
}
