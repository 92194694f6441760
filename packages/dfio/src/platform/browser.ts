import { charsetOf } from "../source/charset.ts";
import type { Chunks, Origin, Reply } from "../source/origin.ts";
import { streamOrigin } from "../source/stream-origin.ts";
import type { Listing } from "./listing.ts";
import type { Thread } from "./thread.ts";

/** A browser has no files: a path is a URL relative to the page. */
export async function openFile(location: string | URL): Promise<Origin> {
  const name = String(location);
  const response = await fetch(location).catch((cause: Error) => {
    throw new Error(`Can't read ${name}: ${cause.message}.`, { cause });
  });
  if (!response.ok || !response.body) throw new Error(`Can't read ${name}: HTTP ${response.status}.`);
  return { ...streamOrigin(response.body, name), charset: charsetOf(response.headers.get("content-type")) };
}

export function isFile(_location: string | URL): Promise<boolean> {
  return Promise.resolve(false);
}

export function listFiles(_location: string | URL): Promise<Listing | undefined> {
  return Promise.resolve(undefined);
}

export function request(url: URL, signal: AbortSignal | undefined): Promise<Reply> {
  return fetch(url, { signal: signal ?? null });
}

export function replaceFile(location: string | URL, _chunks: Chunks): Promise<void> {
  return Promise.reject(new Error(`Can't write ${String(location)}: a browser has no file system.`));
}

/** Threads share a file's descriptor, which a browser does not have. */
export function startThreads(_most: number, _threads: number | undefined): Promise<Thread[]> {
  return Promise.resolve([]);
}

async function* through(transform: GenericTransformStream, chunks: Chunks): AsyncGenerator<Uint8Array> {
  const writer = transform.writable.getWriter();
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) await writer.write(chunk.slice());
    await writer.close();
  };
  feed()
    .catch((error: unknown) => writer.abort(error))
    .catch(() => {});
  yield* streamOrigin(transform.readable).chunks();
}

export function gunzip(chunks: Chunks): AsyncGenerator<Uint8Array> {
  return through(new DecompressionStream("gzip"), chunks);
}

export function gzip(chunks: Chunks): AsyncGenerator<Uint8Array> {
  return through(new CompressionStream("gzip"), chunks);
}

export function inflate(chunks: Chunks): AsyncGenerator<Uint8Array> {
  return through(new DecompressionStream("deflate"), chunks);
}

export function deflate(chunks: Chunks): AsyncGenerator<Uint8Array> {
  return through(new CompressionStream("deflate"), chunks);
}

const strictDecoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictDecoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
}
