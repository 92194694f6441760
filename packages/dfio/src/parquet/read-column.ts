import { fromValues, lengthOf, listsFrom, take, takeInt32, valuesOf, type Vector } from "@ogive/data-frame/internal";
import type { ColumnMetaData, RowGroup, SchemaTree } from "hyparquet";
import { ensure, reportingDamage, type Spend } from "../binary/damage.ts";
import type { Doubt } from "../binary/numbers.ts";
import { ParseError, type Place } from "../parse-error.ts";
import type { RandomAccess } from "../source/byte-source.ts";
import { assembleRows, levelsOf, listsIn } from "./assemble-rows.ts";
import { loadCodec } from "./codecs.ts";
import { LeafReader } from "./leaf-reader.ts";
import { logicalVector } from "./logical-types.ts";
import { pagesOf } from "./pages.ts";

/** An open Parquet file, and the row groups to read from it. */
export interface ParquetFile {
  bytes: RandomAccess;
  place: Place;
  spend: Spend;
  root: SchemaTree;
  groups: RowGroup[];
  nrow: number;
}

/** The way from a top-level column to a leaf of the schema, and the leaf's position among a row group's chunks. */
export interface Leaf {
  path: SchemaTree[];
  index: number;
}

/** What an entry takes in memory, which a run of repeats can make far more than it takes in the file. */
const BYTES_PER_ENTRY = 8;
/** Old versions of parquet-mr left the header of the dictionary page out of a chunk's length. */
const UNCOUNTED_HEADER_BYTES = 100;

/** The leaves of each top-level column. */
export function leavesOf(root: SchemaTree): Leaf[][] {
  let index = 0;
  const below = (path: SchemaTree[]): Leaf[] => {
    const { children } = path.at(-1)!;
    return children.length === 0 ? [{ path, index: index++ }] : children.flatMap((child) => below([...path, child]));
  };
  return root.children.map((child) => below([child]));
}

export async function readColumn(file: ParquetFile, leaves: Leaf[], guessText: boolean, doubt: Doubt): Promise<Vector> {
  const column = leaves[0]!.path[0]!;
  const isNested = column.children.length > 0 || column.element.repetition_type === "REPEATED";
  const readers: LeafReader[] = [];
  for (const leaf of leaves) readers.push(await readLeaf(file, leaf, isNested));

  return reportingDamage("Parquet", file.place, () => {
    const pools = leaves.map(({ path }, i) => {
      const inVariant = path.some(({ element }) => element.logical_type?.type === "VARIANT");
      return logicalVector(readers[i]!.pool, path.at(-1)!.element, guessText && !inVariant, doubt);
    });
    if (!isNested) return readers[0]!.isDirect ? pools[0]! : lookUp(pools[0]!, readers[0]!);
    // Lists of plain values are put together from positions in the pool, so that their items keep its type.
    const { depth, item } = listsIn(column);
    const isPlain = item.children.length === 0;
    const entries = readers.map(({ nesting, positions }, i) => ({
      ...nesting!,
      path: leaves[i]!.path,
      values: isPlain ? Array.from(positions) : valuesOf(take(pools[i]!, positions)),
    }));
    const gather = (values: unknown[], levels: number): Vector => {
      if (levels > 0) return listsFrom(values, (items) => gather(items, levels - 1));
      if (!isPlain) return fromValues(values, "object");
      return take(
        pools[0]!,
        Int32Array.from(values as (number | null)[], (position) => position ?? -1),
      );
    };
    return gather(assembleRows(entries, file.nrow), depth);
  });
}

async function readLeaf(file: ParquetFile, { path, index }: Leaf, isNested: boolean): Promise<LeafReader> {
  const { bytes, place, spend, groups } = file;
  const { element } = path.at(-1)!;
  const levels = levelsOf(path);
  const { chunks, reader } = reportingDamage("Parquet", place, () => {
    const chunks = groups.map(({ columns, num_rows }) => {
      const { meta_data: chunk, crypto_metadata, file_path } = columns[index] ?? {};
      if (crypto_metadata) throw new ParseError("The Parquet file has encrypted columns, which can't be read.", place);
      if (file_path) throw new ParseError("This is a summary of other Parquet files. Read those.", place);
      ensure(chunk && chunk.type === element.type, "a row group lacks a column");
      ensure(levels.repetition > 0 || chunk.num_values === num_rows, "a column has the wrong number of rows");
      spend(Number(chunk.num_values) * BYTES_PER_ENTRY);
      return { ...extentOf(chunk, bytes.size), codec: chunk.codec, entries: Number(chunk.num_values) };
    });
    const entries = chunks.reduce((total, chunk) => total + chunk.entries, 0);
    return { chunks, reader: new LeafReader(element, levels, entries, isNested) };
  });
  let ahead: Promise<Uint8Array> | undefined;
  for (const [i, { start, end, codec, entries }] of chunks.entries()) {
    const [stored, unpack] = await Promise.all([ahead ?? bytes.range(start, end), loadCodec(codec, place)]);
    // The next chunk arrives while this one is decoded. If it fails, that is reported in its turn.
    const next = chunks[i + 1];
    ahead = next && bytes.range(next.start, next.end);
    ahead?.catch(() => {});
    reportingDamage("Parquet", place, () => reader.addChunk(pagesOf(stored, levels, unpack, spend), entries));
  }
  return reader;
}

function extentOf(chunk: ColumnMetaData, fileSize: number): { start: number; end: number } {
  // Some writers give an offset of 0 for a page that doesn't exist.
  const offsets = [chunk.dictionary_page_offset, chunk.data_page_offset].map(Number).filter((offset) => offset > 0);
  const start = Math.min(...offsets);
  const end = start + Number(chunk.total_compressed_size);
  ensure(start <= end && end <= fileSize, "a column lies outside the file");
  return { start, end: Math.min(end + UNCOUNTED_HEADER_BYTES, fileSize) };
}

/** The pool's value at each position. Where they are as wide as the positions, they take their place in memory. */
function lookUp(pool: Vector, { positions, hasNulls }: LeafReader): Vector {
  const { storage } = pool;
  const fitsPositions = storage.layout === "codes" || (storage.layout === "int32" && !hasNulls);
  if (!fitsPositions || lengthOf(pool) === 0) return take(pool, positions, hasNulls);
  return { ...pool, storage: { ...storage, values: takeInt32(storage.values, positions, hasNulls, positions) } };
}
