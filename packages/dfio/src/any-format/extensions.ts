import { unwrappedName } from "../source/wrappers.ts";

/** The longest of `extensions` that a file's name ends in, in any case and before a wrapper's such as `.gz`. */
export function extensionAmong(extensions: readonly string[], fileName: string | URL = ""): string | undefined {
  const name = unwrappedName(String(fileName)).toLowerCase();
  return extensions.filter((extension) => name.endsWith(extension)).sort((a, b) => b.length - a.length)[0];
}
