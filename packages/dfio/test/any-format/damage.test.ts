import { dataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { encodeData, ParseError, readData, type Format } from "../../src/index.ts";
import { everyType, fixture } from "./samples.ts";

const quiet = { onWarning: () => {}, maxDecompressedBytes: 2 ** 24 };

/** Up to three positions, each with a new byte. */
const edits = fc.array(
  fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff, ...Buffer.from('"[]{},:-e9')))),
  { minLength: 1, maxLength: 3 },
);

describe.each<[string, Format, string?]>([
  ["Parquet", "parquet"],
  ["Arrow", "arrow"],
  ["nested Arrow", "arrow", "arrow/polars-lz4.arrow"],
  ["xlsx", "xlsx"],
  [".ogive.json", "ogive.json"],
  ["JSON", "json"],
])("damaged %s", async (_, format, file) => {
  const whole = file ? new Uint8Array(readFileSync(fixture(file))) : await encodeData(everyType(), format);

  test("is an error when it is cut off anywhere", async () => {
    for (let length = 0; length < whole.length - 2; length += 1 + (length >> 4)) {
      await expect(readData(whole.subarray(0, length), { format, ...quiet })).rejects.toBeInstanceOf(ParseError);
    }
  });

  test("is a ParseError or a sound frame, whichever bytes are wrong", async () => {
    const check = async (changes: [number, number][]) => {
      const bytes = whole.slice();
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const frame = await readData(bytes, { format, ...quiet }).catch(
        (error: unknown) => void expect(error).toBeInstanceOf(ParseError),
      );
      if (!frame) return;
      for (const name of frame.names) expect(frame.col(name).toArray()).toHaveLength(frame.nrow);
    };
    await fc.assert(fc.asyncProperty(edits, check), { seed: 4, numRuns: 150 });
  });
});

test.each<Format>(["parquet", "arrow", "xlsx"])(
  "%s that unpacks past the limit is an error that names it",
  async (format) => {
    const bytes = await encodeData(dataFrame({ zero: new Int32Array(20_000) }), format);
    await expect(readData(bytes, { maxDecompressedBytes: 100_000 })).rejects.toThrow("Raise maxDecompressedBytes");
  },
);
