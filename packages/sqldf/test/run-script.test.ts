import { column, dataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as browser from "../src/engine/browser.ts";
import * as node from "../src/engine/node.ts";
import { runScript, type SqlOptions, type SqlTables } from "../src/run-script.ts";
import { described, everyType } from "./every-type.ts";

const pets = dataFrame({ id: [1, 2, 3, 4], kind: ["cat", "dog", "cat", null], kg: [4, 30.5, 5, null] });
const owners = dataFrame({ id: [1, 3, 9], "Owner.Name": ["Ann", "Bo", "Cy"] });

describe.each([
  ["native", node.openDatabase],
  ["WebAssembly", browser.openDatabase],
])("the %s engine", (_, open) => {
  const sql = (text: string, tables: SqlTables = { pets, owners }, options: SqlOptions = {}) =>
    runScript(open, text, tables, options);
  const columns = async (...given: Parameters<typeof sql>) => (await sql(...given)).toColumns();

  test("groups, and takes missing for NULL", async () => {
    expect(await columns("select kind, avg(kg) as kg, count(kg) as n from pets group by kind order by kind")).toEqual({
      kind: [null, "cat", "dog"],
      kg: [null, 4.5, 30.5],
      n: [0, 2, 1],
    });
  });

  test("joins, and numbers a repeated name", async () => {
    expect(
      await columns('select p.id, o.id, "Owner.Name" from PETS p left join owners o on p.id = o.id where p.id < 3'),
    ).toEqual({
      id: [1, 2],
      id_1: [1, null],
      "Owner.Name": ["Ann", null],
    });
  });

  test.each([
    "select * from t",
    "with a as (select * from t), b as (select * from a) select * from b",
    "select t.* from t left join (select 1) on 0 order by t.rowid; -- the end",
    "select * from (select * from t limit ?)",
  ])("gives back every type, level, unit and label: %s", async (text) => {
    const result = await sql(text, { t: everyType() }, { params: text.includes("?") ? [5] : [] });
    expect(described(result)).toEqual(described(everyType()));
  });

  test("keeps types through aliases and in an empty result", async () => {
    const result = await sql("select day as d, flag as f, size as s from t where 0", { t: everyType() });
    expect(result.names.map((name) => result.col(name).type)).toEqual(["date", "boolean", "categorical"]);
    expect(result.col("s").levels).toEqual(["S", "M", "L"]);
  });

  test("lets the values overrule a column's origin in a union", async () => {
    const t = everyType();
    expect(await columns("select flag from t union all select 7", { t })).toEqual({ flag: [1, null, 0, 7] });
    expect((await sql("select size from t union all select 'XL'", { t })).col("size").levels).toEqual([
      "S",
      "M",
      "L",
      "XL",
    ]);
    expect((await sql("select real from t union all select single from t", { t })).col("real").unit).toBeNull();
  });

  test("types an expression by its values, or as asked", async () => {
    const text = "select count(*) n, avg(whole > 1) share, min(big) big, max(day) last, null none from t";
    const result = await sql(text, { t: everyType() }, { types: { last: "date" } });
    expect(result.names.map((name) => result.col(name).type)).toEqual([
      "integer",
      "float64",
      "bigint",
      "date",
      "float64",
    ]);
    expect(result.row(0)).toEqual({ n: 3, share: 0.5, big: -(2n ** 63n), last: new Date("2020-01-02"), none: null });
  });

  test("warns of a column that mixes numbers and text", async () => {
    const codes: string[] = [];
    expect(await columns("select 1 a union all select 'x'", {}, { onWarning: ({ code }) => codes.push(code) })).toEqual(
      { a: ["1", "x"] },
    );
    expect(codes).toEqual(["mixed-types"]);
  });

  test("has the sample variance, the standard deviation and the median", async () => {
    // The squared deviations of 2, 4, 4, 4, 5, 5, 7, 9 add up to 32.
    const t = dataFrame({
      g: [..."aaaaaaaaa", "b", "c"],
      x: [2, 4, 4, 4, 5, 5, 7, 9, null, 1, null].map((x) => x && x + 1e9),
    });
    expect(await columns("select variance(x) v, sd(x) s, median(x) m from t group by g", { t })).toEqual({
      v: [32 / 7, null, null],
      s: [Math.sqrt(32 / 7), null, null],
      m: [1e9 + 4.5, 1e9 + 1, null],
    });
    expect(await columns("select median(x) m from t where 0", { t })).toEqual({ m: [null] });
    await expect(sql("select sd(g) from t", { t })).rejects.toThrow("sd() takes numbers");
  });

  test("binds parameters by position, by number, by name and in lists", async () => {
    const ids = async (where: string, params: SqlOptions["params"]) =>
      (await columns(`select id from pets where ${where}`, { pets }, { params })).id;
    expect(await ids("kind = ? and kg > ? /* ? */ and '?' <> ''", ["cat", 4])).toEqual([3]);
    expect(await ids("id = ?2 or id = ?1 + ?2", [1, 2])).toEqual([2, 3]);
    expect(await ids("kg > :least and id < :least", { least: 4 })).toEqual([2, 3]);
    expect(await ids("id in (?) and id not in (?)", [[1, 4], []])).toEqual([1, 4]);
    expect(await ids("kind is ?", [null])).toEqual([4]);
    expect(await ids("kind = ?", ["x' or 1 --"])).toEqual([]);
    await expect(ids("id = ?", [])).rejects.toThrow("takes 1 parameter, but params has 0");
    await expect(ids("id = :least", { lest: 1 })).rejects.toThrow('Did you mean "lest"?');
  });

  test("compares big integers exactly", async () => {
    const t = dataFrame({ id: [2n ** 53n, 2n ** 53n + 1n] });
    expect(await columns("select id, id + 2 as next from t where id = ?", { t }, { params: [2n ** 53n + 1n] })).toEqual(
      {
        id: [2n ** 53n + 1n],
        next: [2n ** 53n + 3n],
      },
    );
  });

  test.each([
    ["day = ?", 1],
    ["day >= ?", 2],
    ["t.time = ?", 1],
    ["time > ?", 1],
    ["day is not null and ? = time", 1],
    ["time is not null and day between ?1 and ?1", 1],
    ["day is not null and time between ?1 and ?1", 1],
    ["date(t.time) = ?", 2],
    ["datetime(day) = ?", 1],
  ])("matches a Date at midnight in %s", async (where, n) => {
    const t = dataFrame({
      day: column(["2020-01-01", "2020-01-02", "2020-01-03"], { type: "date" }),
      time: column(["2020-01-01 23:00", "2020-01-02 00:00", "2020-01-02 01:00"], { type: "datetime" }),
    });
    expect(
      await columns(`select count(*) n from t where ${where}`, { t }, { params: [new Date("2020-01-02")] }),
    ).toEqual({ n: [n] });
  });

  test("runs several statements without changing the frame", async () => {
    const script =
      "update pets set kg = kg * ? where kind = ';' or id = 1; delete from pets where id > ?; select kg from pets;";
    expect(await columns(script, { pets }, { params: [10, 2] })).toEqual({ kg: [40, 30.5] });
    expect(pets.col("kg").get(0)).toBe(4);
  });

  test("sees columns that a query uses without naming them", async () => {
    expect(await columns("select count(*) n from pets natural join owners")).toEqual({ n: [2] });
    expect(await columns("select (3, 'Bo') in owners as found")).toEqual({ found: [1] });
    expect(await columns("select count(*) * 2 n from pets")).toEqual({ n: [8] });
  });

  test("keeps any name and any text as data", async () => {
    const text = fc.string({ unit: fc.constantFrom(..."\"'`[];-/*?:\\ a\né") });
    await fc.assert(
      fc.asyncProperty(text, text, text, async (table, name, value) => {
        const result = await sql(
          `select * from "${table.replaceAll('"', '""')}"`,
          new Map([[table, dataFrame(new Map([[name, [value]]]))]]),
        );
        expect([result.names, result.col(name).toArray()]).toEqual([[name], [value]]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test("takes more rows than one statement carries", async () => {
    const t = dataFrame({
      a: Array.from({ length: 1001 }, (_, i) => i),
      b: Array.from({ length: 1001 }, (_, i) => `${i}`),
    });
    expect((await sql("select * from t", { t })).equals(t)).toBe(true);
  });

  test.each([
    ["select knd from pets", 'no such column: knd. Did you mean "kind"?'],
    ['select "knd" from pets', 'no such column: knd. Did you mean "kind"?'],
    ["select Owner.Name from owners", 'Did you mean "Owner.Name", in double quotes?'],
    ["select * from pet", 'no such table: pet. Did you mean "pets"?'],
    ["selec 1", "syntax error"],
    [" -- nothing", "The query is empty."],
  ])("explains the fault in %s", async (text, message) => {
    await expect(sql(text)).rejects.toThrow(message);
  });

  test("refuses what SQLite could not hold", async () => {
    await expect(sql("select * from t", { t: dataFrame({ a: [1], A: [2] }) })).rejects.toThrow('"a" and "A" clash');
    await expect(sql("select * from t", { t: dataFrame({ a: ["x\0y"] }) })).rejects.toThrow("NUL character");
    await expect(sql("select 1", { t: [] as never })).rejects.toThrow("must be a data frame");
    await expect(sql("select 1", {}, { param: [] } as never)).rejects.toThrow("params");
  });
});
