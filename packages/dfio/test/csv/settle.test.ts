import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { concatRows, type DataFrame } from "@ogive/data-frame";
import { frameOf } from "@ogive/data-frame/internal";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { DEFAULT_TUNING, type Tuning } from "../../src/csv/job.ts";
import { settleCsv } from "../../src/csv/settle/settle-csv.ts";
import { type CsvReadOptions, readCsv } from "../../src/index.ts";
import { oddTables } from "./odd-tables.ts";
import { outcome, runs } from "./reading.ts";

const SMALL_BLOCKS: Tuning = { ...DEFAULT_TUNING, kernelBytes: 0, windowBytes: 64, blockCells: 100 };
const folder = mkdtempSync(join(tmpdir(), "ogive-"));
const path = join(folder, "table.csv");
afterAll(() => rmSync(folder, { recursive: true }));

/** Only the first block is kept as a sample, so that the rest must be judged by its evidence. */
async function settled(options: CsvReadOptions): Promise<DataFrame> {
  const csv = await settleCsv(path, options, SMALL_BLOCKS, 1);
  const frames: DataFrame[] = [];
  for await (const table of csv.batches()) frames.push(frameOf(table));
  const frame = concatRows(...frames);
  expect(csv.nrow).toBe(frame.nrow);
  expect(csv.columns.map(({ type }) => type)).toEqual(frame.names.map((name) => frame.col(name).type));
  return frame;
}

async function expectSame(text: string, options: CsvReadOptions = {}): Promise<void> {
  writeFileSync(path, text);
  const expected = await outcome(() => readCsv(path, { ...options, onWarning() {} }));
  expect(await outcome(() => settled(options))).toBe(expected);
}

describe("a file that is settled in bounded memory gives what readCsv does", () => {
  test("fuzz: odd tables", () =>
    fc.assert(
      fc.asyncProperty(fc.noShrink(oddTables(300, 24_000)), ({ text, options }) => expectSame(text, options)),
      runs(30),
    ));

  const late = {
    "7": ["0.25", "007", "1.234", "12.500", "1,234", "0,25", "9007199254740993", "9223372036854775808", "x", "true"],
    "1.234": ["0,25", "1.5", "1.234.567", "1,5"],
    "1,3": ["0,25", "1.5"],
    "": ["1", "TRUE", "2024-01-31", "x", '""'],
    true: ["F", "1"],
    "2024-01-31": ["2024-02-30", "2024-01-31 10:00:00.123456", "2024-01-31T10:00+02:00", "13/01/2024", "01/02/2024"],
    "01/02/2024": ["13/01/2024", "01/13/2024", "13/01/55", "13/01/24", "1.2.2024"],
    "01.02.2024": ["01/02/2024", "01.13.2024"],
    DE: ["NA", "XX"],
    NA: ["DE"],
    '"x"': ['"NA"', "y"],
  };
  test.each(Object.entries(late))("one cell far down a column of %j", async (usual, cells) => {
    for (const cell of cells) {
      const rows = (count: number) => `"k"\t${usual}\n`.repeat(count);
      await expectSame(`"k"\t"v"\n${rows(4000)}"k"\t${cell}\n${rows(100)}`);
    }
  });

  test.each([
    ["float64", "5", "$6"],
    ["float64", "5 kg", "6 lb"],
    ["float64", "5", "30%"],
    ["integer", "5", "5.5"],
    ["date", "2024-01-31", "2021-01"],
    ["boolean", "yes", "maybe"],
  ] as const)("a declared %s column of %s, then %s", (type, usual, cell) =>
    expectSame(`k,v\n${`k,${usual}\n`.repeat(4000)}k,${cell}\n${`k,${usual}\n`.repeat(9)}`, { types: { v: type } }),
  );

  test.each([
    [{ amounts: true }, "5", "$6"],
    [{ amounts: true }, "$5", "€6"],
    [{ amounts: true }, "5%", "6.5%"],
    [{ timeZone: "Europe/Paris" }, "2024-01-31 10:00", "2024-07-31 10:00Z"],
    [{ timeZone: "Europe/Paris" }, "2024-01-31", "2024-10-27 02:30"],
    [{ table: 1 }, "5", "6\n\nx,y"],
  ])("with %j, a column of %s, then %j", (options, usual, cell) =>
    expectSame(`k,v\n${`k,${usual}\n`.repeat(4000)}k,${cell}\n${`k,${usual}\n`.repeat(9)}`, options),
  );

  test.each(["Total,8000", "Total,1", "All,2", "Total,8000\n\nSource: us"])("under it, %j", (foot) =>
    expectSame(`k,v\n${"k,2\n".repeat(4000)}${foot}\n`),
  );
});

test("a warning gives the line of a late cell", async () => {
  writeFileSync(path, `k,v\n${"k,2\n".repeat(4000)}k,n.d.\nk,2\n`);
  const { warnings } = await settleCsv(path, {}, SMALL_BLOCKS, 1);
  expect(warnings).toEqual([{ code: "mixed-types", message: expect.stringMatching(/line 4002: .*"n\.d\."/) }]);
});

test("times that might merge when cut need a type", async () => {
  writeFileSync(path, `k,v\n${"k,2024-01-31 10:00:00.1234567\n".repeat(400)}`);
  await expect(settled({})).rejects.toThrow(/more decimals.*"datetime" in types/);
  expect((await settled({ types: { v: "datetime" } })).nrow).toBe(400);
});
