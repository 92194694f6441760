import { ByteCursor, EndOfBytes } from "../binary/byte-cursor.ts";
import { damageError } from "../binary/damage.ts";
import type { ByteSource } from "../source/byte-source.ts";

/** Parses a head of unknown length without consuming it. `parse` is run again on more bytes whenever they run out. */
export async function parseHead<T>(input: ByteSource, format: string, parse: (cursor: ByteCursor) => T): Promise<T> {
  for (let length = 1 << 20; ; length *= 4) {
    const bytes = await input.peek(length);
    try {
      return parse(new ByteCursor(bytes, true));
    } catch (cause) {
      if (!(cause instanceof EndOfBytes) || bytes.length < length || length >= MAX_HEAD_BYTES)
        throw damageError(format, { source: input.name }, cause);
    }
  }
}

/** Several times what 100,000 variables take. A damaged count must not draw in the whole of a huge file. */
const MAX_HEAD_BYTES = 1 << 28;

/** The content from `start` on. */
export async function* chunksFrom(input: ByteSource, start: number): AsyncGenerator<Uint8Array> {
  for await (const chunk of input.chunks()) {
    if (start < chunk.length) yield chunk.subarray(start);
    start = Math.max(start - chunk.length, 0);
  }
}
