import { closeSync, openSync, writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { checkString } from "@ogive/numeric/internal";
import { withoutPasswords } from "./passwords.ts";

let file: number | undefined;

/**
 * Adds all that you type, and all that is printed, to the end of a file, with `***` for passwords. Only you can read a
 * file that it makes. With no path, it stops.
 */
export function transcript(path?: string): void {
  const next = path === undefined ? undefined : openSync(checkString(path, "path"), "a", 0o600);
  if (file !== undefined) closeSync(file);
  file = next;
}

/** Adds text to the transcript, if one is being kept. */
export function record(text: string): void {
  if (file !== undefined) writeFileSync(file, withoutPasswords(stripVTControlCharacters(text)));
}

/** Records all that is printed from now on. */
export function recordOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    const { write } = stream;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      record(Buffer.from(chunk).toString());
      return Reflect.apply(write, stream, [chunk, ...rest]) as boolean;
    };
  }
}
