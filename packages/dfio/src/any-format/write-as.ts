import { optionNames } from "../reading/option-set.ts";
import { tableToWrite } from "../writing/table-to-write.ts";
import { writeFile, type WriteOptions } from "../writing/write-file.ts";
import type { Writer } from "./descriptor.ts";

/** The whole of a format's own writing function, which `caller` names. */
export async function writeAs<W extends WriteOptions>(
  format: { options: { write: object }; loadWriter?(): Promise<Writer<W>> },
  frame: unknown,
  path: string | URL,
  options: W,
  caller: string,
): Promise<void> {
  const table = tableToWrite(frame, options, optionNames(format.options.write), caller);
  const write = await format.loadWriter!();
  await writeFile(path, await write(table, options, path), options);
}
