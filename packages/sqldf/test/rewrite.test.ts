import { dataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as browser from "../src/engine/browser.ts";
import * as node from "../src/engine/node.ts";
import { runScript } from "../src/run-script.ts";

const log = dataFrame(
  {
    day: ["2019-12-31", "2020-01-02"],
    end: ["2020-01-30", "2020-01-03"],
    at: ["2020-01-02T00:00Z", "2020-01-02T10:00:00.000250Z"],
    text: ["2020-01-02T00:00Z", "x"],
    digits: ["12", " 1.5e1"],
    json: ['{"a": 3}', '{"a": 4}'],
    n: [7, 2],
    ok: [true, false],
  },
  { types: { day: "date", end: "date", at: "datetime" } },
);
const other = dataFrame({ day: ["2020-01-02T00:00Z"], end: [5] }, { types: { day: "datetime" } });

describe.each([
  ["native", node.openDatabase],
  ["WebAssembly", browser.openDatabase],
])("the %s engine", (_, open) => {
  const run = (sql, ...params) => runScript(open, sql, sql.includes("other") ? { log, other } : { log }, { params });
  const values = async (sql, ...params) => Object.values((await run(sql, ...params)).toColumns())[0];
  const count = async (condition, ...params) => (await run(`select 1 from log where ${condition}`, ...params)).nrow;

  test.each([
    ["sum(ok) / count(*)", [0.5]],
    ["n / 2", [3.5, 1]],
    ["n/-2/2", [-1.75, -0.5]],
    ["1 + n % 4 / 2", [2.5, 2]],
    ["cast(n / 2 as integer)", [3, 1]],
    ["n / 0", [null, null]],
    ["n % 4", [3, 2]],
    ["n / 2 % 2", [1.5, 1]],
    ["10 - n * 1.5 % -4 % 2", [9.5, 9]],
    ["-n % 2.5", [-2, -2]],
    ["n % null", [null, null]],
    ["9007199254740993 % n", [5, 1]],
    ["n /* / */ * 1e-1 * 10 + .5 + 0x10 + length(x'2f' || '/')", [25.5, 20.5]],
    ["digits + 1", [13, 16]],
    ["avg(digits)", [13.5]],
    ["json ->> '$.a' * 2", [6, 8]],
    ["1 + json -> 'a'", [4, 5]],
    ["substr(day, 1, 4) + 0", [2019, 2020]],
    ["cast(text as real) + 1", [2021, 1]],
    ["julianday(end) - julianday(day)", [30, 1]],
    ["(day < end) + (n in (1, 2)) * 2", [1, 3]],
    ["exists (select 1) * n % 4", [3, 2]],
    ["n not like 9 % 7", [1, 0]],
    ["n in (7, 8) + 1", [2, 1]],
    ["case when ok then n else -n end * 2", [14, -4]],
    ["sum(n) filter (where ok) over () / 2", [3.5, 3.5]],
    ["(select end from other) - 1", [4, 4]],
  ])("gives %s its arithmetic value, under the name as typed", async (expression, expected) => {
    expect((await run(`select ${expression} from log`)).toColumns()).toEqual({ [expression]: expected });
  });

  test.each([
    ["select day - 1 from (select julianday(day) - julianday('2019-12-30') as day from log)", [0, 2]],
    ["select n from log l where -n < 0 order by -n limit 5 offset -1", [7, 2]],
    ["select l.n * 2, l.* from log l where not -l.n = 0 group by -n", [14, 4]],
    [
      "with recursive r(i) as (values (1) union all select i + 1 from r where i < 3) select i / 2 from r",
      [0.5, 1, 1.5],
    ],
    ["select n from log order by n limit 3 / 2 offset (select (count(*) + 1) / 2 from log)", [7]],
    ["select n from log order by n limit 1 / 2, 3 / 2", [2]],
    ["with s(day) as (select n from log) select day from s where day > 3", [7]],
    ["update log set day = at, n = 1; select '' || day from log where n = 1 limit 1", ["2020-01-02"]],
    ["update log set at = day; select n from log where at = '2020-01-02T00:00'", [2]],
    [
      "create table u (a, b); insert into u values (1, 2); update u set a = 3, b = '2020-01-02T05:00'; select b from u",
      ["2020-01-02T05:00"],
    ],
    ["update log set n = n / 2; select n from log", [3.5, 1]],
    [
      "create table u (a default -1, b as (a / 2), check (a - 1 < 9)); insert into u default values; select b from u",
      [-0.5],
    ],
  ])("runs %s", async (sql, expected) => {
    expect(await values(sql)).toEqual(expected);
  });

  test.each([
    "select end - day from log",
    "select log.at + 1 from log",
    "select max(day) - min(day) from log",
    "select avg(day) from log",
    "select sum(distinct (at)) from log",
    "select day - lag(day) over (order by day) from log",
    "select d * 2 from (select day d from log)",
    "select end - day as day from log",
    "with s(d) as (select day from log) select d - 1 from s",
    "with s(n) as (select day from log) select n - 1 from s",
    "with s(n) as (select * from (select day from log)) select n - 1 from s",
    "select 1 from log where date('now') - coalesce(null, 5) > 30",
    "select (select max(day) from log) - 1",
    "select case when ok then end else day end - 1 from log",
    "select n from log order by -day",
    "select 1 from log where day > '2020-01-05' - 7",
  ])("refuses arithmetic on a time in %s", async (sql) => {
    await expect(run(sql)).rejects.toThrow(/arithmetic needs numbers, but was given "20.*julianday/);
  });

  test("refuses arithmetic on other text", async () => {
    await expect(run("select ? + 1", "1,234")).rejects.toThrow(/given "1,234".*cast/);
  });

  test.each([
    ["day >= '2020'", 1],
    ["day < '2020-01'", 1],
    ["day = '2020-01-02'", 1],
    ["day in ('2020-01-02 00:00:00', '2019-12-31T01:00+01:00')", 2],
    ["day < '2020-01-02T00:00:01'", 2],
    ["at <= '2020-01-02T05:00:00Z'", 1],
    ["at >= '2020-01-02T11:00+01:00'", 1],
    ["at = '2020-01-02T10:00:00.00025'", 1],
    ["at > '2020-01-02 10:00:00.0003'", 0],
    ["'2020-01-02' = log.at", 1],
    ["'2020-01-02' >= at", 1],
    ["at is not '2020-01-02'", 1],
    ["at not between '2020-01-01' and '2020-01-02'", 1],
    ["'2020-01-02T05:00' between at and end", 1],
    ["case at when '2020-01-02' then 1 end", 1],
    ["at <= datetime('2020-01-02T05:00Z')", 1],
    ["date(at) = '2020-01-02T00:00'", 2],
    ["(select max(at) from log) > '2020-01-02T05:00'", 2],
    ["coalesce(at, day) <= '2020-01-02'", 1],
    ["at <= date('2020-01-02')", 1],
    ["end >= at", 2],
    ["'2020-01-02T05:00' between at and coalesce(end, at)", 1],
    ["date(at) = at", 1],
    ["exists (select 1 from other o where o.day = log.day)", 1],
    ["n in (select n from (select n, at as t from log) where t < '2020-01-02T05:00')", 1],
    ["at in (select day from log)", 1],
    ["day not in (select at from log where n % 4 = 3)", 1],
    ["day in (select l.at from log l where l.n > log.n)", 1],
    ["day in (with s as (select at from log) select * from s)", 1],
    ["(n, day) in (select n, day from log)", 2],
    ["at <= (select max(day) as last from log)", 1],
    ["at = (select distinct day from log order by 1 desc limit 1)", 1],
    ["(at, n) = ('2020-01-02', 7)", 1],
    ["(at, n) > ('2020-01-02T05:00', 0)", 1],
    ["(at) = ('2020-01-02')", 1],
    ["coalesce(null, '2020-01-02') = at", 1],
    ["at >= '2020-01-02' || 'T05:00'", 1],
    ["at = text", 1],
    ["exists (with s(t, d) as (select at, date(at) from log) select 1 from s where t = d)", 2],
    ["exists (select 1 from (select * from other) o, (select * from log) l where o.day = l.day)", 2],
    ["ok = day < '2020-01-01'", 2],
    ["strftime('%Y', day) = 2020", 1],
    ["strftime('%m', day) between 1 and 6", 1],
    ["strftime('%m', day) = '01'", 1],
    ["text = '2020-01-02T00:00Z'", 1],
    ["text = '2020-01-02'", 0],
  ])("compares times rightly in %s", async (condition, rows) => {
    expect(await count(condition)).toBe(rows);
  });

  test("compares a time with a parameter, and keeps its microseconds", async () => {
    expect(await count("1 in (?) and at <= ? and n > ?", [1, 2], "2020-01-02T05:00Z", 0)).toBe(1);
    expect(await count("at = ?", log.col("at").get(1))).toBe(1);
    expect((await run("select at from log")).equals(log.select("at"))).toBe(true);
  });

  test.each(["day > '02/01/2020'", "day <= '2020-01'", "at = '2020'", "day > 2020-01-01", "1700000000 < at"])(
    "refuses %s, which has no whole time",
    async (condition) => {
      await expect(count(condition)).rejects.toThrow(/is a time, but is compared with.*'2024-01-31'/);
    },
  );

  test.each(["day > n", "julianday('now') - 7 < 1 or unixepoch() >= at"])("refuses the number in %s", async (sql) => {
    await expect(count(sql)).rejects.toThrow(/is a time, but is compared with the number.*julianday/);
  });

  test("refuses a cast to a time, which would give the year", async () => {
    await expect(count("cast(at as DATE) = day")).rejects.toThrow("Write date(a)");
    await expect(run("select cast(day as timestamp) from log")).rejects.toThrow("Write datetime(a)");
  });

  test("keeps every double, as a value and as a parameter", async () => {
    const doubles = fc.array(fc.double({ noNaN: true }).filter(Boolean), { minLength: 1, size: "large" });
    await fc.assert(
      fc.asyncProperty(doubles, async (x) => {
        const t = dataFrame({ x, s: x.map((value) => `'?${value}`) }, { types: { x: "float64" } });
        const result = await runScript(open, "select * from t where x in (?)", { t }, { params: [x] });
        expect(result.toColumns()).toEqual(t.toColumns());
      }),
      { seed: 1, numRuns: 50, examples: [[[1e-20, 5e-324, 2 ** -53 - 1, Infinity, -Infinity, 1e20, 2 ** 62 + 1024]]] },
    );
  });
});
