import { showValue } from "@ogive/numeric/internal";
import { asBytes, piecesOf, type Origin } from "./origin.ts";

interface Puller {
  next(): Promise<{ done?: boolean | undefined; value?: unknown }>;
  stop(): unknown;
}

type Stream = ReadableStream<unknown> | AsyncIterable<unknown>;

function pullerOf(stream: Stream): Puller {
  if ("getReader" in stream) {
    const reader = stream.getReader();
    return { next: () => reader.read(), stop: () => reader.cancel() };
  }
  const iterator = stream[Symbol.asyncIterator]();
  // A Node stream that is waiting for data does not answer `return`.
  const { destroy } = stream as { destroy?: () => void };
  return { next: () => iterator.next(), stop: () => (destroy ? destroy.call(stream) : iterator.return?.()) };
}

async function* chunksOf(puller: Puller): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  let halfPair = "";
  for (let step = await puller.next(); !step.done; step = await puller.next()) {
    let { value } = step;
    if (typeof value === "string") {
      const text = halfPair + value;
      halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      value = encoder.encode(halfPair ? text.slice(0, -1) : text);
    }
    const bytes = asBytes(value);
    if (!bytes) throw new TypeError(`a stream must give bytes or text, not ${showValue(value)}`);
    yield* piecesOf(bytes);
  }
  if (halfPair) yield encoder.encode(halfPair);
}

/** A web stream, a Node stream or any async iterable, which can be read once. */
export function streamOrigin(stream: Stream, name?: string, size?: number): Origin {
  const puller = pullerOf(stream);
  return {
    name,
    size,
    repeatable: false,
    chunks: () => chunksOf(puller),
    // Not awaited: a stalled stream may never answer, and a broken one has already been reported.
    close: () => void Promise.resolve(puller.stop()).catch(() => {}),
  };
}
