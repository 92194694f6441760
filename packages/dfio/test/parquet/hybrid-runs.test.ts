import fc from "fast-check";
import { expect, test } from "vitest";
import { readHybridRuns } from "../../src/parquet/hybrid-runs.ts";

function read(bytes: number[], width: number, count: number, base = 0): number[] {
  const output = new Int32Array(count);
  readHybridRuns(Uint8Array.from(bytes), width, output, base);
  return [...output];
}

test("reads the specification's example of 0 to 7 in three bits, and then a repeat", () => {
  expect(read([0b11, 0b10001000, 0b11000110, 0b11111010, 2 << 1, 5], 3, 10, 100)).toEqual([
    100, 101, 102, 103, 104, 105, 106, 107, 105, 105,
  ]);
});

test("unpacks every width", () => {
  const groups = fc
    .integer({ min: 1, max: 31 })
    .chain((width) => fc.tuple(fc.constant(width), fc.array(fc.nat(2 ** width - 1), { minLength: 8, maxLength: 8 })));
  fc.assert(
    fc.property(groups, ([width, values]) => {
      const packed = values.reduce((bits, value, i) => bits | (BigInt(value) << BigInt(i * width)), 0n);
      const bytes = Array.from({ length: width }, (_, i) => Number((packed >> BigInt(8 * i)) & 255n));
      expect(read([0b11, ...bytes], width, 8)).toEqual(values);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test("a run is cut to the page, and missing bytes are an error", () => {
  expect(read([0xfe, 0xff, 0xff, 0xff, 0x0f, 1], 1, 2)).toEqual([1, 1]);
  expect(() => read([0b11, 1], 3, 8)).toThrow("cut short");
  expect(() => read([2, 1], 1, 2)).toThrow("fewer values");
});
