import { ensure, partOf, viewOf, type Spend } from "../binary/damage.ts";
import { startsWith } from "../source/origin.ts";

// The library trusts every length in a file's FlatBuffers, so one wrong byte could have it fill the memory.
// This walks the same tables first. The slots are those of Arrow's Schema.fbs, Message.fbs and File.fbs.

const FILE_MAGIC = "ARROW1";
const CONTINUATION = -1;
const SCHEMA = 1;
const DICTIONARY_BATCH = 2;
const RECORD_BATCH = 3;
const INT_TYPE = 2;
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
  /** The fields of 128-bit integers, which the library doesn't know. */
  wideIntegers: WideInteger[];
  /** The messages that a file's footer lists. */
  dictionaries: Block[];
  batches: Block[];
}

export interface WideInteger {
  /** The field's position among the schema's, and then among each parent's children. */
  path: number[];
  signed: boolean;
  /** The byte that names its type, and the four that give its width. */
  typeByte: Uint8Array;
  widthBytes: Uint8Array;
}

export interface Block {
  /** Where the footer gives the message's start. */
  listedAt: number;
  start: number;
  end: number;
}

type Walk = Findings & { spend: Spend };

/** Reads the tables of one FlatBuffer. A position outside it throws. */
class Tables {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Tables may refer to each other in circles, so the number of elements visited is bounded. */
  #allowance: number;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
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

function wideIntegerAt(tables: Tables, field: number, path: number[]): WideInteger[] {
  if (tables.byte(field, 2) !== INT_TYPE || !tables.field(field, 3)) return [];
  const type = tables.child(field, 3);
  const width = tables.field(type, 0);
  if (!width || tables.view.getInt32(width, true) !== 128) return [];
  const [typeByte, widthBytes] = [partOf(tables.bytes, tables.field(field, 2), 1), partOf(tables.bytes, width, 4)];
  return [{ path, signed: tables.byte(type, 1) !== 0, typeByte, widthBytes }];
}

function verifyFields(tables: Tables, owner: number, slot: number, parents: number[], walk: Walk): void {
  ensure(parents.length < MAX_NESTING, "its types are nested too deeply");
  for (const [i, at] of tables.list(owner, slot, 4).entries()) {
    const [field, path] = [tables.follow(at), [...parents, i]];
    if (tables.byte(field, 2) === UNION_TYPE) tables.list(tables.child(field, 3), 1, 4);
    walk.wideIntegers.push(...wideIntegerAt(tables, field, path));
    verifyFields(tables, field, 5, path, walk);
    tables.list(field, 6, 4);
  }
}

function verifySchema(tables: Tables, schema: number, walk: Walk): void {
  ensure(tables.byte(schema, 0) === 0, "it is big-endian");
  verifyFields(tables, schema, 1, [], walk);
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
  if (kind === SCHEMA) verifySchema(tables, header, walk);
  else if (kind === RECORD_BATCH) verifyBatch(tables, header, body.length, walk);
  else if (kind === DICTIONARY_BATCH) verifyBatch(tables, tables.child(header, 1), body.length, walk);
  return head + length + body.length;
}

/** Throws unless the structure of a file or stream is sound. */
export function verifyMessages(bytes: Uint8Array, spend: Spend): Findings {
  const walk: Walk = { spend, isClosed: true, usesZstd: false, wideIntegers: [], dictionaries: [], batches: [] };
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
  verifySchema(tables, tables.child(footer, 1), walk);
  tables.list(footer, 4, 4);
  const blocksIn = (slot: number): Block[] =>
    tables.list(footer, slot, 24).map((at) => {
      const start = Number(tables.view.getBigInt64(at, true));
      const next = verifyMessage(bytes, start, walk);
      ensure(next, "a batch is missing");
      return { listedAt: end - length + at, start, end: next };
    });
  [walk.dictionaries, walk.batches] = [blocksIn(2), blocksIn(3)];
  return walk;
}
