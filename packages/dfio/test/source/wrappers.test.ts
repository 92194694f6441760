import { dataFrame } from "@ogive/data-frame";
import { zipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { encodeData, ParseError, readCsv, readCsvBatches, readData, writeCsv, writeData } from "../../src/index.ts";
import { fixture, scratchFolder } from "../any-format/samples.ts";

const ROWS = [
  { id: 1, city: "Oslo" },
  { id: 2, city: "Málaga" },
];
const scratch = scratchFolder();
const wrapped = (name: string) => fixture(`wrappers/${name}`);
const bytesOf = (name: string) => new Uint8Array(readFileSync(wrapped(name)));

describe.each(["bz2", "xz", "zst"])("%s", (extension) => {
  test("is read from a file, and from a stream that gives a byte at a time", async () => {
    for (const name of [`t.csv.${extension}`, `two-streams.csv.${extension}`]) {
      expect((await readData(wrapped(name))).toRows()).toEqual(ROWS);
      const trickle = Readable.from(Array.from(bytesOf(name), (byte) => Uint8Array.of(byte)));
      expect((await readCsv(trickle)).toRows()).toEqual(ROWS);
    }
  });

  test("is an error when cut anywhere, and never gives other values when a byte is wrong", async () => {
    const whole = bytesOf(`t.csv.${extension}`);
    for (let at = 10; at < whole.length; at++) {
      await expect(readData(whole.subarray(0, at))).rejects.toThrow("data is damaged or cut short");
      const read = await readData(whole.with(at, whole[at]! ^ 16)).catch((error: unknown) => error);
      if (!(read instanceof ParseError)) expect((read as ReturnType<typeof dataFrame>).toRows()).toEqual(ROWS);
    }
  });

  test("stops at the limit on the unpacked size", async () => {
    const read = readData(wrapped(`200-mb.csv.${extension}`), { maxDecompressedBytes: 3_000_000 });
    await expect(read).rejects.toThrow("Raise maxDecompressedBytes");
  });

  test("two reads can take turns", async () => {
    const [a, b] = [0, 1].map(() => readCsvBatches(wrapped(`200-mb.csv.${extension}`))[Symbol.asyncIterator]());
    for (const batches of [a!, b!, a!, b!]) expect((await batches.next()).value.row(0)).toEqual({ n: 0 });
    for (const batches of [a!, b!]) await batches.return!(undefined);
  });

  test("is not written, so no file has a name that belies it", async () => {
    const path = scratch(`t.csv.${extension}`);
    for (const write of [writeData, writeCsv])
      await expect(write(dataFrame({ a: [1] }), path)).rejects.toThrow("only read");
    expect(existsSync(path)).toBe(false);
  });
});

describe("zip", () => {
  test.each(["with-litter.zip", "lines.zip", "piped.zip", "t.csv.gz.xz"])("%s gives its one table", async (name) => {
    expect((await readData(wrapped(name))).toRows()).toEqual(ROWS);
  });

  test.each(["xlsx", "parquet"] as const)("may hold %s", async (format) => {
    const file = await encodeData(dataFrame({ id: [1, 2], city: ["Oslo", "Málaga"] }), format);
    expect((await readData(zipSync({ "folder/t": file }))).toRows()).toEqual(ROWS);
  });

  test.each([
    ["two-tables.zip", 'holds 2 files: "t.csv", "t.jsonl"'],
    ["by-bzip2.zip", "another method than Deflate"],
    ["t.tar.xz", "a tar archive"],
    ["locked.zip", "locked with a password"],
  ])("%s is refused, with the cause", (name, message) => expect(readData(wrapped(name))).rejects.toThrow(message));

  test("an empty, cut, altered or too large one is refused", async () => {
    const whole = zipSync({ "t.csv": Buffer.from("n\n1\n2\n") }, { level: 0 });
    await expect(readData(zipSync({}))).rejects.toThrow("holds no table");
    await expect(readData(whole.subarray(0, -30))).rejects.toThrow("zip data is damaged or cut short");
    await expect(readData(whole.with(Buffer.from(whole).indexOf("\n2") + 1, 51))).rejects.toThrow("checksum");
    await expect(readData(whole, { maxDecompressedBytes: 5 })).rejects.toThrow("Raise maxDecompressedBytes");
  });
});

test("wrappers within wrappers have an end", async () => {
  const nested = (depth: number): Buffer => (depth === 0 ? Buffer.from("n\n1\n") : gzipSync(nested(depth - 1)));
  expect((await readData(nested(4))).nrow).toBe(1);
  await expect(readData(nested(5))).rejects.toThrow("more than 4 times");
});

test("text that begins like bzip2 is text", async () => {
  expect((await readData(Buffer.from("BZh1,other\n1,2\n"))).names).toEqual(["BZh1", "other"]);
});

test("where there is no WebAssembly, the error blames that and not the file", () => {
  const program = `
    const { readData } = await import(${JSON.stringify(new URL("../../dist/index.js", import.meta.url))});
    delete globalThis.WebAssembly;
    for (const file of process.argv.slice(1)) await readData(file).catch((error) => console.log(error.reason));`;
  const files = ["bz2", "xz", "zst"].map((extension) => wrapped(`t.csv.${extension}`));
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program, ...files], { encoding: "utf8" });
  expect(output.match(/needs WebAssembly/g)).toHaveLength(3);
});
