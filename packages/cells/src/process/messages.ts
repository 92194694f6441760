import type { Readable } from "node:stream";
import { Deserializer, Serializer } from "node:v8";

/** The runner's file descriptors. Node's own channel would be silent while the runner is busy. */
export const REQUESTS = 3;
export const REPLIES = 4;

/** A call of one of the runner's methods. */
export interface Call {
  id: number;
  method: string;
  argument: unknown;
}

export type Request = Call | "interrupt" | "end";

export type Reply = { id: number; value: unknown } | { id: number; error: unknown } | { report: unknown };

const HEAD = 4;

/** A structured clone of a message, behind its length. */
export function encode(message: Request | Reply): Buffer {
  const serializer = new Serializer();
  serializer.writeRawBytes(Buffer.alloc(HEAD));
  serializer.writeHeader();
  serializer.writeValue(message);
  const bytes = serializer.releaseBuffer();
  bytes.writeInt32LE(bytes.length - HEAD);
  return bytes;
}

/** Calls `receive` with each message that arrives. */
export function readMessages<T>(stream: Readable, receive: (message: T) => void): void {
  let length: number | undefined;
  let chunks: Buffer[] = [];
  let size = 0;
  stream.on("data", (chunk: Buffer) => {
    chunks.push(chunk);
    size += chunk.length;
    while (size >= (length ?? HEAD)) {
      const all = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
      const part = all.subarray(0, length ?? HEAD);
      chunks = [all.subarray(part.length)];
      size -= part.length;
      length = length === undefined ? part.readInt32LE() : undefined;
      if (length !== undefined) continue;
      const deserializer = new Deserializer(part);
      deserializer.readHeader();
      receive(deserializer.readValue() as T);
    }
  });
}
