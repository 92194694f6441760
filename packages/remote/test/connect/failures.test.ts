import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { inspect } from "node:util";
import { count, dataFrame } from "@ogive/data-frame";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { loadClient } from "../../src/drivers/load-client.ts";
import { clickhouse, DatabaseError, duckdb, postgres } from "../../src/index.ts";
import { distributed, POSTGRES_URL, SHARD_URLS } from "../engines.ts";

const SECRET = "hunter2/@:x";

/** A server on a free loopback port, which lasts as long as the test. */
async function listening(onSocket: (socket: Socket) => void) {
  const sockets = new Set<Socket>();
  const server = createServer((socket) => (sockets.add(socket.on("error", () => {})), onSocket(socket))).listen(
    0,
    "127.0.0.1",
  );
  await once(server, "listening");
  const stop = () => (server.close(), sockets.forEach((socket) => socket.destroy()));
  onTestFinished(stop);
  return { port: server.address().port, stop };
}

/** A way to the server at `url` that is cut once it has carried `budget.bytes` of answers. */
async function fragileRoute(url: string, budget: { bytes: number }): Promise<string> {
  const target = new URL(url);
  const { port } = await listening((socket) => {
    const upstream = connect(Number(target.port), "127.0.0.1").on("error", () => {});
    socket.on("close", () => upstream.destroy()).pipe(upstream);
    upstream.on("data", (data) => {
      if ((budget.bytes -= data.length) >= 0) socket.write(data);
      else socket.end(data.subarray(0, Math.max(0, data.length + budget.bytes)));
    });
  });
  return Object.assign(new URL(url), { port }).href;
}

async function failureOf(promise: Promise<unknown>, secret = SECRET): Promise<Error> {
  const error = await promise.then(
    () => expect.unreachable(),
    (reason) => reason,
  );
  for (const spelling of [secret, encodeURIComponent(secret)])
    expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain(spelling);
  return error;
}

const SERVERS = [
  {
    name: "PostgreSQL",
    open: postgres,
    scheme: "postgres",
    url: POSTGRES_URL,
    slow: "SELECT pg_sleep(100) AS slow_query",
    running: "SELECT query FROM pg_stat_activity WHERE state = 'active' AND pid <> pg_backend_pid()",
    failsLate: "SELECT repeat('x', 20), 1 / (200000 - n) FROM generate_series(1, 300000) AS n",
  },
  {
    name: "ClickHouse",
    open: (url, options = {}) => clickhouse({ url, ...options }),
    scheme: "http",
    url: SHARD_URLS?.[0],
    slow: "SELECT count() AS slow_query FROM numbers(100000000) WHERE sleep(0.1) = 0",
    running: "SELECT query FROM system.processes WHERE query NOT LIKE '%system.processes%'",
    failsLate: "SELECT concat('a row of text ', toString(intDiv(1, 200000 - number))) FROM numbers(300000)",
  },
];

