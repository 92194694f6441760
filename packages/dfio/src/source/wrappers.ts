import { gunzip, gzip } from "#platform";
import { startsWith, type Chunks } from "./origin.ts";

/** A compression around a file of any format. It is taken off before the format is looked for. */
export interface Wrapper {
  readonly name: string;
  /** In lower case, with the dot. It follows the format's own, as in `.csv.gz`. */
  readonly extension: string;
  sniff(head: Uint8Array): boolean;
  /** Throws where the data is damaged or cut short. The caller limits how much it gives. */
  unwrap(chunks: Chunks): AsyncIterable<Uint8Array>;
}

export const WRAPPER_SNIFFED_BYTES = 2;

export const GZIP: Wrapper & { wrap(chunks: Chunks): Chunks } = {
  name: "gzip",
  extension: ".gz",
  sniff: (head) => startsWith(head, "\x1f\x8b"),
  unwrap: gunzip,
  wrap: gzip,
};

const WRAPPERS: readonly Wrapper[] = [GZIP];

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
