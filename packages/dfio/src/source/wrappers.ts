import { gunzip, gzip } from "#platform";
import type { Spend } from "../binary/damage.ts";
import type { Place } from "../parse-error.ts";
import { startsWith, type Chunks } from "./origin.ts";

/** A compression around a file of any format. It is taken off before the format is looked for. */
export interface Wrapper {
  readonly name: string;
  /** In lower case, with the dot. It follows the format's own, as in `.csv.gz`. */
  readonly extension: string;
  sniff(head: Uint8Array): boolean;
  /** Throws where the data is damaged or cut short. The caller limits how much it gives; `spend` refuses a declared size at once. */
  unwrap(chunks: Chunks, context: { place: Place; spend: Spend }): Content | Promise<Content>;
}

export interface Content {
  readonly chunks: Chunks;
  /** Its own name, in an archive. */
  readonly name?: string;
  /** Set if nothing was taken off, since the archive is a document such as a workbook. */
  readonly isWhole?: boolean;
}

export const WRAPPER_SNIFFED_BYTES = 10;

export const GZIP: Wrapper & { wrap(chunks: Chunks): Chunks } = {
  name: "gzip",
  extension: ".gz",
  sniff: (head) => startsWith(head, "\x1f\x8b"),
  unwrap: (chunks) => ({ chunks: gunzip(chunks) }),
  wrap: gzip,
};

const WRAPPERS: readonly Wrapper[] = [
  GZIP,
  {
    name: "bzip2",
    extension: ".bz2",
    // Its signature is text, so the mark of the first block, or of the end, must follow.
    sniff: (head) =>
      startsWith(head, "BZh") && ["1AY&SY", "\x17rE8P\x90"].some((mark) => startsWith(head.subarray(4), mark)),
    unwrap: async (chunks, { place }) => ({ chunks: (await import("./decompress.ts")).unbzip2(chunks, place) }),
  },
  {
    name: "xz",
    extension: ".xz",
    sniff: (head) => startsWith(head, "\xfd7zXZ\0"),
    unwrap: async (chunks, { place }) => ({ chunks: (await import("./decompress.ts")).unxz(chunks, place) }),
  },
  {
    name: "Zstandard",
    extension: ".zst",
    // pzstd begins with a frame to be skipped.
    sniff: (head) => startsWith(head, "\x28\xb5\x2f\xfd") || startsWith(head, "P*M\x18"),
    unwrap: async (chunks, { place }) => ({ chunks: (await import("./decompress.ts")).unzstd(chunks, place) }),
  },
  {
    name: "zip",
    extension: ".zip",
    sniff: (head) => startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06"),
    unwrap: async (chunks, { place, spend }) => (await import("./zipped-table.ts")).zippedTable(chunks, place, spend),
  },
];

export function wrapperOfContent(head: Uint8Array): Wrapper | undefined {
  return WRAPPERS.find((wrapper) => wrapper.sniff(head));
}

export function wrapperOfName(fileName: string): Wrapper | undefined {
  return WRAPPERS.find(({ extension }) => fileName.toLowerCase().endsWith(extension));
}

/** A file's name without its wrapper's extension. */
export function unwrappedName(fileName: string): string {
  return fileName.slice(0, fileName.length - (wrapperOfName(fileName)?.extension.length ?? 0));
}
