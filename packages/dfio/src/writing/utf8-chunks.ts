const CHUNK_CHARACTERS = 1 << 18;

/** Many small texts as a few large pieces of UTF-8, so that no string has to hold them all. */
export function* utf8Chunks(texts: Iterable<string>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let held = "";
  for (const text of texts) {
    held += text;
    if (held.length < CHUNK_CHARACTERS) continue;
    yield encoder.encode(held);
    held = "";
  }
  yield encoder.encode(held);
}
