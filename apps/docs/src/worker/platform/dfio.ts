// What the runtime's build puts in place of dfio's `#platform`: a path is an opened file, and a write is a download.
import { ParseError } from "../../../../../packages/dfio/src/parse-error.ts";
import { CHUNK_BYTES, type Chunks, type Origin } from "../../../../../packages/dfio/src/source/origin.ts";
import { checkUnchanged, findFile, readBytes, whyNoFile, writeFile } from "../files.ts";
import { page } from "../page.ts";

export * from "../../../../../packages/dfio/src/platform/browser.ts";

export async function openFile(path: string | URL): Promise<Origin> {
  const name = String(path);
  const file = findFile(path);
  if (!file) throw new Error(`Can't read ${name}: ${whyNoFile(path)}`);
  const { size } = file;
  let bytesRead = 0;
  const report = (): unknown => size > CHUNK_BYTES && page().progress({ name, bytesRead, totalBytes: size });
  const close = (): void => void page().progress();
  function refuse(cause: Error): never {
    close();
    throw new ParseError(cause.message, { source: name, cause });
  }
  report();
  await checkUnchanged(file).catch(refuse);
  async function range(start: number, end: number): Promise<Uint8Array> {
    const bytes = await readBytes(file!, start, end).catch(refuse);
    bytesRead = Math.min(size, bytesRead + bytes.length);
    report();
    return bytes;
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    bytesRead = 0;
    for (let start = 0; start < size; start += CHUNK_BYTES) yield await range(start, start + CHUNK_BYTES);
  }
  return { name, size, repeatable: true, chunks, range, close };
}

export async function replaceFile(path: string | URL, chunks: Chunks): Promise<void> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk.slice());
  await writeFile(path, parts);
}
