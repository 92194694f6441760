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

test.each(Array.from({ length: 27 }, (_, i) => i + 1))(
  "unpacks a long run of %i bits, and finds its largest",
  (width) => {
    // More than the kernel holds at once, and not a whole number of groups.
    const values = fc.sample(fc.noBias(fc.nat(2 ** width - 1)), { seed: width, numRuns: 8 * 1050 });
    const bytes = new Uint8Array(1050 * width);
    values.forEach((value, i) => {
      for (let bit = 0, at = i * width; bit < width; bit++, at++) bytes[at >> 3]! |= ((value >> bit) & 1) << (at & 7);
    });
    const header = [((2 * 1050 + 1) & 127) | 128, (2 * 1050 + 1) >> 7];
    const [wanted, output] = [values.slice(0, -3), new Int32Array(values.length - 3)];
    expect(readHybridRuns(Uint8Array.of(...header, ...bytes), width, output, 7)).toBe(Math.max(...wanted));
    expect([...output]).toEqual(wanted.map((value) => value + 7));
  },
);

test("a run is cut to the page, and missing bytes are an error", () => {
  expect(read([0xfe, 0xff, 0xff, 0xff, 0x0f, 1], 1, 2)).toEqual([1, 1]);
  expect(() => read([0b11, 1], 3, 8)).toThrow("cut short");
  expect(() => read([2, 1], 1, 2)).toThrow("fewer values");
});
