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

/** A browser reads a file only as it was when it was opened. */
export async function readBytes(file: File, start = 0, end = file.size): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, end).arrayBuffer());
  } catch (cause) {
    if (!(cause instanceof DOMException)) throw cause;
    staleFile = file.name;
    throw new Error("The file has been changed, moved or deleted since it was opened. Open it again.", { cause });
  }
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
