import type { DataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ParseError, type ReadOptions } from "../../src/index.ts";
import { withSource } from "../../src/source/byte-source.ts";
import { runs } from "../csv/reading.ts";

const quiet = { onWarning: () => {}, maxDecompressedBytes: 2 ** 26 };

export function unwrapped(file: URL): Promise<Uint8Array> {
  return withSource(file, {}, (input) => input.readAll());
}

/** Declares the tests of a binary file that is cut off, and of one with wrong bytes. */
export function testDamage(
  name: string,
  load: () => Promise<Uint8Array>,
  read: (bytes: Uint8Array, options: ReadOptions) => Promise<DataFrame>,
): void {
  test(`${name} is an error when it is cut off`, async () => {
    const whole = await load();
    for (let length = whole.length - 1; length >= 0; length -= 1 + 2 * (length >> 5)) {
      // A transport file may end after any record of 80 bytes.
      if (length % 80 !== 0) await expect(read(whole.subarray(0, length), quiet)).rejects.toBeInstanceOf(ParseError);
    }
  });

  test(`fuzz: ${name} is a ParseError or a sound frame, whichever bytes are wrong`, async () => {
    const whole = await load();
    // Most of a page is zeros that nothing reads.
    const telling = [...whole.keys()].filter((at) => whole.subarray(Math.max(at - 3, 0), at + 4).some(Boolean));
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 2, 10, 13, 14, 16, 19, 0x7f, 0x80, 0xfe, 0xff));
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(telling.length - 1)), byte), { minLength: 1, maxLength: 3 });
    const check = async (changes: [number, number][]) => {
      const bytes = whole.slice();
      for (const [at, value] of changes) bytes[telling[at]!] = value;
      const frame = await read(bytes, quiet).catch((error: unknown) => void expect(error).toBeInstanceOf(ParseError));
      for (const column of frame?.names ?? []) expect(frame!.col(column).toArray()).toHaveLength(frame!.nrow);
    };
    await fc.assert(fc.asyncProperty(edits, check), runs(100));
  });
}
