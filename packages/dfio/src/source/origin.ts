/** Bytes in pieces. A piece may be overwritten once the next is asked for, so copy what you keep. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Where bytes come from, before any decompression. */
export interface Origin {
  name: string | undefined;
  size: number | undefined;
  /** The charset that the Content-Type of a reply or of a `Blob` names. */
  charset?: string | undefined;
  /** Whether `chunks` may be called again, to give the same bytes. */
  repeatable: boolean;
  chunks(): Chunks;
  /** The bytes from `start` to `end`, where they can be had without reading those before. */
  range?: ((start: number, end: number) => Promise<Uint8Array>) | undefined;
  /** The descriptor of an open file, through which other threads can read it. */
  descriptor?: number;
  close(): Promise<void> | void;
}

export const CHUNK_BYTES: number = 1 << 20;

/** The pieces joined into one new array. */
export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** All the chunks in one array that spans its own buffer. If they have `expected` bytes, they are copied only once. */
export async function gatherBytes(chunks: Chunks, expected = 0): Promise<Uint8Array<ArrayBuffer>> {
  const whole = new Uint8Array(expected);
  const beyond: Uint8Array[] = [];
  let filled = 0;
  for await (const chunk of chunks) {
    const fitting = chunk.subarray(0, expected - filled);
    whole.set(fitting, filled);
    filled += fitting.length;
    if (fitting.length < chunk.length) beyond.push(chunk.slice(fitting.length));
  }
  return filled === expected && beyond.length === 0 ? whole : concatBytes([whole.subarray(0, filled), ...beyond]);
}

/** Views of `bytes`, each at most one chunk long. */
export function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
}

/** The bytes of an `ArrayBuffer` or of a view of one; undefined for any other value. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined;
}

/** Whether `bytes` begin with the characters of `signature`, each standing for one byte. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));
}

/** As much of a `Response` as a read needs. */
export interface Reply {
  status: number;
  statusText: string;
  headers: { get(name: string): string | null };
  body: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | null;
}
