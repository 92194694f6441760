// The files are made by fixtures/peers/write-every-type.py. A column is named for its values, up to any dot.
import { readdirSync } from "node:fs";
import type { Column } from "@ogive/data-frame";
import { valueText } from "@ogive/data-frame/internal";
import { describe, expect, test } from "vitest";
import { encodeData, formatCsv, parseCsv, readData, readExcel } from "../../src/index.ts";
import { fixture, warningLog } from "./samples.ts";

const LEVELS = ["low", "mid;é", "high"];
const column = (type: string, first: unknown, last: unknown, more = {}) => ({
  type,
  values: [first, null, last],
  ...more,
});
const span = (unit: string, second: number) => column("integer", 60 * second, -2 * second, { unit });

const EXPECTED: Record<string, object> = {
  nothing: { values: [null, null, null] },
  year: { type: "integer", values: [2020, 2022, 2024] },
  boolean: column("boolean", true, false),
  int8: column("integer", -128, 127),
  int16: column("integer", -32_768, 32_767),
  int32: column("integer", -(2 ** 31), 2 ** 31 - 1),
  int64: column("bigint", -(2n ** 63n), 2n ** 63n - 1n),
  int128: column("object", -(2n ** 127n), 2n ** 127n - 1n),
  uint8: column("integer", 255, 1),
  uint16: column("integer", 65_535, 1),
  uint32: column("integer", 2 ** 32 - 1, 1),
  uint64: column("object", 2n ** 64n - 1n, 1n),
  uint128: column("object", 2n ** 128n - 1n, 1n),
  float16: column("float32", 1.5, -0.25),
  float32: column("float32", 1.5, -0.25),
  float64: column("float64", 1.5, -0.25),
  decimal: column("float64", 12.34, -0.05),
  ids: column("object", 10n ** 25n + 1n, 10n ** 25n + 2n),
  text: column("string", "é;日本", "longer than twelve bytes"),
  bytes: column("object", Uint8Array.of(0, 255), Uint8Array.of(1, 2)),
  date: column("date", "2024-02-29", "1969-12-31"),
  period: column("date", "2024-01-01", "1968-01-01"),
  seconds: column("datetime", "2024-02-29T08:30:01.000Z", "1969-12-31T23:59:59.000Z"),
  micros: column("datetime", "2024-02-29T08:30:01.123456Z", "1969-12-31T23:59:59.999999Z"),
  clock: column("string", "14:30:00", "00:00:01"),
  hours: column("string", "27:00:00", "00:01:00"),
  span_s: span("s", 1),
  span_ms: span("ms", 1e3),
  span_us: span("µs", 1e6),
  span_ns: span("ns", 1e9),
  interval: column("object", { months: 1, days: 2, milliseconds: 3 }, { months: 0, days: 1, milliseconds: 0 }),
  ordered: column("categorical", "high", "low", { levels: LEVELS, ordered: true }),
  unordered: column("categorical", "high", "low", { levels: LEVELS, ordered: false }),
  sorted: column("categorical", "b", "a", { levels: ["a", "b"], ordered: false }),
  uuid: column("string", "00000000-0000-0000-0000-000000000001", "ffffffff-ffff-ffff-ffff-ffffffffffff"),
  list: column("list", [1, 2], [3, null]),
  struct: column("object", { a: 1, b: "x" }, { a: null, b: "y" }),
  map: column("object", { k: 1 }, {}),
  mixed: column("object", 1, "x"),
};

function described(column: Column<unknown>): object {
  const { type, unit, levels, ordered } = column;
  const values = column.toArray().map((value) => (value instanceof Date ? valueText(value, type) : value));
  return { type, values, unit, levels, ordered };
}

const files = readdirSync(fixture("peers")).filter((name) => !/\.py$|-names|-deltas/.test(name));

test.each(files)("every column of %s", async (name) => {
  const { warnings, onWarning } = warningLog();
  const frame = await readData(fixture(`peers/${name}`), { onWarning });
  expect([frame.nrow, warnings]).toEqual([3, []]);
  for (const name of frame.names)
    expect.soft(described(frame.col(name)), name).toMatchObject(EXPECTED[name.split(".")[0]!]!);
});

test.each(["pandas.parquet", "pandas.arrow"])("the range index of %s is a column like any other", async (name) => {
  const frame = await readData(fixture(`peers/${name}`), { columns: ["year"], limit: 2 });
  expect(frame.toRows()).toEqual([{ year: 2020 }, { year: 2022 }]);
});

test("deltas of 32-bit integers may be wider than 32 bits", async () => {
  const u = Array.from({ length: 300 }, (_, i) => Number((BigInt(i * i) * 2654435761n) % 2n ** 32n));
  const frame = await readData(fixture("peers/duckdb-deltas.parquet"));
  expect(frame.toColumns()).toEqual({ u, i: u.map((value) => value - 2 ** 31) });
});

describe("the name of a range", () => {
  const read = async (range: string, sheet?: string) =>
    (await readExcel(fixture("peers/openpyxl-names.xlsx"), { range, ...(sheet && { sheet }) })).col("n").toArray();

  test("is the sheet's own before the workbook's", async () => {
    expect([await read("data"), await read("data", "It's"), await read("Last!data")]).toEqual([[0], [1], [2]]);
  });

  test("is refused if several sheets have it, or it is not one block", async () => {
    await expect(read("local")).rejects.toThrow(`the sheets "It's", "Last". Set sheet`);
    await expect(read("scattered")).rejects.toThrow("not one block");
  });
});

test.each(["csv", "json", "ogive.json", "parquet", "arrow", "xlsx"] as const)(
  "%s keeps microseconds",
  async (format) => {
    const text = "t\n2024-02-29T08:30:01.123456Z\n1969-12-31T23:59:59.999999Z\n2024-02-29T08:30:01Z\n";
    const bytes = await encodeData(parseCsv(text), format);
    expect(formatCsv(await readData(bytes))).toBe(text);
  },
);
