import fc from "fast-check";
import { expect, test } from "vitest";
import { ParseError } from "../../src/index.ts";
import { runs } from "../csv/reading.ts";
import { READERS } from "./both-readers.ts";

const WORDS = ["", "", "1", "400", "0.5", "2020", "a", "id", "Q1", "kg", "How old?", "# x", "---"];
const SIGNS = ["Response", "TOA5", "TS", "Avg", "Grand total", "V1", "ResponseID", "{'ImportId'}"];
const rows = fc.array(fc.array(fc.constantFrom(...WORDS, ...WORDS, ...SIGNS), { maxLength: 4 }), { maxLength: 8 });
const options = fc.record(
  { headerRows: fc.integer({ min: 1, max: 3 }), labelsRow: fc.boolean(), table: fc.nat(2) },
  { requiredKeys: [] },
);

test.each(READERS)("fuzz: in %s, any head is read or is a ParseError, and loses no row unannounced", (_, read) =>
  fc.assert(
    fc.asyncProperty(rows, options, async (rows, options) => {
      const result = await read(rows.map((cells) => cells.join()).join("\n"), options).catch((error: unknown) => {
        if (!(error instanceof ParseError)) throw error;
      });
      if (!result || result.codes.length > 0 || options.table !== undefined) return;
      const content = rows.filter((cells) => cells.some((cell) => cell !== "" && cell !== "---"));
      expect(result.nrow + (options.headerRows ?? 1)).toBeGreaterThanOrEqual(content.length);
    }),
    runs(150),
  ),
);
