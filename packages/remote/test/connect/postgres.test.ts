import { dataFrame } from "@ogive/data-frame";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { postgres } from "../../src/index.ts";
import { PGBOUNCER_URL, POSTGRES_CERTIFICATE, POSTGRES_URL } from "../engines.ts";

async function opened(url = POSTGRES_URL!) {
  const db = await postgres(url);
  onTestFinished(() => db.close());
  return db;
}

const first = async (db, sql: string) => Object.values((await db.query(sql)).row(0))[0];
const ENDLESS = "SELECT generate_series(1, 10000000000)";

describe.runIf(PGBOUNCER_URL)("behind PgBouncer in transaction mode", () => {
  const isRunning = async (watcher, word: string) =>
    first(watcher, `SELECT count(*) > 0 FROM pg_stat_activity WHERE state = 'active' AND query ~ 'AS ${word}$'`);

  test("a signal or maxRows stops this client's query, and no other's", async () => {
    const [mine, theirs, watcher] = [await opened(PGBOUNCER_URL), await opened(PGBOUNCER_URL), await opened()];
    await watcher.query("SELECT pg_advisory_lock(7)");
    // The pool hands out the backend that was used last.
    await mine.query("SELECT 1");
    const waiting = first(theirs, "SELECT pg_advisory_xact_lock(7) IS NOT NULL AS theirs").catch((error) => error);
    await vi.waitUntil(() => isRunning(watcher, "theirs"), { timeout: 30_000 });

    await expect(mine.query(ENDLESS, { maxRows: 5 })).rejects.toThrow(/more than 5 rows/);
    const controller = new AbortController();
    const slow = mine.query("SELECT pg_sleep(100) AS mine", { signal: controller.signal }).catch((error) => error);
    await vi.waitUntil(() => isRunning(watcher, "mine"), { timeout: 30_000 });
    controller.abort();
    expect(await slow).toBe(controller.signal.reason);
    expect(await first(mine, "SELECT 1")).toBe(1);
    expect(await isRunning(watcher, "mine")).toBe(false);

    await watcher.query("SELECT pg_advisory_unlock(7)");
    expect(await waiting).toBe(true);
  });

  test("any backend gives whole floats and right times, and is left as it was", async () => {
    const [mine, theirs] = [await opened(PGBOUNCER_URL), await opened(PGBOUNCER_URL)];
    const table = await mine.upload("pooled", dataFrame({ x: [0.1 + 0.2] }));
    await theirs.query("BEGIN");
    expect(await first(theirs, "SHOW extra_float_digits")).toBe("0");
    expect((await table.collect()).row(0)).toEqual({ x: 0.1 + 0.2 });
    expect((await mine.query("SELECT x, TIMESTAMPTZ '2024-03-04 05:06' AS at FROM pooled")).row(0)).toEqual({
      x: 0.1 + 0.2,
      at: new Date("2024-03-04T05:06Z"),
    });
    await theirs.query("ROLLBACK");
  });
});

