import { readFileSync, statSync } from "node:fs";
import { format, parse, resolve } from "node:path";
import { formatOfPath, type OutputFormat } from "@ogive/document/internal";

/** The text of a document, with plain line ends. */
export function readSource(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new Error(`Can't read ${path}: ${found ? "it is not a file" : "there is no such file"}.`);
  const bytes = readFileSync(path);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch (cause) {
    throw new TypeError(`${path} is not text in UTF-8. ogive render reads Markdown, saved in that encoding.`, {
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
  if (a?.ino === b?.ino && a?.dev === b?.dev)
    throw new RangeError(`Writing ${path} would overwrite the document itself. Pass -o with another path.`);
  return path;
}
