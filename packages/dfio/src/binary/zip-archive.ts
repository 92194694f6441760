import {
  ERR_EOCDR_NOT_FOUND,
  ERR_INVALID_CRC32,
  Uint8ArrayReader,
  ZipReader,
  type FileEntry,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { ensure, type Spend } from "./damage.ts";

/** Names never reach the file system, and the checksum finds any damage that matters, so no sloppy writer is refused. */
const OPTIONS = { checkCrc32: true, strictness: "tolerant", useWebWorkers: false } as const;

const [STORED, DEFLATED] = [0, 8];

/** Passes an error on, in plainer words if it is the library's `known`. */
function rewording(known: string, fault: string): (cause: unknown) => never {
  return (cause) => {
    throw cause instanceof Error && cause.message === known ? new Error(fault, { cause }) : cause;
  };
}

/** The files of a zip archive. Names are compared without case, as in a workbook. */
export interface ZipArchive {
  readonly names: readonly string[];
  /** Whether any file needs a password. */
  readonly isLocked: boolean;
  has(name: string): boolean;
  /** Whether a file is stored or deflated, and not packed by one of the methods that few programs read. */
  canRead(name: string): boolean;
  /** Unpacks a file a piece at a time. */
  read(name: string, take: (piece: Uint8Array) => void | Promise<void>): Promise<void>;
}

export async function openZip(bytes: Uint8Array, spend: Spend): Promise<ZipArchive> {
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), OPTIONS)
    .getEntries()
    .catch(rewording(ERR_EOCDR_NOT_FOUND, "the end of its zip archive is missing"));
  const files = new Map<string, FileEntry>();
  for (const entry of entries)
    if (!entry.directory) files.set(entry.filename.replaceAll("\\", "/").toLowerCase(), entry);
  return {
    names: Array.from(files.values(), ({ filename }) => filename.replaceAll("\\", "/")),
    isLocked: entries.some(({ encrypted }) => encrypted),
    has: (name) => files.has(name.toLowerCase()),
    canRead: (name) => [STORED, DEFLATED].includes(files.get(name.toLowerCase())!.compressionMethod),
    async read(name, take) {
      const file = files.get(name.toLowerCase());
      ensure(file, `${name} is missing`);
      // The library stops at a file that grows past its declared size.
      spend(file.uncompressedSize);
      await file
        .getData(new WritableStream({ write: take }))
        .catch(rewording(ERR_INVALID_CRC32, `${name} fails its checksum`));
    },
  };
}
