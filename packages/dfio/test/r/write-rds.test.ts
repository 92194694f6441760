import { column, dataFrame } from "@ogive/data-frame";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { encodeData, readData, readRds, writeData, writeRds } from "../../src/index.ts";
import { described, scratchFolder } from "../any-format/samples.ts";
import { forR } from "./frames.ts";

const scratch = scratchFolder();

test("every type comes back, as a double where R has nothing narrower", async () => {
  const frame = forR();
  const asR = frame.cast({ single: "float64", least: "float64", wide: "float64" });
  const back = await readRds(await encodeData(frame, "rds"));
  expect(described(back)).toEqual(described(asR));
  expect(back.equals(asR)).toBe(true);
});

test("a frame of no rows, of no columns or of many chunks comes back", async () => {
  const id = Int32Array.from({ length: 100_000 }, (_, i) => i);
  const long = dataFrame({ id, text: Array.from(id, (i) => `é${i % 5000}`), x: Float64Array.from(id, Math.sqrt) });
  for (const frame of [long, long.head(0), long.drop("id", "text", "x")])
    expect((await readRds(await encodeData(frame, "rds"))).equals(frame)).toBe(true);
});

test("the file is gzipped once, unless gzip is false", async () => {
  const frame = dataFrame({ x: [1] });
  await writeRds(frame, scratch("plain.rds"), { gzip: false });
  const plain = readFileSync(scratch("plain.rds"));
  expect(plain.toString("latin1", 0, 2)).toBe("X\n");
  for (const [name, gzip] of [["a.rds"], ["b.rds.gz"], ["c.rds", true]] as const) {
    await writeData(frame, scratch(name), { gzip });
    expect(gunzipSync(readFileSync(scratch(name)))).toEqual(plain);
  }
});

test("a workspace's frame is called as the file is", async () => {
  await writeData(dataFrame({ x: [1] }), scratch("my.trial.RData"));
  expect((await readData(scratch("my.trial.RData"), { object: "my.trial" })).toRows()).toEqual([{ x: 1 }]);
});

const loop: unknown[] = [];
loop.push(loop);

test.each([
  [column(["a\0b"]), "U+0000"],
  [column(["\ud800"]), "surrogate"],
  [column([-(2n ** 63n)]), "which is its NA"],
  [column([/a/], { type: "object" }), "nothing to hold"],
  [column([new Map([[1, 2]])], { type: "object" }), "nothing to hold"],
  [column([loop], { type: "object" }), "holds itself"],
])("a value that R can't hold is an error that names its column (%#)", async (odd, words) => {
  const written = encodeData(dataFrame({ odd }), "rds");
  await expect(written).rejects.toThrow(words);
  await expect(written).rejects.toThrow('"odd"');
});
