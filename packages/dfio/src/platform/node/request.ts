// Node's `fetch` takes a gzip body that is cut short for a whole one, and likewise a chunked body under
// `Connection: close`. Its HTTP client and zlib report both.
import type { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import type { Reply } from "../../source/origin.ts";

const MOST_REDIRECTS = 20;
const HEADERS = { accept: "*/*", "accept-encoding": "gzip, br", "user-agent": "ogive" };
/** As long as `fetch` waits for a server that says nothing. */
const IDLE_MILLISECONDS = 300_000;

async function get(url: URL, signal: AbortSignal | undefined): Promise<IncomingMessage> {
  const client = await (url.protocol === "https:" ? import("node:https") : import("node:http"));
  return new Promise((resolve, reject) => {
    const request = client.get(
      url,
      { headers: HEADERS, timeout: IDLE_MILLISECONDS, ...(signal && { signal }) },
      resolve,
    );
    request.on("error", reject).on("timeout", () => request.destroy(new Error("the server has stopped answering")));
  });
}

async function decoded(message: IncomingMessage): Promise<Readable> {
  const encoding = message.headers["content-encoding"]?.toLowerCase() ?? "";
  if (!/^(?:(?:x-)?gzip|deflate|br)$/.test(encoding)) return message;
  const [zlib, { pipeline }] = await Promise.all([import("node:zlib"), import("node:stream")]);
  return pipeline(message, encoding === "br" ? zlib.createBrotliDecompress() : zlib.createUnzip(), () => {});
}

export async function request(url: URL, signal: AbortSignal | undefined): Promise<Reply> {
  if (!/^https?:$/.test(url.protocol)) return fetch(url, { signal: signal ?? null });
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const message = await get(url, signal);
    const { statusCode: status = 0, statusMessage: statusText = "", headers } = message;
    if (![301, 302, 303, 307, 308].includes(status) || !headers.location) {
      const get = (name: string): string | null => headers[name]?.toString() ?? null;
      return { status, statusText, headers: { get }, body: await decoded(message) };
    }
    message.destroy();
    url = new URL(headers.location, url);
  }
  throw new Error("it redirects too often");
}
