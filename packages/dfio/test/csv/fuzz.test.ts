import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCsv, parseCsv, ParseError, readCsvBatches, type CsvReadOptions, type Schema } from "../../src/index.ts";
import { plainColumns, runs } from "./reading.ts";

const SAMPLES = [
  'Sales, 2024\n\nitem;mass;price;day\n;kg;€;\nflour;2,5;1.234,50;31.01.2024\n"salt\nfine";0,5;7,00;01.02.2024\nTotal;3,0;1.241,50;\nSource: till\n',
  '"id","ok","at"\r\n"1","true","2024-01-31T09:30:00Z"\r\n"2","NA",""\r\n"9007199254740993","false","2024-02-01 10:00"\r\n',
  "```\n| a | b |\n|---|---|\n| 1e3 | x y |\n| .5 | '=1 |\n```\n",
  '# x y\n1  2.5\n3  NaN\n"r" 4\n',
  "sep=\t\n\tfirst\t\n\ta\tb\n0\t1,234\t3 Jan 21\n1\t-7\t4 Feb 21\n",
];
const PIECES = [...",;\t| \n\r\"'\\#.-0a\0é", "", "", '""', "\n\n", "NA", "Total", "kg", "Note: ", "\ufeff"];

const changed = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...PIECES)), { maxLength: 5 }),
  )
  .map(([sample, edits]) =>
    edits.reduce(
      (text, [at, cut, insert]) => [...text].toSpliced(at % (text.length + 1), cut, insert).join(""),
      sample,
    ),
  );

const quiet: CsvReadOptions = { onWarning: ({ message }) => void expect(message).not.toMatch(/\p{Cc}/u) };

function expectRefusal(error: unknown): void {
  expect(error).toBeInstanceOf(ParseError);
  expect((error as ParseError).line).toBeGreaterThan(0);
  expect(String(error)).not.toMatch(/\p{Cc}/u);
}

test("fuzz: a damaged file is refused with its line, or is a frame that is written and read back whole", () => {
  fc.assert(
    fc.property(changed, (text) => {
      let frame;
      try {
        frame = parseCsv(text, quiet);
      } catch (error) {
        return expectRefusal(error);
      }
      const types: Schema = Object.fromEntries(frame.names.map((name) => [name, frame.col(name).type]));
      expect(plainColumns(parseCsv(formatCsv(frame), { ...quiet, types, header: true }))).toEqual(plainColumns(frame));
    }),
    runs(300),
  );
});

test("fuzz: its batches are refused with their line, or have the rows of the whole", async () => {
  await fc.assert(
    fc.asyncProperty(changed, fc.integer({ min: 1, max: 3 }), async (text, batchSize) => {
      const [bytes, options] = [new TextEncoder().encode(text), { ...quiet, footer: false }];
      let rows = 0;
      try {
        for await (const batch of readCsvBatches(bytes, { ...options, batchSize })) rows += batch.nrow;
      } catch (error) {
        return expectRefusal(error);
      }
      expect(rows).toBe(parseCsv(bytes, options).nrow);
    }),
    runs(150),
  );
});
