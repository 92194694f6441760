import { inColumn, toVector, type Table } from "@ogive/data-frame/internal";
import type { Chunks } from "../source/origin.ts";
import { GZIP, unwrappedName, wrapperOfName } from "../source/wrappers.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import * as codes from "./codes.ts";
import { Output } from "./output.ts";
import { characters, columnToR, integers, oneText, type Written } from "./to-r.ts";

/** Version 2 of the format, as by R 3.5.0, for R 2.3.0 and later. Version 3 adds nothing that is written here. */
const VERSIONS = [2, 0x030500, 0x020300];

/** A file for `readRDS`, or under the name of a workspace one for `load`, whose frame is called as the file is. */
export function encodeRds(table: Table, options: WriteOptions, path: string | URL | undefined): Chunks {
  const name = path instanceof URL ? decodeURIComponent(path.pathname) : (path ?? "");
  const workspace = /([^/\\]*)\.(?:rdata|rda)$/i.exec(unwrappedName(name));
  const chunks = serialized(table, workspace ? workspace[1] || "data" : undefined);
  // R compresses by default. Where the option or the name decides, that is done later.
  return options.gzip === undefined && wrapperOfName(name) !== GZIP ? GZIP.wrap(chunks) : chunks;
}

function* serialized({ columns, nrow, title }: Table, objectName: string | undefined): Generator<Uint8Array> {
  const output = new Output();
  output.bytes(new TextEncoder().encode(objectName === undefined ? "X\n" : "RDX2\nX\n"));
  for (const version of VERSIONS) output.integer(version);
  if (objectName !== undefined) output.tag(objectName);
  output.integer(codes.LIST | codes.HAS_CLASS | codes.HAS_ATTRIBUTES);
  output.integer(columns.size);
  for (const [name, column] of columns) {
    const chunks = itemChunks(columnToR(toVector(column)), output);
    for (let step; !(step = inColumn(name, () => chunks.next())).done;) yield step.value;
  }
  const attributes = {
    names: characters([...columns.keys()]),
    class: oneText("data.frame"),
    "row.names": integers(nrow > 0 ? [codes.NA_INTEGER, -nrow] : []),
    label: oneText(title),
  };
  yield* attributeChunks(attributes, output);
  if (objectName !== undefined) output.integer(codes.NULL);
  yield output.take();
}

function* itemChunks(item: Written | null, output: Output): Generator<Uint8Array> {
  if (!item) return output.integer(codes.NULL);
  const { type, length, attributes = {} } = item;
  const hasAttributes = Object.values(attributes).some(Boolean);
  output.integer(type | (hasAttributes ? codes.HAS_ATTRIBUTES : 0) | (attributes.class ? codes.HAS_CLASS : 0));
  output.integer(length);
  for (let i = 0; i < length; i++) {
    if ("put" in item) item.put(output, i);
    else yield* itemChunks(item.item(i), output);
    if (output.isFull) yield output.take();
  }
  if (hasAttributes) yield* attributeChunks(attributes, output);
}

function* attributeChunks(attributes: Record<string, Written | undefined>, output: Output): Generator<Uint8Array> {
  for (const [name, value] of Object.entries(attributes)) {
    if (!value) continue;
    output.tag(name);
    yield* itemChunks(value, output);
  }
  output.integer(codes.NULL);
}
