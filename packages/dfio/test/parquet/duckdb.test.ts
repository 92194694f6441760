import { DuckDBInstance } from "@duckdb/node-api";
import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { readParquet, writeParquet } from "../../src/index.ts";
import { everyType, listsAndCodes, scratchFolder, typed, warningLog } from "../any-format/samples.ts";

const scratch = scratchFolder();
const duck = await (
  await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false", threads: "1" })
).connect();
afterAll(() => duck.closeSync());

let files = 0;
async function written(query: string, settings = ""): Promise<string> {
  const path = scratch(`${files++}.parquet`);
  await duck.run(`copy (${query}) to '${path}' (format parquet ${settings})`);
  return path;
}

/** One column of the given SQL values, and then a NULL. */
async function columnOf(type: string, literals: string[], settings = "") {
  const { codes, onWarning } = warningLog();
  const rows = [...literals, "null"].map((literal) => `(${literal}::${type})`);
  const frame = await readParquet(await written(`from (values ${rows.join(", ")}) t(x)`, settings), { onWarning });
  return { column: typed(frame).x, codes: codes() };
}

const at = (text: string) => new Date(`${text}Z`);

describe("reading what DuckDB writes", () => {
  test.each<[string, string[], unknown[], string?]>([
    ["tinyint", ["'-128'"], ["integer", -128]],
    ["usmallint", ["65535"], ["integer", 65535]],
    ["uinteger", ["4294967295"], ["integer", 4294967295]],
    ["bigint", ["-9007199254740991", "4294967296"], ["integer", -9007199254740991, 4294967296]],
    ["bigint", ["9007199254740992", "-1"], ["bigint", 9007199254740992n, -1n]],
    ["ubigint", ["5"], ["integer", 5]],
    ["ubigint", ["18446744073709551615", "1"], ["object", 18446744073709551615n, 1n]],
    ["float", ["1.5", "'nan'"], ["float32", 1.5, null]],
    ["decimal(4, 1)", ["0.3", "-999.9"], ["float64", 0.3, -999.9]],
    ["decimal(18, 4)", ["-12345678.9012"], ["float64", -12345678.9012]],
    ["decimal(38, 20)", ["'0.1'", "'-123456.789'"], ["float64", 0.1, -123456.789]],
    ["decimal(38, 2)", ["'12345678901234567890.12'"], ["float64", Number("12345678901234567890.12")], "lost-precision"],
    ["decimal(20, 0)", ["'9007199254740993'"], ["bigint", 9007199254740993n]],
    ["date", ["'1815-12-10'", "'infinity'"], ["date", new Date("1815-12-10"), null], "time-out-of-range"],
    ["timestamp_s", ["'1969-12-31 23:59:59'"], ["datetime", at("1969-12-31T23:59:59")]],
    ["timestamp_ms", ["'9999-12-31 23:59:59.999'"], ["datetime", at("9999-12-31T23:59:59.999")]],
    ["timestamp", ["'0001-01-01 00:00:00.001'"], ["datetime", at("0001-01-01T00:00:00.001")]],
    ["timestamptz", ["'2020-06-01 12:00:00+02'"], ["datetime", at("2020-06-01T10:00")]],
    [
      "timestamp_ns",
      ["'2262-01-01 00:00:00.999999999'", "'1969-12-31 23:59:59.9999'"],
      ["datetime", at("2262-01-01T00:00:00.999"), at("1969-12-31T23:59:59.999")],
      "lost-precision",
    ],
    ["time", ["'09:30:00'", "'23:59:59.00025'"], ["string", "09:30:00", "23:59:59.00025"]],
    ["interval", ["'14 months 3 days 2 seconds'"], ["object", { months: 14, days: 3, milliseconds: 2000 }]],
    ["uuid", ["'00112233-4455-6677-8899-aabbccddeeff'"], ["string", "00112233-4455-6677-8899-aabbccddeeff"]],
    ["enum('b', 'a')", ["'a'"], ["string", "a"]],
    ["blob", ["'\\xFF\\x00'"], ["object", Uint8Array.of(255, 0)]],
    ["json", [`'{"id": 9007199254740993}'`], ["object", { id: 9007199254740993n }]],
    ["bigint[]", ["[1, null]", "[]"], ["list", [1, null], []]],
    ["varchar[][]", ["[['a'], [], null]"], ["list", [["a"], [], null]]],
    ["map(varchar, date)", ["map {'k': '2020-01-02'}", "map {}"], ["object", { k: new Date("2020-01-02") }, {}]],
    [
      "struct(a decimal(3, 1), b struct(c boolean)[])",
      ["{a: 0.3, b: [{c: true}, null]}", "{a: null, b: null}"],
      ["object", { a: 0.3, b: [{ c: true }, null] }, { a: null, b: null }],
    ],
    ["variant", ["{a: 1, b: 'x'}"], ["object", { a: 1, b: "x" }]],
  ])("%s %j", async (type, literals, expected, code) => {
    expect(await columnOf(type, literals)).toEqual({ column: [...expected, null], codes: code ? [code] : [] });
  });

  const codecs = ["uncompressed", "snappy", "gzip", "zstd", "brotli", "lz4_raw"];
  test.each(codecs.flatMap((codec) => ["v1", "v2"].map((version) => [codec, version])))(
    "%s pages in the encodings of %s",
    async (codec, version) => {
      const query = `select i, (i * 7919 % 5003)::int j, i / 8 x, (i / 4)::float f, nullif(i % 5, 0) few, i % 3 = 0 b,
      'g' || (i // 900) g, case when i % 9 > 0 then 'é' || i end s, range(i % 3) l from range(5000) t(i)`;
      const frame = await readParquet(
        await written(query, `, compression ${codec}, parquet_version ${version}, row_group_size 2048`),
      );
      const expected = Array.from({ length: 5000 }, (_, i) => [
        i,
        (i * 7919) % 5003,
        i / 8,
        i / 4,
        i % 5 || null,
        i % 3 === 0,
        `g${Math.floor(i / 900)}`,
        i % 9 ? `é${i}` : null,
        [0, 1].slice(0, i % 3),
      ]);
      expect(JSON.stringify(frame.toRows().map((row) => Object.values(row)))).toBe(JSON.stringify(expected));
    },
  );

  test("a file with no rows keeps its types", async () => {
    const frame = await readParquet(await written("select 1 a, 'x' b, current_date c, [1] d where false"));
    expect(typed(frame)).toEqual({ a: ["integer"], b: ["string"], c: ["date"], d: ["list"] });
  });

  test("only the columns and row groups asked for are read", async () => {
    const path = await written("select i, md5(i::text) hash from range(100000) t(i)", ", row_group_size 10000");
    const { length } = readFileSync(path);
    const bytesFor = async (options: object) => {
      let most = 0;
      await readParquet(path, { ...options, onProgress: ({ bytesRead }) => (most = bytesRead) });
      return most;
    };
    expect(await bytesFor({})).toBeGreaterThan(0.99 * length);
    expect(await bytesFor({ columns: ["i"] })).toBeLessThan(0.4 * length);
    expect(await bytesFor({ limit: 5 })).toBeLessThan(0.4 * length);
  });
});

