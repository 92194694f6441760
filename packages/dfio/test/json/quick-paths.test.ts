import type { DataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { readJson, type JsonReadOptions } from "../../src/index.ts";
import { JsonCursor } from "../../src/json/json-cursor.ts";
import { DECLINED, ValueScanner } from "../../src/json/value-scanner.ts";
import { runs } from "../csv/reading.ts";

const readLines = (lines: string[], options: JsonReadOptions = {}): Promise<DataFrame> =>
  readJson(new File([lines.join("\n")], "t.jsonl"), { onWarning() {}, ...options });

const PIECES =
  String.raw`[ ] { } , : " "a" "k": é \ \n \" \u00e9 \ud83d \ude00 \u12 \x 0 1 - + . e E 007 1.5 1234567890123456
  true false null NaN tru x`.split(/\s+/);

test("fuzz: what the scanner accepts, the cursor and JSON.parse read alike and to the same end", () => {
  const pieces = fc.array(fc.constantFrom(...PIECES, " ", "\n", "\0"), { maxLength: 7 }).map((some) => some.join(""));
  const spliced = fc
    .tuple(fc.json({ stringUnit: "grapheme" }), fc.nat(), fc.nat(2), pieces)
    .map(([text, at, cut, piece]) => [...text].toSpliced(at % text.length, cut, piece.slice(0, 6)).join(""));
  const texts = fc.oneof(
    pieces,
    pieces.map((text) => `"${text}"`),
    spliced,
  );
  let accepted = 0;
  fc.assert(
    fc.property(texts, fc.nat(3), fc.nat(30), (text, maxDepth, maxFieldBytes) => {
      const bytes = new TextEncoder().encode(text);
      const end = new ValueScanner(bytes, maxFieldBytes).endOf(0, maxDepth);
      if (end === DECLINED) return;
      accepted++;
      const cursor = new JsonCursor(bytes, undefined, { maxDepth, maxFieldBytes });
      expect(cursor.value()).toEqual(JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))));
      expect(cursor.position).toBe(end);
    }),
    runs(3000),
  );
  expect(accepted).toBeGreaterThan(300);
});

/** As Python writes it, with every character past ASCII escaped. */
const inAscii = (json: string): string =>
  json.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

const record = fc.record(
  {
    whole: fc.option(fc.integer()),
    real: fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0.5),
    tiny: fc.double({ min: 1e-300, max: 1, noNaN: true }),
    flag: fc.boolean(),
    "té\nxt": fc.string({ unit: "binary" }).map((text) => text && `_${text}`),
    long: fc.nat(200_000).map((length) => "_".repeat(length % 50 === 0 ? length : 3)),
    time: fc.date({ min: new Date("1000-01-01"), max: new Date("9999-01-01"), noInvalidDate: true }),
    nested: fc.array(fc.oneof(fc.integer(), fc.string(), fc.dictionary(fc.string(), fc.boolean()))),
  },
  { requiredKeys: [] },
);

test.each([
  ["with", WebAssembly],
  ["without", undefined],
])("fuzz: ragged lines give what JSON.parse gives, %s WebAssembly", async (_, runtime) => {
  await readLines(new Array<string>(10_000).fill("1"));
  vi.stubGlobal("WebAssembly", runtime);
  const lines = fc.array(
    fc.tuple(record, fc.boolean(), fc.boolean()).map(([values, isReversed, isAscii]) => {
      const json = JSON.stringify(isReversed ? Object.fromEntries(Object.entries(values).reverse()) : values);
      return isAscii ? inAscii(json).replace(/^\{/, "{ ") : json;
    }),
    { minLength: 20, maxLength: 40 },
  );
  const check = async (some: string[]): Promise<void> => {
    const frame = await readLines(Array.from({ length: 2500 }, (_, row) => some[row % some.length]!));
    const parsed = some.map((line) => JSON.parse(line) as Record<string, unknown>);
    expect(new Set(frame.names)).toEqual(new Set(parsed.flatMap(Object.keys)));
    for (const name of frame.names) {
      const expected = parsed.map(({ [name]: value = null }) =>
        name === "time" && value !== null ? new Date(value as string) : value,
      );
      for (const row of [...some.keys(), 2047, 2048, 2499])
        expect(frame.col(name).get(row)).toEqual(expected[row % some.length]);
    }
  };
  await fc.assert(fc.asyncProperty(lines, check), runs(6)).finally(() => vi.unstubAllGlobals());
});

test("one text is one level, however it is spelled", async () => {
  const frame = await readLines([String.raw`"\u00e9\/"`, '"é/"', '"\\ud83d\\ude00"', '"😀"'], {
    types: { value: "categorical" },
  });
  expect(frame.col("value").levels).toEqual(["é/", "😀"]);
});

test("half of a surrogate pair is kept", async () => {
  expect([...(await readLines(['"\\ud83d"', '"x"'])).col("value")]).toEqual(["\ud83d", "x"]);
});

test("of a row label that is given twice, the last value stands", async () => {
  const text = '{"a": {"y": 1, "x": 2, "y": NaN}, "b": {"x": "p", "y": "q"}}';
  const frame = await readJson(new Blob([text]), { layout: "columns" });
  expect(frame.toColumns()).toEqual({ key: ["y", "x"], a: [null, 2], b: ["q", "p"] });
});
