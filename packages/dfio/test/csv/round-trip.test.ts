import { column, dataFrame, type ColumnType, type DataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCsv, type CsvFormatOptions } from "../../src/index.ts";
import { plainColumns, read, runs } from "./reading.ts";

const TRICKY = [
  "NA",
  "null",
  "",
  " ",
  "Total",
  "Grand total",
  "Note: x",
  "Source: a, b",
  "# c",
  "* x",
  "```",
  "---",
  "kg",
  "(m)",
  "=1",
  "'=x",
  "''@",
  "-",
  "sep=;",
  "007",
  "1.234",
  "1,5",
  "true",
  "2020-01-01",
  "\ufeff",
  "\u00a0",
  "\0",
  "\x1a",
  "\\",
  "'a'",
  "a b",
  "PK\x03\x04",
  '{"a":1}',
  "(2 rows)",
  "BZh91AY&SY",
];
const text = fc.oneof(
  fc.constantFrom(...TRICKY),
  fc.string({ unit: fc.constantFrom(...",;|\t \r\n\"'\\=#a1é"), maxLength: 5 }),
  fc.string({ unit: "binary", maxLength: 6 }),
);
const date = fc.date({ noInvalidDate: true });
const short = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => digits / 10 ** places);
const VALUES: Partial<Record<ColumnType, fc.Arbitrary<unknown>>> = {
  string: text,
  categorical: text,
  float64: fc.oneof(fc.double(), short, fc.constantFrom(1.234, 12.5, 1, 2)),
  float32: fc.float(),
  integer: fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.nat(2)),
  bigint: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  boolean: fc.boolean(),
  date,
  datetime: fc.oneof(date, fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true })),
};
const type = fc.constantFrom<ColumnType>("string", "string", "string", ...(Object.keys(VALUES) as ColumnType[]));

const frames = fc
  .tuple(
    fc.uniqueArray(
      text.filter((name) => name !== ""),
      { minLength: 1, maxLength: 4 },
    ),
    fc.nat(6),
  )
  .chain(([names, nrow]) => {
    const columns = names.map(() =>
      type.chain((type) =>
        fc
          .array(fc.option(VALUES[type]!, { freq: 3 }), { minLength: nrow, maxLength: nrow })
          .map((values) => ({ type, values })),
      ),
    );
    return fc.tuple(fc.constant(names), fc.tuple(...columns));
  });

const styles: fc.Arbitrary<CsvFormatOptions> = fc.record(
  {
    delimiter: fc.constantFrom(";", "\t", "|"),
    decimal: fc.constant("," as const),
    newline: fc.constant("\r\n" as const),
    bom: fc.boolean(),
  },
  { requiredKeys: [] },
);

function expectRoundTrip(frame: DataFrame, style: CsvFormatOptions, told: CsvFormatOptions = {}): void {
  const types = Object.fromEntries(frame.names.map((name) => [name, frame.col(name).type]));
  const back = read(formatCsv(frame, { ...style, ...told }), { types, header: true, ...told });
  expect(back.frame.names).toEqual(frame.names);
  expect(back.columns).toEqual(plainColumns(frame));
}

const build = ([names, columns]: [string[], { type: ColumnType; values: unknown[] }[]]): DataFrame =>
  dataFrame(new Map(columns.map(({ type, values }, i) => [names[i]!, column(values, { type })])));

test("written text reads back with the same values, given the types and header: true", () => {
  fc.assert(
    fc.property(frames, fc.oneof(fc.constant({}), styles), (parts, style) => expectRoundTrip(build(parts), style)),
    runs(700),
  );
});

test("so does text in an unusual style that the reader is told of", () => {
  const unusual = fc.record(
    {
      delimiter: fc.constantFrom(" ", "§", "~~"),
      quote: fc.constantFrom("'", "`"),
      missing: fc.constant("\\N"),
      escapeFormulas: fc.constant(false),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(frames, unusual, (parts, style) => expectRoundTrip(build(parts), {}, style)),
    runs(200),
  );
});

test("tricky text is safe in the middle of a long file, and as its last row", () => {
  const cells = Array.from({ length: 12_000 }, (_, row) => TRICKY[row % TRICKY.length]!);
  expectRoundTrip(dataFrame({ s: cells, t: cells.map((cell, row) => (row % 3 ? null : cell)) }), {});
  expectRoundTrip(dataFrame({ item: ["a", "b", "Total"], n: [1, 2, 3] }), {});
});

test("floats are spelled as JavaScript spells them", () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(short, fc.double({ min: -1e15, max: 1e15, noNaN: true })), { maxLength: 50, size: "max" }),
      (values) => {
        const lines = formatCsv(dataFrame({ x: column(values, { type: "float64" }) }), { header: false });
        expect(lines).toBe(values.map((value) => `${Object.is(value, -0) ? "-0" : value}\n`).join(""));
      },
    ),
    runs(200),
  );
});
