import { describe, expect, test } from "vitest";
import { readSas } from "../../src/index.ts";
import { unpackRoss, unpackRuns, type Unpack } from "../../src/sas/unpack-row.ts";
import { testDamage } from "../any-format/damaging.ts";
import { typed } from "../any-format/samples.ts";
import { dataSet, description, row, textBlock, type Entry, type Layout } from "./build-data-set.ts";

const LAYOUTS = ([4, 8] as const).flatMap((word) => [true, false].map((littleEndian) => ({ word, littleEndian })));
const numbered = (layout: Layout, ...numbers: number[]) => numbers.map((x) => row(x, `n${x}`, layout));

/** Rows 0 to 12, of which 1, 3, 11 and 12 are deleted. */
function withDeleted(layout: Layout, deleted = 4): Uint8Array {
  return dataSet(layout, [
    {
      type: 0x280,
      entries: description(layout, { rows: 13, deleted }),
      rows: numbered(layout, 0, 1, 2),
      deletedFlags: [0x40],
    },
    { type: 0x180, rows: numbered(layout, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), deletedFlags: [0x80, 0xc0] },
  ]);
}

/** Rows 1 to 5: packed, deleted, moved to the next page, left unpacked, and packed. */
function compressed(layout: Layout, compression: string): Uint8Array {
  const lead = compression === "SASYZCRL" ? [0x87] : [0, 0];
  const entry = (x: number, state: number): Entry => ({
    state,
    type: 1,
    content: Uint8Array.of(...(state & 4 ? lead : []), ...numbered(layout, x)[0]!),
  });
  const head = description(layout, { rows: 5, deleted: 1, compression });
  return dataSet(layout, [
    { type: 0, entries: [...head, entry(1, 4), entry(2, 5), { movedTo: [3, 2] }, entry(4, 0), entry(5, 1)] },
    { type: 0x9000, rows: numbered(layout, 9) },
    { type: 0x4000, entries: [entry(5, 4), entry(3, 6)] },
  ]);
}

describe.each(LAYOUTS)("words of $word bytes, little-endian $littleEndian", (layout) => {
  test("deleted rows are left out, and must be as many as are declared", async () => {
    const kept = [0, 2, 4, 5, 6, 7, 8, 9, 10];
    expect(typed(await readSas(withDeleted(layout)))).toEqual({
      x: ["float64", ...kept],
      who: ["string", ...kept.map((x) => `n${x}`)],
    });
    expect((await readSas(withDeleted(layout), { limit: 3 })).col("x").toArray()).toEqual([0, 2, 4]);
    await expect(readSas(withDeleted(layout, 5))).rejects.toThrow("it has 9 rows, but declares 8");
  });

  test.each(["SASYZCRL", "SASYZCR2"])("rows under %s keep their order when some are moved", async (compression) => {
    expect((await readSas(compressed(layout, compression))).col("x").toArray()).toEqual([1, 3, 4, 5]);
  });

  test("a label that was changed later is found, and text is in the declared encoding", async () => {
    const pages = [
      { type: 0x200, entries: description(layout, { rows: 1, amended: true }), rows: [row(-8191, "\xc4\xe0", layout)] },
      { type: 0x400, entries: [textBlock("Age", layout)] },
    ];
    const frame = await readSas(dataSet(layout, pages, 61));
    expect([frame.toRows(), frame.col("x").label]).toEqual([[{ x: -8191, who: "Да" }], "Age"]);
    expect((await readSas(dataSet(layout, pages, 61), { encoding: "latin1" })).col("who").get(0)).toBe("Äà");
    await expect(readSas(dataSet(layout, pages, 41))).rejects.toThrow("Pass its encoding");
  });

  test("special missing values are told apart in a short number", async () => {
    // The third byte of `.`, `.A`, `.Z` and `._`.
    const rows = [0xfe, 0xfd, 0xe4, 0xff].map((tag) =>
      Uint8Array.of(...(layout.littleEndian ? [tag, 255, 255] : [255, 255, tag]), 32, 32, 32, 32, 32),
    );
    const bytes = dataSet(layout, [{ type: 0x200, entries: description(layout, { rows: 4 }), rows }]);
    expect(typed(await readSas(bytes)).x).toEqual(["float64", null, null, null, null]);
    const kept = await readSas(bytes, { userMissing: "keep", types: { x: "categorical" } });
    expect(kept.col("x").toArray()).toEqual([null, ".a", ".z", "._"]);
  });
});

test("a count of rows that the file can't hold is refused", async () => {
  const layout = LAYOUTS[0]!;
  const bytes = dataSet(layout, [{ type: 0, entries: description(layout, { rows: 2e9 }) }]);
  await expect(readSas(bytes)).rejects.toThrow("can't hold the 2000000000 rows");
});

function unpacked(unpack: Unpack, packed: number[], length: number): string {
  const into = new Uint8Array(length);
  unpack(Uint8Array.from(packed), 0, packed.length, into, 0, length);
  return Buffer.from(into).toString("latin1");
}

const letters = (count: number) => Array<number>(count).fill(97);

test.each<[number[], string]>([
  [[0x01, 2, ...letters(322)], "a".repeat(322)],
  [[0x10, 0, ...letters(4160)], "a".repeat(4160)],
  [[0x21, ...letters(97)], "a".repeat(97)],
  [[0x41, 1, 98], "b".repeat(275)],
  [[0x50, 0, 0x60, 1, 0x70, 2], "@".repeat(17) + " ".repeat(18) + "\0".repeat(19)],
  [[0x81, 97, 98, 0xb0, ...letters(49)], "ab" + "a".repeat(49)],
  [[0xc1, 99, 0xd0, 0xe1, 0xf2], "cccc@@   \0\0\0\0"],
])("runs unpack to their length, and to no other (%#)", (packed, text) => {
  expect(unpacked(unpackRuns, packed, text.length)).toBe(text);
  for (const length of [text.length - 1, text.length + 1])
    expect(() => unpacked(unpackRuns, packed, length)).toThrow("not of its length");
});

test("Ross's runs and patterns unpack, short and long", () => {
  const packed = [0b00011110, 0, 97, 98, 99, 0x40, 0, 0x20, 0, 1, 0x01, 120, 0x12, 1, 121];
  const text = "abc".repeat(8) + "xxxx" + "y".repeat(37);
  expect(unpacked(unpackRoss, packed, text.length)).toBe(text);
  expect(() => unpacked(unpackRoss, [0x80, 0, 0x30, 0], 3)).toThrow("not of its length");
});

testDamage("a data set with deleted rows", async () => withDeleted(LAYOUTS[0]!), readSas);
testDamage("a data set with moved rows", async () => compressed(LAYOUTS[3]!, "SASYZCR2"), readSas);
