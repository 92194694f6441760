import { replaceFile } from "#platform";
import { showValue } from "@ogive/numeric/internal";
import type { Chunks } from "../source/origin.ts";
import { GZIP, wrapperOfName } from "../source/wrappers.ts";

/** The options of every writer. */
export interface WriteOptions {
  /** Whether to compress the file. By default, when its name ends in `.gz`. */
  gzip?: boolean;
  /** Stops the write, and leaves any old file whole. */
  signal?: AbortSignal;
}

export const WRITE_OPTIONS: readonly string[] = ["gzip", "signal"];

async function* untilAborted(chunks: Chunks, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    yield chunk;
  }
  signal?.throwIfAborted();
}

/** Writes a file whole or not at all. A chunk may be overwritten once the next is asked for. */
export async function writeFile(
  path: string | URL,
  content: Uint8Array | Chunks,
  options: WriteOptions,
): Promise<void> {
  if (!(path instanceof URL) && (typeof path !== "string" || path === "")) {
    throw new TypeError(`path must be a file's path, not ${showValue(path)}.`);
  }
  const wrapper = wrapperOfName(String(path));
  if (wrapper && wrapper !== GZIP) {
    throw new RangeError(`Can't write ${String(path)}: ${wrapper.name} is only read. End the name in .gz for gzip.`);
  }
  options.signal?.throwIfAborted();
  const chunks = untilAborted(content instanceof Uint8Array ? [content] : content, options.signal);
  await replaceFile(path, (options.gzip ?? wrapper === GZIP) ? GZIP.wrap(chunks) : chunks);
}
