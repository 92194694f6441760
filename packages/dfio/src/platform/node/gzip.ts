import type { Transform } from "node:stream";
import type { Chunks } from "../../source/origin.ts";

const OPTIONS = { chunkSize: 1 << 18 };

async function* through(transform: Transform, chunks: Chunks): AsyncGenerator<Uint8Array> {
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      // The chunk may be overwritten next, so wait until zlib is done with it.
      await new Promise((resolve) => transform.write(chunk, resolve));
      if (transform.destroyed) return;
    }
    transform.end();
  };
  feed().catch((error: Error) => transform.destroy(error));
  for await (const buffer of transform as AsyncIterable<Buffer>) {
    yield new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
  }
}

export async function* gunzip(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* through((await import("node:zlib")).createGunzip(OPTIONS), chunks);
}

export async function* gzip(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* through((await import("node:zlib")).createGzip(OPTIONS), chunks);
}

/** zlib's own format, RFC 1950. */
export async function* inflate(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* through((await import("node:zlib")).createInflate(OPTIONS), chunks);
}

export async function* deflate(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* through((await import("node:zlib")).createDeflate(OPTIONS), chunks);
}
