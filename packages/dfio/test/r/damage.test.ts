import { expect, test } from "vitest";
import { readRds } from "../../src/index.ts";
import { fixture } from "../any-format/samples.ts";
import { testDamage, unwrapped } from "../any-format/damaging.ts";

for (const name of ["types.rds", "types-ascii.rds", "nested.rds", "labelled.rds", "ascii.rda"])
  testDamage(name, () => unwrapped(fixture(`r/${name}`)), readRds);

/** A file of version 2 with these words. */
function rds(words: readonly number[]): Uint8Array {
  const bytes = Buffer.alloc(14 + 4 * words.length, "X\n");
  [2, 0, 0, ...words].forEach((word, i) => bytes.writeInt32BE(word, 2 + 4 * i));
  return new Uint8Array(bytes);
}

test.each([
  ["a vector of a billion doubles", [14, 1e9], "ends too soon"],
  ["a list of two billion", [19, 2e9], "ends too soon"],
  ["a long vector", [14, -1, 2 ** 20, 0], "Raise maxDecompressedBytes"],
  ["a string of 2 GB", [16, 1, 9, 2e9], "ends too soon"],
  ["a negative length", [13, -2], "negative"],
  ["lists nested 20,000 deep", Array.from({ length: 20_000 }, () => [19, 1]).flat(), "nested more than 10000 deep"],
  ["a reference to nothing", [255 + 256], "an object that it lacks"],
])("%s is refused", async (_, words, reason) => {
  await expect(readRds(rds(words))).rejects.toMatchObject({
    name: "ParseError",
    reason: expect.stringContaining(reason),
  });
});
