import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { DataFrame } from "@ogive/data-frame";
import { afterAll, beforeAll, describe } from "vitest";
import { Connection } from "../src/connect/connection.ts";
import { ClickHouseDriver } from "../src/drivers/clickhouse.ts";
import { Session } from "../src/drivers/session.ts";
import { clickhouse, duckdb, postgres, type RemoteFrame } from "../src/index.ts";

// scripts/with-servers.sh and scripts/with-chdb.sh set these. Without them, the engine is DuckDB.
export const POSTGRES_URL = process.env.OGIVE_TEST_POSTGRES;
export const POSTGRES_CERTIFICATE = process.env.OGIVE_TEST_POSTGRES_CERTIFICATE;
export const PGBOUNCER_URL = process.env.OGIVE_TEST_PGBOUNCER;
export const SHARD_URLS = process.env.OGIVE_TEST_CLICKHOUSE?.split(" ");
export const CHDB_FOLDER = process.env.OGIVE_TEST_CHDB;

export interface Engine {
  name: "DuckDB" | "PostgreSQL" | "ClickHouse shards" | "chdb";
  db: Connection;
  /** True of a ClickHouse from before window functions. */
  old: boolean;
  /** The frame as a table; on the shards, half on each behind a Distributed table. */
  load(frame: DataFrame): Promise<RemoteFrame>;
}

const escaped = (value: unknown) => String(value).replaceAll("\\", "\\\\");

/** `profile` stands for the settings of an account. */
export async function chdb(profile = {}): Promise<Connection> {
  const session = new (createRequire(join(CHDB_FOLDER!, "any.js"))("chdb").Session)();
  let applied = "";
  const transport = {
    async *send(sql, { default_format, wait_end_of_query: _, ...settings }, { body }) {
      const wanted = Object.entries({ ...profile, ...settings })
        .map(([name, value]) => `${name} = '${escaped(value)}'`)
        .join(", ");
      if (wanted !== applied) session.query(`SET ${(applied = wanted)}`);
      const file = join(session.path, "sent.bin");
      if (body) writeFileSync(file, Buffer.concat([...body]));
      try {
        yield Buffer.from(
          session.query(body ? sql.replace(" FORMAT", ` FROM INFILE '${file}' FORMAT`) : sql, default_format),
        );
      } catch (error) {
        // What a failed query had written would come before the next one's answer.
        session.query("SELECT 1");
        throw error;
      }
    },
    close: async () => session.cleanup(),
  };
  return new Connection(new Session(await ClickHouseDriver.open(transport, "chdb")));
}

const newName = () => `t_${crypto.randomUUID().replaceAll("-", "")}`;

export async function distributed(frame: DataFrame, cluster = "both"): Promise<string> {
  const name = newName();
  for (const [shard, url] of SHARD_URLS!.entries()) {
    const db = await clickhouse({ url });
    await db.upload(`${name}_all`, frame);
    await db.query(`CREATE TABLE ${name}_part AS ${name}_all`);
    await db.query(`INSERT INTO ${name}_part SELECT * FROM ${name}_all WHERE _ogive_row % 2 = ${shard}`);
    await db.query(`CREATE TABLE ${name} AS ${name}_part ENGINE = Distributed(${cluster}, default, ${name}_part)`);
    await db.close();
  }
  return name;
}

const OPENERS = {
  DuckDB: !CHDB_FOLDER && !POSTGRES_URL && (() => duckdb()),
  PostgreSQL: POSTGRES_URL && (() => postgres(POSTGRES_URL)),
  "ClickHouse shards": SHARD_URLS && (() => clickhouse({ url: SHARD_URLS[0]! })),
  chdb: CHDB_FOLDER && (() => chdb()),
};

/** Declares the same tests for each engine that there is. */
export function onEachEngine(declare: (engine: Engine) => void): void {
  for (const [name, open] of Object.entries(OPENERS)) {
    if (!open) continue;
    describe(name, () => {
      const loaded = new Map<DataFrame, RemoteFrame>();
      const engine = {
        name,
        async load(frame) {
          const { db } = engine;
          if (!loaded.has(frame))
            loaded.set(
              frame,
              await (name === "ClickHouse shards" ? db.table(await distributed(frame)) : db.upload(newName(), frame)),
            );
          return loaded.get(frame)!;
        },
      } as Engine;
      beforeAll(async () => {
        engine.db = await open();
        engine.old = /ClickHouse 1\d\./.test(String(engine.db));
      });
      afterAll(() => engine.db.close());
      declare(engine);
    });
  }
}
