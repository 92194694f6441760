import { checkColumnType, type ColumnType } from "../column/column-type.ts";
import { Dictionary } from "../column/dictionary.ts";
import { metadataToJson, type MetadataJson } from "../column/metadata.ts";
import type { Storage, TypedValues } from "../column/storage.ts";
import { withoutUnusedCodes } from "../column/take.ts";
import { quoted } from "../column/value-text.ts";
import { withMetadata } from "../column/vector.ts";
import type { AnyRow } from "../types/row.ts";
import { makeTable, vectorsOf, type NamedVector, type Table } from "./table.ts";

const FORMAT = "ogive message 1";

/** A column's storage with nothing that `postMessage` would lose. */
interface SentValues {
  readonly type: ColumnType;
  readonly ordered?: boolean | undefined;
  readonly layout: Storage["layout"];
  /** For lists, the offsets. */
  readonly values: ArrayLike<unknown>;
  readonly valid?: Uint8Array | undefined;
  readonly strings?: readonly string[] | undefined;
  readonly items?: SentValues | undefined;
}

interface SentColumn extends SentValues {
  readonly name: string;
  readonly metadata: MetadataJson;
  readonly formerUnit?: string | null | undefined;
}

/** A frame with rows `S` as `postMessage` can carry it. Only `fromMessage` reads it, and it is not for storing. */
export interface FrameMessage<out S = AnyRow> {
  /** For the compiler alone. */
  readonly row?: S;
  readonly format: string;
  /** @internal */
  readonly table: Omit<Table, "columns"> & { readonly columns: readonly SentColumn[] };
}

const ARRAYS = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  int64: BigInt64Array,
  boolean: Uint8Array,
  codes: Int32Array,
  list: Int32Array,
  object: Array,
} as const;

/** Every buffer is a copy, since frames share theirs and a transfer would empty them. */
function send({ type, ordered, storage: whole }: TypedValues, transfer: ArrayBuffer[]): SentValues {
  const storage = type === "string" && whole.layout === "codes" ? withoutUnusedCodes(whole) : whole;
  const { layout } = storage;
  if (layout === "object") return { type, layout, values: [...storage.values] };
  const copy = (Kind: unknown, array: ArrayLike<unknown>) => {
    const copied = new (Kind as Uint8ArrayConstructor)(array as Uint8Array);
    transfer.push(copied.buffer);
    return copied;
  };
  return {
    type,
    ordered,
    layout,
    values: copy(ARRAYS[layout], layout === "list" ? storage.offsets : storage.values),
    valid: "valid" in storage && storage.valid ? copy(Uint8Array, storage.valid) : undefined,
    strings: layout === "codes" ? storage.dictionary.toArray() : undefined,
    items: layout === "list" ? send(storage.items, transfer) : undefined,
  };
}

export function tableToMessage<S>(table: Table): {
  message: FrameMessage<S>;
  transfer: ArrayBuffer[];
} {
  const transfer: ArrayBuffer[] = [];
  const { nrow, title } = table;
  const sent = Array.from(vectorsOf(table), ([name, vector]): SentColumn => {
    return { name, metadata: metadataToJson(vector), formerUnit: vector.formerUnit, ...send(vector, transfer) };
  });
  return { message: { format: FORMAT, table: { columns: sent, nrow, title } }, transfer };
}

function receive({ type, ordered, layout, values, valid, strings, items }: SentValues, length: number): TypedValues {
  if (!(values instanceof ARRAYS[layout]) || values.length !== length + +(layout === "list"))
    throw new TypeError(
      "The message has lost its values. It can be transferred only once, and cannot pass through JSON: for that, use toJSON.",
    );
  const storage = items
    ? { layout, offsets: values, valid, items: receive(items, values[length] as number) }
    : { layout, values, ...(strings ? { dictionary: Dictionary.of(strings) } : valid && { valid }) };
  return { type: checkColumnType(type), ordered, storage: storage as Storage };
}

export function tableFromMessage(message: unknown): Table {
  const { format, table } = (message ?? {}) as FrameMessage;
  if (format !== FORMAT)
    throw new TypeError(
      `fromMessage takes the message in { message, transfer } from toMessage, not ${quoted(message)}.`,
    );
  const columns = table.columns.map((column): NamedVector => [
    column.name,
    { ...withMetadata(receive(column, table.nrow), column.metadata), formerUnit: column.formerUnit },
  ]);
  return makeTable(columns, { nrow: table.nrow, title: table.title });
}
