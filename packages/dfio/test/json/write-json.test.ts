import { column, dataFrame, fromJSON } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { encodeData, readJson, type JsonWriteOptions } from "../../src/index.ts";
import { described, everyType, typed } from "../any-format/samples.ts";

const frame = dataFrame({
  x: column([2, -Infinity, 1e20], { type: "float64" }),
  id: [2n ** 53n + 1n, null, 1n],
  day: [new Date("2020-01-02"), null, null],
  s: ['"\n', "", null],
});

async function textOf(written: Parameters<typeof described>[0], layout: JsonWriteOptions["layout"]): Promise<string> {
  return new TextDecoder().decode(await encodeData(written, "json", { layout }));
}

test("records have a line each, with every digit of a big integer", async () => {
  expect(await textOf(frame, "records")).toBe(`[
{"x":2.0,"id":9007199254740993,"day":"2020-01-02","s":"\\"\\n"},
{"x":"-Infinity","id":null,"day":null,"s":""},
{"x":1e+20,"id":1,"day":null,"s":null}
]
`);
});

test.each(["records", "columns", "lines"] as const)("%s read back with the same types and values", async (layout) => {
  expect(typed(await readJson(new Blob([await textOf(frame, layout)])))).toEqual(typed(frame));
});

test("an .ogive.json file is the frame's toJSON, which fromJSON reads", async () => {
  const plain = everyType().drop("nested");
  const text = await textOf(plain, "ogive");
  expect(JSON.parse(text)).toEqual(plain.toJSON());
  expect(described(fromJSON(text))).toEqual(described(plain));
});

test("a value that holds itself is an error", async () => {
  const loop: unknown[] = [];
  loop.push(loop);
  await expect(textOf(dataFrame({ x: column([loop], { type: "object" }) }), "lines")).rejects.toThrow("holds itself");
});