describe.each(SERVERS)("$name", ({ open, scheme, url, slow, running, failsLate }) => {
  const at = (port: number) => `${scheme}://user:${encodeURIComponent(SECRET)}@127.0.0.1:${port}/db`;
  const opened = async (address: string) => {
    const db = await open(address);
    onTestFinished(() => db.close());
    return db;
  };

  test("a refused connection is a clear error", async () => {
    const { port, stop } = await listening(() => {});
    stop();
    const error = await failureOf(open(at(port)));
    expect(error).toBeInstanceOf(DatabaseError);
    expect(error.message).toMatch(new RegExp(`127.0.0.1:${port}.*was refused`));
  });

  test("a server that hangs up or never answers is a clear error", async () => {
    const [rude, silent] = [await listening((socket) => socket.destroy()), await listening(() => {})];
    expect((await failureOf(open(at(rude.port)))).message).toMatch(/connection was lost/);
    expect((await failureOf(open(at(silent.port), { connectTimeout: 50 }))).message).toMatch(/time/);
  });

  test("a malformed URL is not quoted", async () => {
    expect((await failureOf(open(`${scheme}://user:${SECRET}@[`))).message).toMatch(/url must be like/);
    expect((await failureOf(open(undefined))).message).toMatch(/url must be like/);
  });

  describe.runIf(url)("with the server", () => {
    test("a password, right or wrong, is never shown", async () => {
      expect(
        (await failureOf(open(Object.assign(new URL(url!), { password: encodeURIComponent(SECRET) }).href))).message,
      ).toMatch(/password/);
      const { password } = new URL(url!);
      const db = await opened(url!);
      const table = await db.upload("shown", dataFrame({ x: [1] }));
      for (const object of [db, table, table.groupBy("x")])
        expect(
          `${inspect(object, { showHidden: true, customInspect: false, depth: 9 })}${object}${JSON.stringify(object)}`,
        ).not.toContain(password);
      await failureOf(db.query(`SELECT * FROM "${password}"`), password);
    });

    test("a connection that drops in the middle of the rows gives none of them", async () => {
      const budget = { bytes: Infinity };
      const table = await (
        await opened(await fragileRoute(url!, budget))
      ).upload("many", dataFrame({ x: new Float64Array(50_000).fill(0.125) }));
      budget.bytes = 100_000;
      await expect(table.collect()).rejects.toThrow(/connection was lost/);
    });

    test("a query that fails after many rows gives none of them", async () => {
      await expect((await opened(url!)).query(failsLate)).rejects.toThrow(/division by zero/i);
    });

    test("a signal stops the query on the server", async () => {
      const [db, watcher] = [await opened(url!), await opened(url!)];
      const isRunning = async () =>
        (await watcher.query(running))
          .col("query")
          .toArray()
          .some((query) => query.includes("slow_query"));
      const controller = new AbortController();
      const query = db.query(slow, { signal: controller.signal }).catch((error) => error);
      await vi.waitUntil(isRunning, { timeout: 30_000 });
      controller.abort();
      expect(await query).toBe(controller.signal.reason);
      await vi.waitUntil(async () => !(await isRunning()), { timeout: 30_000 });
      expect((await db.query("SELECT 1 AS one")).row(0)).toEqual({ one: 1 });
    });
  });
});

test.runIf(SHARD_URLS)("a shard that is down is an error, even where the account would skip it", async () => {
  const db = await clickhouse({ url: SHARD_URLS![0]!, settings: { skip_unavailable_shards: 1 } });
  onTestFinished(() => db.close());
  const frame = dataFrame({ x: [1, 2, 3, 4] });
  const whole = await distributed(frame);
  expect((await (await db.table(`${whole}_part`)).count().collect()).row(0)).toEqual({ count: 2 });
  const table = await db.table(await distributed(frame, "one_down"));
  for (const result of [
    () => table.collect(),
    () => table.summarize(() => ({ n: count() })).collect(),
    () => table.lm("x ~ 1"),
  ])
    await expect(result()).rejects.toThrow(/All connection tries failed/);
});

describe("DuckDB", () => {
  test("a signal stops a query, or keeps it from starting", async () => {
    const db = await duckdb(":memory:", { settings: { threads: 1 } });
    await db.query("CREATE VIEW endless AS SELECT CAST(hash(range) % 7 AS INTEGER) AS x FROM range(1000000000000000)");
    const total = (await db.table("endless")).summarize((c) => ({ x: c.x.sum() }));
    await expect(total.collect({ signal: AbortSignal.timeout(50) })).rejects.toThrow(/timeout/);
    await expect(db.query("DROP VIEW endless", { signal: AbortSignal.abort("no") })).rejects.toBe("no");
    expect((await (await db.table("endless")).head(2).collect()).nrow).toBe(2);
    await expect(db.query("FROM endless", { maxRows: 5 })).rejects.toThrow(/more than 5 rows/);
    await db.close();
  });

  test("closing waits for what was asked, and refuses the rest", async () => {
    const db = await duckdb();
    const [answer] = await Promise.all([db.query("SELECT 1 AS a, 2 AS a"), db.close(), db.close()]);
    expect(answer.row(0)).toEqual({ a: 1, a_1: 2 });
    await expect(db.query("SELECT 1")).rejects.toThrow(/closed/);
  });
});

test("an absent client is named, with the command to install it", async () => {
  await expect(loadClient("not-installed-client", "DuckDB")).rejects.toThrow(/npm install not-installed-client/);
});
