import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { dataFrame } from "@ogive/data-frame";
import { describe, expect, onTestFinished, test } from "vitest";
import { clickhouse } from "../../src/index.ts";
import { chdb, CHDB_FOLDER, SHARD_URLS } from "../engines.ts";

async function opened(settings = {}) {
  const db = await (CHDB_FOLDER ? chdb(settings) : clickhouse({ url: SHARD_URLS![0]!, settings }));
  onTestFinished(() => db.close());
  return db;
}

describe.runIf(CHDB_FOLDER || SHARD_URLS)("ClickHouse", () => {
  test("totals and extremes are not rows", async () => {
    const db = await opened({ extremes: 1 });
    const totalled = (list: string) => db.query(`SELECT ${list} FROM numbers(4) GROUP BY k WITH TOTALS ORDER BY k`);
    expect((await totalled("number % 2 AS k, count() AS n")).col("n").toArray()).toEqual([2, 2]);
    expect((await totalled("number % 2 AS k")).col("k").toArray()).toEqual([0, 1]);
    const texts = totalled("toString(number % 2) AS k");
    if (CHDB_FOLDER) expect((await texts).col("k").toArray()).toEqual(["0", "1"]);
    else await expect(texts).rejects.toThrow(/WITH TOTALS/);
    expect((await db.query("SELECT '' AS k FROM numbers(3)")).col("k").toArray()).toEqual(["", "", ""]);
  });

  test("another format is an error", async () => {
    await expect((await opened()).query("SELECT * FROM numbers(5) FORMAT TSV")).rejects.toThrow(/FORMAT/);
  });
});

describe.runIf(CHDB_FOLDER)("a current ClickHouse", () => {
  test("an account's settings neither cut nor garble an answer", async () => {
    const db = await opened({
      limit: 1,
      offset: 1,
      output_format_tsv_crlf_end_of_line: 1,
      format_tsv_null_representation: "nil",
      format_custom_field_delimiter: ";",
      bool_true_representation: "yes",
      describe_compact_output: 1,
    });
    const frame = dataFrame({ s: ["nil", null, "c"], ok: [true, false, null], x: [null, 2, 3] });
    expect((await (await db.upload("settled", frame)).collect()).equals(frame)).toBe(true);
    expect((await db.query("SELECT s, ok, x FROM settled")).equals(frame)).toBe(true);
  });

  test("a limit on the rows that a shard reads is an error, not a smaller count", async () => {
    const db = await opened({ max_rows_to_read_leaf: 20_000, read_overflow_mode_leaf: "break" });
    const table = await db.upload("long", dataFrame({ x: new Float64Array(200_000).fill(1) }));
    await expect(table.summarize((c) => ({ x: c.x.sum() })).collect()).rejects.toThrow(/Limit for rows/);
  });

  test("a null of Variant or Dynamic is missing", async () => {
    const db = await opened();
    await db.query("CREATE TABLE mixed (v Variant(String, Int64), d Dynamic) ENGINE = Memory");
    await db.query("INSERT INTO mixed VALUES (NULL, NULL), ('', '')");
    for (const frame of [await (await db.table("mixed")).collect(), await db.query("SELECT * FROM mixed")])
      expect(frame.toRows()).toEqual([
        { v: null, d: null },
        { v: "", d: "" },
      ]);
  });
});

describe("a stand-in for releases that the suite does not run", () => {
  /** It has only the setting `limit`, and like ClickHouse refuses one that it lacks. */
  async function standIn(version: string, answer: (sql: string, response: ServerResponse) => void) {
    const server = createServer(async (request, response) => {
      const sql = await text(request);
      const { searchParams } = new URL(request.url!, "http://localhost");
      if (searchParams.has("precise_float_parsing")) response.writeHead(404).end("Unknown setting");
      else if (sql.includes("version()")) response.end(`${version}\t['limit']\n`);
      else answer(searchParams.get("query") ?? sql, response);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const db = await clickhouse(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(async () => (await db.close(), void server.close()));
    return db;
  }

  test("a server is sent only the settings that it has", async () => {
    const db = await standIn("23.3.1", (_, response) => response.end("n\nUInt8\n1\n"));
    expect((await db.query("SELECT 1 AS n")).row(0)).toEqual({ n: 1 });
  });

  test.each([
    ["String", "end"],
    ["UInt8", "end"],
    ["String", "destroy"],
  ])("an __exception__ trailer after a %s is the error (%s)", async (type, ending) => {
    const message = "Code: 395. DB::Exception: Value passed to 'throwIf' function is non-zero.\n";
    const trailer = `\r\n__exception__\r\nabcdefghijklmnop\r\n${message}${message.length} abcdefghijklmnop\r\n__exception__\r\n`;
    const db = await standIn("25.11.1", (sql, response) =>
      sql.startsWith("KILL")
        ? response.end()
        : response.write(`n\n${type}\n1\n2\n${trailer}`, () => setTimeout(() => response[ending](), 100)),
    );
    await expect(db.query("SELECT n")).rejects.toThrow(/Code: 395.*non-zero\.$/);
  });

  test("a Replicated database has a table replaced by exchange", async () => {
    const statements: string[] = [];
    const db = await standIn("24.8.1", (sql, response) => {
      statements.push(sql.replace(/`ogive_new\w+`/g, "new"));
      if (/^RENAME.*,/.test(sql)) response.writeHead(501).end("Code: 48. DB::Exception: Database is Replicated");
      else if (sql.startsWith("EXISTS")) response.end("result\nUInt8\n1\n");
      else response.end(sql.startsWith("DESCRIBE") ? "name\ttype\nString\tString\nx\tInt64\n" : "");
    });
    await db.upload("t", dataFrame({ x: [1] }), { ifExists: "replace" });
    expect(statements.slice(-3, -1)).toEqual(["EXCHANGE TABLES new AND `t`", "DROP TABLE new"]);
  });
});