describe.runIf(POSTGRES_URL)("PostgreSQL", () => {
  test("answers do not depend on what the caller sets or resets", async () => {
    const db = await opened();
    await db.query("DISCARD ALL");
    await db.query("VACUUM pg_am");
    expect(await first(db, "SELECT TIMESTAMPTZ '2024-03-04 05:06'")).toEqual(new Date("2024-03-04T05:06Z"));
    await db.query("SET TimeZone = 'America/New_York'");
    expect(await first(db, "SELECT TIMESTAMPTZ '1850-03-04 05:06Z'")).toEqual(new Date("1850-03-04T05:06Z"));
    await expect(db.query("BEGIN; COMMIT; SELECT 0.1::FLOAT8 + 0.2")).rejects.toThrow(/extra_float_digits/);
    await db.query("SET DateStyle = 'SQL'");
    await expect(db.query("SELECT now()")).rejects.toThrow(/DateStyle/);
  });

  test("maxRows counts only the last statement's rows", async () => {
    const sql =
      "SELECT generate_series(1, 5000); SELECT pg_sleep(0.001), repeat(';', 300) FROM generate_series(1, 200)";
    expect((await (await opened()).query(sql, { maxRows: 1000 })).nrow).toBe(200);
  });

  test("maxRows and an absent table leave the caller's transaction usable", async () => {
    const db = await opened();
    await db.query("BEGIN");
    await expect(db.query("SELECT generate_series(1, 300000)", { maxRows: 5 })).rejects.toThrow(/more than 5/);
    await expect(db.table("public.absent")).rejects.toThrow(/does not exist/);
    expect(await first(db, "SELECT 1")).toBe(1);
    await expect(db.query("SELECT nonsense")).rejects.toThrow(/nonsense/);
    expect(await first(db, "ROLLBACK; SELECT 2")).toBe(2);
  });

  test("upload replaces only the table in the schema that it writes to", async () => {
    const db = await opened();
    await db.query("CREATE SCHEMA own; CREATE TABLE public.sales AS SELECT 1 AS x; SET search_path = own, public");
    await db.upload("sales", dataFrame({ x: [2] }), { ifExists: "replace" });
    expect([await first(db, "TABLE public.sales"), await first(db, "TABLE own.sales")]).toEqual([1, 2]);
  });

  test("a name past 63 bytes opens no other table", async () => {
    const db = await opened();
    const name = "n".repeat(63);
    await db.upload(name, dataFrame({ x: [1] }));
    expect((await (await db.table(`public.${name}`)).collect()).nrow).toBe(1);
    for (const long of [`${name}2`, `public.${name}2`]) await expect(db.table(long)).rejects.toThrow(/63 bytes/);
  });

  test("long whole numbers in a numeric of no declared scale are exact, or an error", async () => {
    const db = await opened();
    await db.query("CREATE VIEW loose AS SELECT 9007199254740993::NUMERIC AS id, 1e30 AS mass, 0.25 AS share");
    expect(await first(db, "TABLE loose")).toBe(9007199254740993n);
    const table = await db.table("loose");
    await expect(table.count("id").collect()).rejects.toThrow(/numeric\(38, 0\)/);
    expect((await table.drop("id").collect()).row(0)).toEqual({ mass: 1e30, share: 0.25 });
  });
});

describe.runIf(POSTGRES_CERTIFICATE)("sslmode", () => {
  const root = `sslrootcert=${POSTGRES_CERTIFICATE}`;
  const isEncrypted = async (url: string) =>
    first(await opened(url), "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()");

  test.each([
    ["", true],
    ["sslmode=disable", false],
    ["sslmode=allow", false],
    ["sslmode=prefer", true],
    ["sslmode=require", true],
    [`sslmode=verify-ca&${root}`, true],
    [`sslmode=verify-full&${root}&host=localhost`, true],
  ])("%#: TLS is used as libpq would use it", async (query, expected) => {
    expect(await isEncrypted(`${POSTGRES_URL}?${query}`)).toBe(expected);
  });

  test.each([
    ["sslmode=verify-full", /self.signed/],
    [`sslmode=verify-full&${root}`, /does not match/],
    ["sslmode=verify-ca", /needs sslrootcert/],
    ["sslmode=require&sslrootcert=absent.crt", /sslrootcert cannot be read/],
    ["sslmode=required", /sslmode/],
  ])("%#: a server that cannot be verified is refused", async (query, message) => {
    await expect(postgres(`${POSTGRES_URL}?${query}`)).rejects.toThrow(message);
  });

  test("a server without TLS is refused only where TLS is required", async () => {
    expect(await first(await opened(PGBOUNCER_URL), "SELECT 1")).toBe(1);
    await expect(postgres(`${PGBOUNCER_URL}?sslmode=require`)).rejects.toThrow(/does not support SSL/);
    vi.stubEnv("PGSSLMODE", "require");
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(postgres(PGBOUNCER_URL!)).rejects.toThrow(/does not support SSL/);
  });
});
