/**
 * Hands all that is written to a stream straight to `take`. An interrupt can stop code in the middle of the stream's
 * own write, which would leave it silent for good.
 */
export function redirect(stream: NodeJS.WriteStream, take: (bytes: Buffer) => void): void {
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const encoding = rest.find((part) => typeof part === "string") as BufferEncoding | undefined;
    take(typeof chunk === "string" ? Buffer.from(chunk, encoding) : Buffer.from(chunk));
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  };
}
