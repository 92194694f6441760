import { readFileSync, statSync } from "node:fs";
import { format, parse, resolve } from "node:path";
import { formatOfPath, type OutputFormat } from "@ogive/document/internal";

/** Byte-order marks, which Notepad and PowerShell write. */
const MARKS: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be" };

/** The text of a document, with plain line ends. */
export function readSource(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new Error(`Can't read ${path}: ${found ? "it is not a file" : "there is no such file"}.`);
  const bytes = readFileSync(path);
  const encoding = MARKS[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch (cause) {
    throw new TypeError(`${path} is not text in UTF-8. If it is Markdown, save it again in that encoding.`, {
      cause,
    });
  }
}

/** Where a document is written. It is never the document itself, by any name or link. */
export function outputPath(source: string, given: string | undefined, extension: OutputFormat): string {
  const { dir, name } = parse(source);
  const path = given ?? format({ dir, name, ext: extension });
  formatOfPath(path);
  const [a, b] = [source, resolve(path)].map((file) => statSync(file, { bigint: true, throwIfNoEntry: false }));
  if (b?.isDirectory()) throw new RangeError(`Can't write ${path}: it is a folder.`);
  if (a?.ino === b?.ino && a?.dev === b?.dev)
    throw new RangeError(`Writing ${path} would overwrite the document itself. Pass -o with another path.`);
  return path;
}
