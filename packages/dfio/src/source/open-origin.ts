import { openFile, request } from "#platform";
import { showValue } from "@ogive/numeric/internal";
import { charsetOf } from "./charset.ts";
import { asBytes, CHUNK_BYTES, piecesOf, type Origin, type Reply } from "./origin.ts";
import { streamOrigin } from "./stream-origin.ts";

/** What a reader reads, compressed or not: a path, a URL, a `Blob` or `File`, a `Response`, bytes or a stream. */
export type Source =
  | string
  | URL
  | Blob
  | Response
  | ArrayBuffer
  | ArrayBufferView
  | ReadableStream<Uint8Array>
  | ReadableStream<string>
  | AsyncIterable<Uint8Array | string>;

/** A URL fit for messages: without the password or the query, which may hold secrets. */
function urlName(url: URL): string {
  return /^https?:$/.test(url.protocol) ? url.origin + url.pathname : `${url.protocol} URL`;
}

async function responseOrigin({ status, statusText, headers, body }: Reply, name: string | undefined): Promise<Origin> {
  // Under a content encoding, the length counts bytes that the body never shows.
  const length = headers.get("content-encoding") ? null : headers.get("content-length");
  const origin = streamOrigin(body ?? new Blob([]).stream(), name, length === null ? undefined : Number(length));
  if (status >= 200 && status < 300) return { ...origin, charset: charsetOf(headers.get("content-type")) };
  await origin.close();
  throw new Error(`Can't read ${name ?? "the response"}: ${`HTTP ${status} ${statusText}`.trim()}.`);
}

async function urlOrigin(url: URL, signal: AbortSignal | undefined): Promise<Origin> {
  if (url.protocol === "file:") return openFile(url);
  const name = urlName(url);
  if (url.username || url.password) {
    throw new TypeError(`Can't read ${name}: a URL can't hold a password. Fetch it yourself, and pass the Response.`);
  }
  const response = await request(url, signal).catch((cause: Error) => {
    signal?.throwIfAborted();
    const reason =
      (cause.cause instanceof Error && cause.cause.message) || cause.message || (cause as { code?: string }).code;
    throw new Error(`Can't read ${name}: ${reason}.`, { cause });
  });
  return responseOrigin(response, name);
}

function blobOrigin(blob: Blob): Origin {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
      yield new Uint8Array(await blob.slice(start, start + CHUNK_BYTES).arrayBuffer());
    }
  }
  const range = async (start: number, end: number) => new Uint8Array(await blob.slice(start, end).arrayBuffer());
  const { name } = blob as Partial<File>;
  return { name, size: blob.size, charset: charsetOf(blob.type), repeatable: true, chunks, range, close() {} };
}

/** The URL that a source is, or spells. */
function urlOf(source: Source): URL | undefined {
  if (source instanceof URL) return source;
  return typeof source === "string" && /^(https?:\/\/|file:\/\/|data:|blob:)/i.test(source)
    ? new URL(source)
    : undefined;
}

/** Where a source lies in the file system, if it does. */
export function localPathOf(source: Source): string | URL | undefined {
  if (typeof source === "string" && source.includes("\n")) return undefined;
  const url = urlOf(source);
  if (url) return url.protocol === "file:" ? url : undefined;
  return typeof source === "string" ? source : undefined;
}

/** A source's path, URL or file name, before it is opened. */
export function nameOfSource(source: Source): string | undefined {
  const url = urlOf(source) ?? urlOf((source as Partial<Response>).url ?? "");
  if (url) return url.protocol === "file:" ? decodeURIComponent(url.pathname) : urlName(url);
  const { name, path } = source as { name?: unknown; path?: unknown };
  return [source, name, path].find((candidate) => typeof candidate === "string");
}

/** Whether a source can be opened again, as a stream or a `Response` cannot. */
export function isRepeatable(source: Source): boolean {
  return typeof source === "string" || source instanceof URL || source instanceof Blob || asBytes(source) !== undefined;
}

export async function openOrigin(source: Source, signal: AbortSignal | undefined): Promise<Origin> {
  if (typeof source === "string" && source.includes("\n"))
    throw new TypeError("The source is text, not a path or a URL. Use parseCsv for text.");
  const url = urlOf(source);
  if (url) return urlOrigin(url, signal);
  if (typeof source === "string") return openFile(source);
  const bytes = asBytes(source);
  if (bytes)
    return { name: undefined, size: bytes.length, repeatable: true, chunks: () => piecesOf(bytes), close() {} };
  if (source instanceof Blob) return blobOrigin(source);
  if (typeof source === "object" && source !== null) {
    if ("ok" in source) return responseOrigin(source, source.url ? urlName(new URL(source.url)) : undefined);
    if ("getReader" in source || Symbol.asyncIterator in source) {
      const { path } = source as { path?: unknown };
      return streamOrigin(source, typeof path === "string" ? path : undefined);
    }
  }
  throw new TypeError(`The source must be a path, a URL, a Blob, bytes or a stream, not ${showValue(source)}.`);
}
