// The reference decoders of bzip2, xz and Zstandard, in WebAssembly.
import { ParseError, type Place } from "../parse-error.ts";
import { CHUNK_BYTES, concatBytes, piecesOf, type Chunks } from "./origin.ts";

interface Decoder {
  write(packed: Uint8Array): Uint8Array;
  /** Throws if the data is cut short. */
  finish(): Uint8Array;
  destroy(): void;
}

/** A decoder gives all that its input holds, so it is fed `sip` bytes at a time: too few to fill memory before the limit is seen. */
async function* decoded(decoder: Decoder, chunks: Chunks, sip: number): AsyncGenerator<Uint8Array> {
  let pieces: Uint8Array[] = [];
  let held = 0;
  try {
    for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += sip) {
        const piece = decoder.write(chunk.subarray(start, start + sip));
        if (piece.length > 0) pieces.push(piece);
        if ((held += piece.length) < CHUNK_BYTES) continue;
        yield* piecesOf(concatBytes(pieces));
        [pieces, held] = [[], 0];
      }
    }
    yield* piecesOf(concatBytes([...pieces, decoder.finish()]));
  } finally {
    decoder.destroy();
  }
}

/** A decoder that cannot start says nothing of the file. */
async function started<T>(starting: Promise<T>, place: Place): Promise<T> {
  return starting.catch((cause: unknown) => {
    const reason = "Its compression needs WebAssembly, which is missing or forbidden here. Unpack it first.";
    throw new ParseError(reason, { ...place, cause });
  });
}

export async function* unxz(chunks: Chunks, place: Place): AsyncGenerator<Uint8Array> {
  const { createDecompressStream } = await import("compress-utils/xz/decompress");
  yield* decoded(await started(createDecompressStream(), place), chunks, 4096);
}

export async function* unzstd(chunks: Chunks, place: Place): AsyncGenerator<Uint8Array> {
  const { createDecompressStream } = await import("compress-utils/zstd/decompress");
  yield* decoded(await started(createDecompressStream(), place), chunks, 1024);
}

/** Parallel compressors write many streams end to end, and the library's decoder takes only one. */
export async function* unbzip2(chunks: Chunks, place: Place): AsyncGenerator<Uint8Array> {
  const { preload, createDecompressStreamSync } = await import("compress-utils/bz2/decompress");
  await started(preload(), place);
  let stream = createDecompressStreamSync({ singleStream: true });
  function write(packed: Uint8Array): Uint8Array {
    if (stream.eof) {
      stream.destroy();
      stream = createDecompressStreamSync({ singleStream: true });
    }
    const piece = stream.write(packed);
    return stream.eof && stream.unusedData.length > 0 ? concatBytes([piece, write(stream.unusedData)]) : piece;
  }
  yield* decoded({ write, finish: () => stream.finish(), destroy: () => stream.destroy() }, chunks, 32);
}
