// The worker's stand-in for a folder: the files that the user has opened, and those that the program has written.
import { didYouMean } from "@ogive/numeric/internal";
import { noteActivity } from "./activity.ts";
import { page } from "./page.ts";

/** A loop that writes must not swamp the page. */
const MOST_WRITTEN = 200;

const files = new Map<string, File>();
let writtenCount = 0;

/** The file that the browser last refused to read. */
export let staleFile: string | undefined;

/** There are no folders, so only a path's last part counts. */
const nameIn = (path: string | URL): string => String(path).replace(/.*[/\\]/, "");

export function addFiles(opened: File[]): void {
  for (const file of opened) files.set(file.name, file);
}

export function findFile(path: string | URL): File | undefined {
  return files.get(String(path)) ?? files.get(nameIn(path));
}

export function whyNoFile(path: string | URL): string {
  return `no such file is open.${didYouMean(nameIn(path), files.keys()) || " Drop it on the page first."}`;
}

function stale(file: File, cause?: unknown): Error {
  staleFile = file.name;
  return new Error("The file has been changed, moved or deleted since it was opened. Open it again.", { cause });
}

function refused(file: File, cause: unknown): never {
  throw cause instanceof RangeError ? cause : stale(file, cause);
}

/**
 * Chromium refuses a file that has changed. Firefox reads it, but cuts each slice at the old size, which would silently
 * lose rows. Only its stream goes on to the true end.
 */
export async function checkUnchanged(file: File): Promise<void> {
  let length = 0;
  const counter = new WritableStream<Uint8Array>({ write: (chunk) => void (length += chunk.length) });
  await file
    .stream()
    .pipeTo(counter)
    .catch((cause: unknown) => refused(file, cause));
  if (length !== file.size) throw stale(file);
}

export async function readBytes(file: File, start = 0, end = file.size): Promise<Uint8Array> {
  const buffer = file.slice(start, end).arrayBuffer();
  return new Uint8Array(await buffer.catch((cause: unknown) => refused(file, cause)));
}

export async function readWhole(file: File): Promise<Uint8Array> {
  await checkUnchanged(file);
  return readBytes(file);
}

/** Hands a file to the page as a download. The rest of the program can read it back. */
export async function writeFile(path: string | URL, parts: (Uint8Array | string)[]): Promise<void> {
  if (++writtenCount > MOST_WRITTEN)
    throw new RangeError(`The playground writes at most ${MOST_WRITTEN} files in a run.`);
  const file = new File(parts as BlobPart[], nameIn(path));
  files.set(String(path), file);
  noteActivity();
  await page().show({ kind: "file", file });
}
