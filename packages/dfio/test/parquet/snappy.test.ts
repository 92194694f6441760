import fc from "fast-check";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import { snappyUncompress } from "hyparquet/src/snappy.js";
import { expect, test } from "vitest";
import { unpackSnappy, unpackWithKernel } from "../../src/parquet/snappy.ts";
import { runs } from "../csv/reading.ts";

/** Runs of every period, which become literals and copies that overlap or do not. */
const contents = fc
  .array(fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 400, size: "medium" }), fc.nat(20), fc.nat(300)), {
    minLength: 1,
  })
  .map((stretches) =>
    Uint8Array.from(
      stretches.flatMap(([bytes, period, length]) =>
        Array.from({ length: length + 1 }, (_, i) => bytes[i % Math.min(period || Infinity, bytes.length)]!),
      ),
    ),
  );

test("fuzz: the kernel unpacks whatever was packed", () => {
  fc.assert(
    fc.property(contents, (bytes) => {
      expect(Buffer.compare(unpackWithKernel(snappyCompress(bytes), bytes.length)!, bytes)).toBe(0);
    }),
    runs(200),
  );
});

test("fuzz: a changed block is declined, or unpacked as the library does it", () => {
  fc.assert(
    fc.property(contents, fc.nat(), fc.nat(255), fc.nat(1), (bytes, at, byte, cut) => {
      const sound = snappyCompress(bytes);
      const packed = sound.with(at % sound.length, byte).subarray(0, sound.length - cut);
      const page = unpackWithKernel(packed, bytes.length);
      if (!page) return;
      const expected = new Uint8Array(bytes.length);
      snappyUncompress(packed, expected);
      expect(Buffer.compare(page, expected)).toBe(0);
    }),
    runs(500),
  );
});

test("a copy may have an offset of four bytes, and a literal a length of three", () => {
  const literal = Uint8Array.from({ length: 70_000 }, (_, i) => i % 251);
  const packed = Uint8Array.from([0xf2, 0xa2, 4, 62 << 2, 0x6f, 0x11, 1, ...literal, (1 << 2) | 3, 0x6f, 0x11, 1, 0]);
  expect(Buffer.compare(unpackWithKernel(packed, 70_002)!, Uint8Array.from([...literal, 1, 2]))).toBe(0);
});

test("a page may be larger than the memory that is kept", () => {
  const bytes = new Uint8Array(9e6).fill(7);
  expect(Buffer.compare(unpackWithKernel(snappyCompress(bytes), bytes.length)!, bytes)).toBe(0);
});

test("a fault is named", () => {
  expect(() => unpackSnappy(Uint8Array.of(5, 0, 97, 1, 2), 5)).toThrow("before start of buffer");
});
