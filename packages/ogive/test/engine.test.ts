import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromJSON } from "../src/index.ts";
import { sandbox } from "./processes.ts";

const SALES = "shop,units,price,day\na,1,1.5,2024-01-31\nb,2,NA,2024-02-01\na,4,3.25,\n,8,0.5,2024-02-01\n";
const DUCKDB = ["--engine", "duckdb"];

test("summary prints what it does in memory", () => {
  const { run } = sandbox({ "sales.csv": SALES });
  const words = ["summary", "sales.csv", "--by", "shop"];
  expect(run([...words, ...DUCKDB])).toMatchObject({ status: 0, stderr: "", stdout: run(words).stdout });
});

test("the flags that settle a CSV file reach DuckDB", () => {
  const { run } = sandbox({ "days.csv": "day,n\n03/04/45,1\n05/04/45,2\nTotal,9\n" });
  const flags = ["--date-order", "dmy", "--century-start", "1930", "--footer", "1", "--json", ...DUCKDB];
  const { stdout } = run(["sql", "select min(day) as first, sum(n) as n from days", "days.csv", ...flags]);
  expect(fromJSON(stdout).toRows()).toEqual([{ first: new Date("1945-04-03"), n: 3 }]);
});

test("a real folder with = in its name does not name a table", () => {
  const { run, path } = sandbox();
  for (const [n, folder] of ["high", "dose=high"].entries()) {
    mkdirSync(path(folder));
    writeFileSync(path(`${folder}/a.csv`), `n\n${n}\n`);
  }
  expect(run(["sql", "from dose_high", "dose=high/*.csv", "--json", ...DUCKDB]).stdout).toMatch(/\[\s*1\s*\]/);
});

test("summary and sql take a glob of Parquet files, and leave nothing behind", () => {
  const { run, path } = sandbox();
  mkdirSync(path("data"));
  const copy = (part) =>
    `copy (select range as x from range(${part * 500}, ${part * 500 + 500})) to 'data/${part}.parquet'`;
  expect(run(["sql", `${copy(0)}; ${copy(1)}`, ...DUCKDB]).stderr).toBe("");
  const { stdout } = run(["summary", "data/*.parquet", "--json", "--memory-limit", "200MB", ...DUCKDB]);
  expect(JSON.parse(stdout)).toMatchObject({
    rows: 1000,
    variables: [{ name: "x", mean: 499.5, p25: 249.75, max: 999 }],
  });
  const total = run(["sql", "select sum(x) as total from data", "data/*.parquet", "--json", ...DUCKDB]);
  expect(fromJSON(total.stdout).toRows()).toEqual([{ total: 499_500 }]);
  expect(readdirSync(path("."))).toEqual(["data"]);
});

test.each([
  [["summary", "none/*.parquet", ...DUCKDB], /No file matches/],
  [["summary", "sales.csv", "--max-depth", "3", ...DUCKDB], /does not take --max-depth/],
  [["summary", "sales.csv", "--memory-limit", "1GB"], /needs --engine duckdb/],
  [["sql", "from sales", "sales.csv", "--max-rows", "3", ...DUCKDB], /more than 3 rows.*--max-rows/],
  [["sql", "select nothing from sales", "sales.csv", ...DUCKDB], /"nothing" not found/],
])("%j is one clear line", (words, message) => {
  const { status, stdout, stderr } = sandbox({ "sales.csv": SALES }).run(words);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^ogive: .*\n$/);
  expect(stderr).toMatch(message);
});
