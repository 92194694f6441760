import { listOfNames } from "@ogive/numeric/internal";
import type { Spend } from "../binary/damage.ts";
import { openZip, type ZipArchive } from "../binary/zip-archive.ts";
import { ParseError, type Place } from "../parse-error.ts";
import { isDocumentation, isLitter } from "./not-tables.ts";
import { gatherBytes, piecesOf, type Chunks } from "./origin.ts";
import { streamOrigin } from "./stream-origin.ts";

/** The parts by which Office and OpenDocument files are known. */
const DOCUMENT_PARTS = ["[Content_Types].xml", "xl/workbook.xml", "_rels/.rels", "content.xml"];

const MOST_LISTED = 8;

function onlyTable({ names }: ZipArchive, place: Place): string {
  const tables = names.filter((name) => !isLitter(name) && !isDocumentation(name));
  if (tables.length === 1) return tables[0]!;
  if (tables.length === 0) throw new ParseError("The zip archive holds no table.", place);
  const list = listOfNames(tables, MOST_LISTED);
  throw new ParseError(
    `The zip archive holds ${tables.length} files: ${list}. Unpack it, and read one or the folder.`,
    place,
  );
}

async function* unpacked(archive: ZipArchive, name: string): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  archive
    .read(name, (piece) => writer.write(piece))
    .then(
      () => writer.close(),
      (error: unknown) => writer.abort(error),
    )
    .catch(() => {});
  yield* streamOrigin(readable).chunks();
}

/** The one table in a zip archive; or all of the archive, if it is a document such as a workbook. */
export async function zippedTable(
  chunks: Chunks,
  place: Place,
  spend: Spend,
): Promise<{ chunks: Chunks; name?: string; isWhole?: boolean }> {
  const bytes = await gatherBytes(chunks);
  const archive = await openZip(bytes, spend);
  if (DOCUMENT_PARTS.some((part) => archive.has(part))) return { chunks: piecesOf(bytes), isWhole: true };
  if (archive.isLocked) throw new ParseError("The zip archive is locked with a password. Unpack it first.", place);
  const name = onlyTable(archive, place);
  if (!archive.canRead(name))
    throw new ParseError("The zip archive is packed by another method than Deflate. Unpack it first.", place);
  return { chunks: unpacked(archive, name), name };
}
