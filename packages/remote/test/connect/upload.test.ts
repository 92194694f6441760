import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { onEachEngine } from "../engines.ts";

const frameOf = (...x: number[]) => dataFrame({ x });

onEachEngine((engine) => {
  const hasTransactions = /DuckDB|PostgreSQL/.test(engine.name);
  const values = async (table: string) => (await engine.db.query(`SELECT x FROM ${table}`)).col("x").toArray();

  test("a name with a dot is schema.table if there is such a schema", async () => {
    const { db } = engine;
    await db.query(`CREATE ${hasTransactions ? "SCHEMA" : "DATABASE"} depot`);
    await db.upload("depot.stock", frameOf(1));
    await db.upload("depot.stock", frameOf(2), { ifExists: "replace" });
    expect(await values("depot.stock")).toEqual([2]);
    await db.upload("stock.2024", frameOf(3));
    expect((await (await db.table(["stock.2024"])).collect()).row(0)).toEqual({ x: 3 });
  });

  describe.runIf(hasTransactions)("with transactions", () => {
    test("a temporary table of the same name is left alone", async () => {
      const { db } = engine;
      await db.query("CREATE TEMPORARY TABLE shadowed AS SELECT 1 AS x");
      for (const ifExists of ["error", "replace"])
        expect((await (await db.upload("shadowed", frameOf(2), { ifExists })).collect()).toRows()).toEqual([{ x: 2 }]);
      expect((await (await db.table("shadowed")).collect()).toRows()).toEqual([{ x: 1 }]);
    });

    test("the caller's transaction decides whether an upload lasts", async () => {
      const { db } = engine;
      await db.upload("ledger", frameOf(1));
      await db.query("BEGIN; INSERT INTO ledger (x) VALUES (2)");
      await db.upload("undone", frameOf(3));
      await db.upload("ledger", frameOf(4), { ifExists: "replace" });
      expect(await values("ledger")).toEqual([4]);
      await db.query("ROLLBACK");
      expect(await values("ledger")).toEqual([1]);
      await expect(db.table("undone")).rejects.toThrow(/does not exist/);
      await db.query("BEGIN");
      await db.upload("ledger", frameOf(5), { ifExists: "replace" });
      await db.query("COMMIT");
      expect(await values("ledger")).toEqual([5]);
    });

    test("an upload that fails leaves the caller's transaction as it was", async () => {
      const { db } = engine;
      await db.query("BEGIN; CREATE TABLE pending AS SELECT 1 AS x");
      await expect(db.upload("pending", frameOf(2))).rejects.toThrow(/already exists/);
      const many = dataFrame({ x: new Float64Array(2_000_000) });
      const options = { ifExists: "replace", signal: AbortSignal.timeout(50) };
      await expect(db.upload("pending", many, options)).rejects.toThrow(/timeout/);
      await db.query("COMMIT");
      expect(await values("pending")).toEqual([1]);
      const spare = "SELECT * FROM information_schema.tables WHERE table_name LIKE 'ogive_new%'";
      expect((await db.query(spare)).nrow).toBe(0);
    });
  });

  test.runIf(engine.name === "DuckDB")("an attached database takes an upload, and keeps its notes", async () => {
    const { db } = engine;
    await db.query("ATTACH ':memory:' AS annex; CREATE SCHEMA annex.inner_room");
    const frame = dataFrame({ x: ["b", "a"] }).mutate((c) => ({ x: c.x.cast("categorical", { levels: ["b", "a"] }) }));
    for (const name of ["annex.one", ["annex", "two"], "annex.inner_room.three"]) {
      await db.upload(name, frame);
      expect((await (await db.table(name)).collect()).col("x").levels).toEqual(["b", "a"]);
      expect(await values([name].flat().join("."))).toEqual(["b", "a"]);
    }
  });
});
