import { fromJSON, type DataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeData, ParseError, readJson } from "../../src/index.ts";
import { described, everyType } from "../any-format/samples.ts";
import { runs } from "../csv/reading.ts";

const stored = everyType().toJSON();
const documents = fc
  .subarray(stored.columns, { maxLength: 2 })
  .map((columns) => JSON.stringify({ ...stored, columns }));

const WORDS = `null true 0 -1 1.5 1e999 9007199254740993 [] {} [[]] "" "x" "1" "-0" "NaN" "Infinity" "2020-02-30" "2020-01-02T03:04Z"
  "__proto__" "\\u001b" "\\ud800" "rows" "levels" "ordered" "unit" "values" "type" "name" "title" "object" "integer" "date" "datetime"
  "bigint" "boolean" "float32" "string" "categorical" "$date" "$map" "$set" "$object" "$bytes" "$Int8Array" ["a","a"] ["a",null]`;

/** Swaps whole names and values, which mostly leaves sound JSON. */
const reworded = fc
  .tuple(
    documents,
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...WORDS.split(/\s+/))), { minLength: 1, maxLength: 3 }),
  )
  .map(([text, swaps]) =>
    swaps.reduce((so, [at, word]) => {
      const tokens = [...so.matchAll(at % 4 === 0 ? /\[[^[\]]*\]/g : /"(?:[^"\\]|\\.)*"|[\w.+-]+/g)];
      const token = tokens[(at >> 2) % tokens.length];
      return token ? so.slice(0, token.index) + word + so.slice(token.index + token[0].length) : so;
    }, text),
  )
  .map((text) => new TextEncoder().encode(text));

const garbled = fc
  .tuple(documents, fc.nat(), fc.nat(9), fc.uint8Array({ maxLength: 2 }))
  .map(([text, at, cut, insert]) => {
    const bytes = [...new TextEncoder().encode(text)];
    return Uint8Array.from(bytes.toSpliced(at % bytes.length, cut, ...insert));
  });

const read = (bytes: Uint8Array): Promise<DataFrame> => readJson(new File([bytes as BlobPart], "f.ogive.json"));

test("fuzz: a changed .ogive.json is refused in words, or is a frame that can be stored again", async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(reworded, reworded, garbled), async (bytes) => {
      const frame = await read(bytes).catch((error: unknown) => {
        expect(error).toBeInstanceOf(ParseError);
        expect(String(error)).not.toMatch(
          /\p{Cc}|Cannot read prop|is not (a function|iterable)|Invalid \w+ (value|length)/u,
        );
      });
      if (!frame) return;
      expect(described(await read(await encodeData(frame, "ogive.json")))).toEqual(described(frame));
      expect(String(frame)).not.toMatch(/[^\P{Cc}\n]/u);
      const text = new TextDecoder().decode(bytes);
      // JSON.parse would round the first, and refuse the others.
      if (!/[^".\d-]-?\d{16}|[^"-](NaN|-?Infinity)/.test(text))
        expect(described(fromJSON(text))).toEqual(described(frame));
    }),
    runs(400),
  );
});

test("an unknown type is named without its control characters", async () => {
  const text = '{"format":"ogive","version":1,"columns":[{"name":"a","type":"\\u001b","values":[]}]}';
  await expect(read(new TextEncoder().encode(text))).rejects.toThrow('Unknown column type "\\u001b"');
});
