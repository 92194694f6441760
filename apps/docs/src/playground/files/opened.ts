// The files that the user has opened. A copy of each is kept in IndexedDB, for the next visit.
import { createStore, del, entries, set } from "idb-keyval";
import { shallowReactive } from "vue";
import { notices, refusalOf } from "../notices.ts";

export interface OpenedFile {
  file: File;
  /** When its copy was made, if this is the copy and not the file on disk. */
  copied?: number;
  /** Whether a copy is being made. */
  isCopying?: boolean;
}

/** By name. */
export const openedFiles = shallowReactive(new Map<string, OpenedFile>());

const copies = () => createStore("ogive-playground", "files");

export async function restoreFiles(): Promise<void> {
  try {
    for (const [name, copy] of await entries<string, OpenedFile>(copies()))
      if (!openedFiles.has(name)) openedFiles.set(name, copy);
  } catch {
    // A browser that refuses to store files has none to give back, and said so when each was opened.
  }
}

export async function addFile(file: File): Promise<void> {
  const { name } = file;
  openedFiles.set(name, { file, isCopying: true });
  notices.delete(`file ${name}`);
  try {
    const store = copies();
    // If the new copy fails, an old one must not come back in its place.
    await del(name, store);
    // Given the file itself, a browser may store only where it lies on disk.
    const copy = new File([await new Response(file.stream()).blob()], name);
    if (openedFiles.get(name)?.file === file) await set(name, { file: copy, copied: Date.now() }, store);
  } catch (error) {
    const text = `${name} is open, but is not kept: ${refusalOf(error)}. After a reload, open it again.`;
    notices.set(`file ${name}`, { text, isAlert: true });
  }
  if (openedFiles.get(name)?.file === file) openedFiles.set(name, { file });
}

export async function closeFile(name: string): Promise<void> {
  const wasKept = openedFiles.get(name)?.copied !== undefined;
  notices.delete(`file ${name}`);
  try {
    await del(name, copies());
  } catch {
    if (wasKept)
      notices.set(`file ${name}`, { text: `The browser would not delete its copy of ${name}.`, isAlert: true });
  }
  openedFiles.delete(name);
}