describe("DuckDB reading what we write", () => {
  test.each(["snappy", "gzip", "none"] as const)("every type, packed with %s", async (compression) => {
    const path = scratch(`ours-${compression}.parquet`);
    await writeParquet(everyType(), path, { compression });
    const result = await duck.runAndReadAll(`select * replace ('>' || "a.b" as "a.b") from '${path}'`);
    const types =
      "DOUBLE,FLOAT,INTEGER,BIGINT,BIGINT,BIGINT,BOOLEAN,VARCHAR,VARCHAR,VARCHAR,DATE,TIMESTAMP WITH TIME ZONE,VARCHAR,VARCHAR,BLOB,VARCHAR";
    expect([result.columnNames(), result.columnTypes().join()]).toEqual([everyType().names, types]);
    const expected = everyType().names.map((name) => everyType().col(name).toArray());
    expected[3] = [1n, null, 2n ** 53n - 1n, -(2n ** 40n)];
    // DuckDB's client would take a byte-order mark off the front of a text.
    expected[7] = expected[7]!.map((text) => (text === null ? null : `>${text}`));
    expected[12] = ['{"a":[1,"x",null],"id":{"$bigint":"1152921504606846976"}}', null, '"12"', "[1.5]"];
    expected[13] = [
      expect.stringContaining('"when":{"$date":"1969-12-31T23:59:59.999Z"}'),
      null,
      '{"$bigint":"18446744073709551616"}',
      '{"$date":"2020-01-02T00:00:00.000Z"}',
    ];
    expected[14] = expected[14]!.map((bytes) => bytes && Buffer.from(bytes as Uint8Array));
    expect(result.getColumnsJS()).toEqual(expected);
  });

  test("lists", async () => {
    const path = scratch("lists.parquet");
    const frame = listsAndCodes().select("masses", "codes", "bigs", "flags", "words", "days", "nested");
    await writeParquet(frame, path);
    const result = await duck.runAndReadAll(`from '${path}'`);
    expect(result.columnTypes().join()).toBe("DOUBLE[],INTEGER[],BIGINT[],BOOLEAN[],VARCHAR[],DATE[],VARCHAR[][]");
    expect(result.getColumnsObjectJS()).toEqual(frame.toColumns());
  });

  test("the statistics let no filter skip a row", async () => {
    const path = scratch("filtered.parquet");
    await writeParquet(everyType(), path);
    const conditions = [
      "mass < -1e300",
      "big > 9223372036854775806",
      "day < '1900-01-01'",
      `"a.b" > 'z'`,
      "time > '2020-01-02 03:04:05.677+00'",
      "single > 1e29",
    ];
    for (const condition of conditions) {
      expect((await duck.runAndReadAll(`select count(*) from '${path}' where ${condition}`)).getRowsJS()).toEqual([
        [1n],
      ]);
    }
  });
});
