import { writeFileSync } from "node:fs";
import { Socket } from "node:net";

/** A reader that has seen enough, such as `head`, closes the pipe. That is no failure. */
function fail({ code, message }: NodeJS.ErrnoException): never {
  if (code !== "EPIPE") console.error(`ogive: Can't write the output: ${message}`);
  process.exit(code === "EPIPE" ? 0 : 1);
}

/** Makes every write to standard output complete before it returns, or else end the process with a failure. */
export function guardStandardOutput(): void {
  const { stdout, stderr } = process;
  stdout.on("error", fail);
  stderr.on("error", () => {});
  // Node queues what a pipe can't take at once, and `process.exit` drops the queue.
  for (const stream of [stdout, stderr])
    (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
  if ((stdout as object) instanceof Socket) return;
  // Node's stream for a file ignores a short write, which is the first sign of a full disk.
  stdout._write = (chunk: Uint8Array, _encoding, done) => {
    try {
      writeFileSync(stdout.fd, chunk);
    } catch (error) {
      fail(error as NodeJS.ErrnoException);
    }
    done();
  };
}
