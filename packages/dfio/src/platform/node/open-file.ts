import type { FileHandle } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { CHUNK_BYTES, type Origin } from "../../source/origin.ts";
import { fileError } from "./file-error.ts";
import { ParseError } from "../../parse-error.ts";

/** Reads into two buffers in turn, so that the disk fills one while the caller works on the other. */
export async function* chunksOf(file: FileHandle, size: number | undefined): AsyncGenerator<Uint8Array> {
  const length = Math.min(size ?? CHUNK_BYTES, CHUNK_BYTES);
  let [filling, spare] = [new Uint8Array(length), new Uint8Array(length)];
  let position = 0;
  const read = (): Promise<{ bytesRead: number }> => {
    const pending = file.read(filling, 0, length, size === undefined ? null : position);
    // If the caller stops early, nobody waits for this read.
    pending.catch(() => {});
    return pending;
  };
  for (let pending = read(); ;) {
    const { bytesRead } = await pending;
    if (bytesRead === 0) return;
    position += bytesRead;
    [filling, spare] = [spare, filling];
    // A read of a pipe can't be taken back, and would keep the file from closing.
    if (size !== undefined) pending = read();
    yield spare.subarray(0, bytesRead);
    if (size === undefined) pending = read();
  }
}

export async function isFile(location: string | URL): Promise<boolean> {
  const stats = await (await import("node:fs/promises")).stat(location).catch(() => undefined);
  return stats?.isFile() ?? false;
}

export async function openFile(location: string | URL): Promise<Origin> {
  const path = typeof location === "string" ? location : fileURLToPath(location);
  const { open } = await import("node:fs/promises");
  const file = await open(path).catch((cause: unknown) => {
    throw fileError("read", path, cause);
  });
  const stats = await file.stat();
  if (stats.isDirectory()) {
    await file.close();
    throw fileError("read", path, { code: "EISDIR" });
  }
  // Pipes, devices and the files of /proc have no size, and can be read only once.
  const size = stats.isFile() && stats.size > 0 ? stats.size : undefined;
  /** What has been read belongs to one version of the file only if it is still as it was when it was opened. */
  async function checkUnchanged(): Promise<void> {
    const now = await file.stat();
    if (size === undefined || (now.size === size && now.mtimeMs === stats.mtimeMs)) return;
    const reason = "The file changed while it was read. Read it once it is complete, or read a copy.";
    throw new ParseError(reason, { source: path });
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunksOf(file, size)) {
      await checkUnchanged();
      yield chunk;
    }
    await checkUnchanged();
  }
  async function range(start: number, end: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(end - start);
    let filled = 0;
    for (let bytesRead = -1; bytesRead !== 0 && filled < bytes.length; filled += bytesRead)
      ({ bytesRead } = await file.read(bytes, filled, Math.min(bytes.length - filled, 2 ** 30), start + filled));
    await checkUnchanged();
    return bytes.subarray(0, filled);
  }
  const repeatable = size !== undefined;
  return { name: path, size, repeatable, chunks, range, descriptor: file.fd, close: () => file.close() };
}
