import type { FileHandle } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { CHUNK_BYTES, piecesOf, type Chunks } from "../../source/origin.ts";
import { fileError } from "./file-error.ts";

async function writeAll(file: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let offset = 0; offset < bytes.length;) offset += (await file.write(bytes, offset)).bytesWritten;
}

/** Writes a copy of each chunk, so that the next can be made while the disk takes this one. */
async function writeChunks(file: FileHandle, chunks: Chunks): Promise<void> {
  const copy = new Uint8Array(CHUNK_BYTES);
  let pending = Promise.resolve();
  try {
    for await (const chunk of chunks) {
      for (const piece of piecesOf(chunk)) {
        await pending;
        copy.set(piece);
        pending = writeAll(file, copy.subarray(0, piece.length));
        // The failure is seen at the next `await`, which may be a while.
        pending.catch(() => {});
      }
    }
    await pending;
  } finally {
    await file.close();
  }
}

async function replace(path: string, chunks: Chunks): Promise<void> {
  const fs = await import("node:fs/promises");
  const old = await fs.stat(path).catch(() => undefined);
  // Renaming over a device or a pipe would destroy it.
  if (old && !old.isFile()) return writeChunks(await fs.open(path, "w"), chunks);
  if (old) await fs.access(path, fs.constants.W_OK);
  // A symbolic link stays a link, and the temporary file lies on the same disk as its target.
  const target = old ? await fs.realpath(path) : path;
  const temporary = target.replace(/[^/\\]*$/, `.ogive-${Math.random().toString(36).slice(2)}.tmp`);
  const file = await fs.open(temporary, "wx", old?.mode);
  try {
    await writeChunks(file, chunks);
    if (old) await fs.chmod(temporary, old.mode);
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
  }
}

/** Writes a temporary file and renames it, so that a failure leaves the old file whole. */
export async function replaceFile(location: string | URL, chunks: Chunks): Promise<void> {
  const path = typeof location === "string" ? location : fileURLToPath(location);
  await replace(path, chunks).catch((error: unknown) => {
    throw error instanceof Error && "syscall" in error ? fileError("write", path, error) : error;
  });
}
