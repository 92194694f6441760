import type { Stats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { CHUNK_BYTES, piecesOf, type Chunks } from "../../source/origin.ts";
import { fileError } from "./file-error.ts";
import { chunksOf } from "./open-file.ts";

async function writeAll(file: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let offset = 0; offset < bytes.length;) offset += (await file.write(bytes, offset)).bytesWritten;
}

/** Writes a copy of each chunk, so that the next can be made while the disk takes this one. */
async function writeChunks(file: FileHandle, chunks: Chunks): Promise<void> {
  const copy = new Uint8Array(CHUNK_BYTES);
  let pending = Promise.resolve();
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
}

async function withFile<T>(opening: Promise<FileHandle>, use: (file: FileHandle) => Promise<T>): Promise<T> {
  const file = await opening;
  try {
    return await use(file);
  } finally {
    await file.close();
  }
}

/** Where a path leads, though nothing be there yet. */
async function targetOf(path: string): Promise<string> {
  const [fs, { dirname, resolve }] = await Promise.all([import("node:fs/promises"), import("node:path")]);
  try {
    return await fs.realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    const link = await fs.readlink(path).catch(() => undefined);
    return link === undefined ? path : targetOf(resolve(await fs.realpath(dirname(path)), link));
  }
}

/** Whether the new file could be given the old one's owner, group and permissions. */
async function passesFor(file: FileHandle, old: Stats): Promise<boolean> {
  const { uid, gid } = await file.stat();
  try {
    if (uid !== old.uid || gid !== old.gid) await file.chown(old.uid, old.gid);
  } catch {
    return false;
  }
  await file.chmod(old.mode);
  return true;
}

async function copyInto(target: FileHandle, source: FileHandle): Promise<void> {
  const { size } = await source.stat();
  await writeChunks(target, chunksOf(source, size));
  await target.truncate(size);
  await target.sync();
}

async function replace(path: string, chunks: Chunks): Promise<void> {
  const [fs, { rmSync }, { onExit }] = await Promise.all([
    import("node:fs/promises"),
    import("node:fs"),
    import("signal-exit"),
  ]);
  const old = await fs.stat(path).catch(() => undefined);
  // Renaming over a device or a pipe would destroy it.
  if (old && !old.isFile()) return withFile(fs.open(path, "w"), (file) => writeChunks(file, chunks));
  if (old) await fs.access(path, fs.constants.W_OK);
  // A symbolic link stays a link, and the temporary file lies on the same disk as its target.
  const target = await targetOf(path);
  const temporary = target.replace(/[^/\\]*$/, `.ogive-${Math.random().toString(36).slice(2)}.tmp`);
  const stopWatching = onExit(() => rmSync(temporary, { force: true }));
  try {
    const mayRename = await withFile(fs.open(temporary, "wx+", old?.mode), async (file) => {
      await writeChunks(file, chunks);
      await file.sync();
      if (!old || (await passesFor(file, old))) return true;
      // Only root can give a file away, so a colleague's file is written over, now that its content is complete.
      await withFile(fs.open(target, "r+"), (existing) => copyInto(existing, file));
      return false;
    });
    if (mayRename) await fs.rename(temporary, target);
  } finally {
    stopWatching();
    await fs.rm(temporary, { force: true });
  }
}

/** Writes a temporary file and renames it, so that a failure leaves the old file whole. */
export async function replaceFile(location: string | URL, chunks: Chunks): Promise<void> {
  const path = typeof location === "string" ? location : fileURLToPath(location);
  await replace(path, chunks).catch((error: unknown) => {
    throw error instanceof Error && "syscall" in error ? fileError("write", path, error) : error;
  });
}
