import type { DocumentOptions, DocumentPart } from "../options.ts";

export function saveParts(_: readonly DocumentPart[], path: string | URL, _options: DocumentOptions): Promise<void> {
  return Promise.reject(new Error(`Can't write ${String(path)}: a browser has no file system.`));
}
