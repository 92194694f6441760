import { column, dataFrame } from "@ogive/data-frame";
import { DuckDBInstance } from "@duckdb/node-api";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { encodeData, readData, type DataReadOptions, type Progress, type Source } from "../../src/index.ts";
import { scratchFolder, typed, warningLog } from "../any-format/samples.ts";

const scratch = scratchFolder();
let folders = 0;

function folderOf(files: Record<string, string | Uint8Array>, name = `folder ${folders++}`): string {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(scratch(`${name}/${file}`)), { recursive: true });
    writeFileSync(scratch(`${name}/${file}`), content);
  }
  return scratch(name);
}

async function read(source: Source | Source[], options: DataReadOptions = {}) {
  const { codes, onWarning } = warningLog();
  return { ...typed(await readData(source, { ...options, onWarning })), warned: codes() };
}

const THREE = { "b.csv": "n\n2\n3\n", "a.csv": "n\n1\n", "sub/c.csv.gz": gzipSync("n\n4.5\n") };

describe("which files are read", () => {
  test("a folder gives its tables at any depth, in the order of their paths", async () => {
    const litter = { _SUCCESS: "", ".a.csv.crc": "x", "README.txt": "Hello", "~$a.xlsx": "x", ".git/d.csv": "n\n9\n" };
    const folder = folderOf({ ...THREE, ...litter });
    for (const source of [folder, `${folder}/`, pathToFileURL(folder)])
      expect(await read(source)).toEqual({ n: ["float64", 1, 2, 3, 4.5], warned: [] });
  });

  test("a glob gives what it matches, and a list keeps its order", async () => {
    const folder = folderOf(THREE, "data [old] (2)");
    expect((await read(`${folder}/*.csv`)).n).toEqual(["integer", 1, 2, 3]);
    expect((await read(`${folder}/**/{a,c}.*`)).n).toEqual(["float64", 1, 4.5]);
    expect((await read([`${folder}/sub`, new Blob(["n\n7\n"]), `${folder}/[ab].csv`])).n).toEqual([
      "float64",
      4.5,
      7,
      1,
      2,
      3,
    ]);
    await expect(readData(`${folder}/*.tsv`)).rejects.toThrow("No file matches");
    await expect(readData([])).rejects.toThrow("list is empty");
  });

  test("a path that exists is never a glob, and nor is a number in brackets", async () => {
    const folder = folderOf({
      "t[12].csv": "n\n0\n",
      "t1.csv": "n\n1\n",
      "u[1] (a).csv": "n\n2\n",
      "u1 a.csv": "n\n3\n",
    });
    expect((await read(`${folder}/t[12].csv`)).n).toEqual(["integer", 0]);
    expect((await read(`${folder}/u[1] (a).*`)).n).toEqual(["integer", 2]);
    await expect(readData(`${folder}/t[1].csv`)).rejects.toThrow("No file matches");
  });

  test("a folder of several formats needs a choice, and files of none are named", async () => {
    const folder = folderOf({ "a.csv": "n\n1\n", "b.json": '[{"n":2}]', "part-0": "n\n3\n" });
    await expect(readData(folder)).rejects.toThrow("several formats: csv, json");
    expect(await read(folder, { format: "json" })).toEqual({ n: ["integer", 2], warned: ["skipped-files"] });
    expect((await read(folderOf({ "part-0": "n\n3\n", "part-1": "n\n4\n" }))).n).toEqual(["integer", 3, 4]);
    await expect(readData(folderOf({ "README.md": "Hello" }))).rejects.toThrow("holds no table");
    await expect(readData(folderOf({ "a.csv": "n\n1\n", "_delta_log/0.json": "{}" }))).rejects.toThrow("Delta table");
  });

  test("limit and progress count all the files, and a fault names its own", async () => {
    const folder = folderOf({ "a.csv": "n\n1\n", "b.csv": "n\n2\n3\n", "c.csv": "n,m\n4,5\n6,7,8\n" });
    const steps: Progress[] = [];
    expect((await read(folder, { limit: 2, onProgress: (step) => steps.push(step) })).n).toEqual(["integer", 1, 2]);
    expect(steps).toEqual([4, 10].map((bytesRead) => ({ bytesRead, totalBytes: 24 })));
    expect((await readData(folder, { limit: 0 })).names).toEqual(["n"]);
    await expect(readData(folder)).rejects.toThrow("c.csv, line 3");
  });
});

describe("how their columns are matched", () => {
  const both = (a: string, b: string, options?: DataReadOptions) => read([new Blob([a]), new Blob([b])], options);

  test("by name, with a warning if a file lacks one", async () => {
    expect(await both("a,b\n1,x\n", "c,a\ntrue,2\n")).toEqual({
      a: ["integer", 1, 2],
      b: ["string", "x", null],
      c: ["boolean", null, true],
      warned: ["absent-columns"],
    });
  });

  test("a file with no rows or no values has no say in a type", async () => {
    expect(await both("a,b\n", "a,b\n2020-01-02,1\n")).toMatchObject({
      a: ["date", new Date("2020-01-02")],
      warned: [],
    });
    expect((await both("a,b\n,1\n", "a,b\ntrue,2\n")).a).toEqual(["boolean", null, true]);
  });

  test("numbers beside text stay as they were written", async () => {
    expect(await both("id\n1.50\n", "id\n007\n")).toEqual({ id: ["string", "1.50", "007"], warned: ["mixed-types"] });
    expect((await both("id\n9007199254740993\n", "id\n0.5\n")).id).toEqual(["string", "9007199254740993", "0.5"]);
    const streams = ["id\n1.50\n", "id\nx\n"].map((text) => Readable.from([text]));
    await expect(readData(streams)).rejects.toThrow('"id" is float64 in source 0 and string in source 1');
  });

  test("a decimal mark that one file leaves to its delimiter must not be disproved by another", async () => {
    const [commas, open] = ['k,v\na,"0,25"\n', 'k,v\nb,"1,234"\n'];
    await expect(both(commas, open)).rejects.toThrow('"v" has the decimal mark "," in one file');
    await expect(both(open, commas, { types: { v: "float64" } })).rejects.toThrow("Pass decimal");
    await expect(both("v\tw\n1.234\t1\n", "v\tw\n7\t0,5\n")).rejects.toThrow("Pass decimal");
    expect((await both(commas, open, { decimal: "," })).v).toEqual(["float64", 0.25, 1.234]);
    expect((await both("k;v\na;0,25\n", "k,v\nb,1.234\n")).v).toEqual(["float64", 0.25, 1.234]);
    expect((await both("k,v\na,0.25\n", "k,v\nb,1.234\n")).v).toEqual(["float64", 0.25, 1.234]);
  });

  test("a day among times starts at midnight in the zone, as it does in one file", async () => {
    const options = { timeZone: "Europe/Paris" };
    const whole = await read(new Blob(["t\n2024-07-01\n2024-07-02 10:00\n"]), options);
    expect(whole.t).toEqual(["datetime", new Date("2024-06-30T22:00Z"), new Date("2024-07-02T08:00Z")]);
    expect(await both("t\n2024-07-01\n", "t\n2024-07-02 10:00\n", options)).toEqual(whole);
  });

  test("a column that is another question in each file gets a warning", async () => {
    const [age, rooms] = ["Q1\nHow old are you?\n30\n", "Q1\nHow many rooms?\n3\n"];
    expect((await both(age, rooms, { labelsRow: true })).warned).toContain("unlike-labels");
    expect((await both(age, age, { labelsRow: true })).warned).not.toContain("unlike-labels");
  });

  test("what is in doubt is an error", async () => {
    const stored = (values: ReturnType<typeof column>) => encodeData(dataFrame({ g: values }), "parquet");
    const files = await Promise.all([column(["a"], { levels: ["a"] }), column([1])].map(stored));
    await expect(readData(files)).rejects.toThrow('"g" is integer in source 1 and categorical in source 0');
    await expect(both("s\n12%\n", "s\n0.12\n", { amounts: true })).rejects.toThrow("different scales");
    await expect(both("s\n$12\n", "s\n€12\n", { amounts: true })).rejects.toThrow(/\$.*€/);
    await expect(both("country,n\nNA,1\nZA,2\nBW,3\n", "country,n\nNA,4\n")).rejects.toThrow("Namibia");
  });
});

describe("columns from the paths", () => {
  const PARTS = { "year=2023/zip=007/a.csv": "v\n1\n2\n", "year=2024/zip=a%2Fb/a.csv": "v\n3\n" };

  test("partitions are typed only where nothing is lost, and a read without them says so", async () => {
    const folder = folderOf(PARTS);
    expect(await read(folder, { partitions: true })).toEqual({
      v: ["integer", 1, 2, 3],
      year: ["integer", 2023, 2023, 2024],
      zip: ["string", "007", "007", "a/b"],
      warned: [],
    });
    expect(await read(folder)).toEqual({ v: ["integer", 1, 2, 3], warned: ["partitions"] });
    expect((await read(folder, { partitions: false })).warned).toEqual([]);
  });

  test("columns, types and schema reach them", async () => {
    const folder = folderOf(PARTS);
    expect((await readData(folder, { partitions: true, columns: ["year", "v"] })).names).toEqual(["year", "v"]);
    expect((await read(folder, { partitions: true, types: { year: "string" } })).year).toEqual([
      "string",
      "2023",
      "2023",
      "2024",
    ]);
    const frame = await readData(folder, { partitions: true, schema: { year: "float64" }, fileColumn: "file" });
    expect(frame.row(2)).toEqual({ year: 2024, file: `${folder}/year=2024/zip=a%2Fb/a.csv` });
  });

  test("they never replace a file's own values", async () => {
    expect((await read(folderOf({ "y=1/a.csv": "y,v\n1,2\n" }), { partitions: true })).y).toEqual(["integer", 1]);
    await expect(readData(folderOf({ "y=1/a.csv": "y,v\n2,2\n" }), { partitions: true })).rejects.toThrow(
      "differs from its folder",
    );
    await expect(readData(folderOf(THREE), { fileColumn: "n" })).rejects.toThrow("Choose another fileColumn");
  });

  test("DuckDB's partitions come back as they were", async () => {
    const db = await (await DuckDBInstance.create()).connect();
    const rows = "(VALUES (DATE '2020-01-02', 'Málaga = x/y', 1), (NULL, 'Oslo', 2)) t(day, city, v)";
    await db.run(`COPY (FROM ${rows}) TO '${scratch("duck")}' (FORMAT parquet, PARTITION_BY (day, city))`);
    db.closeSync();
    expect((await readData(scratch("duck"), { partitions: true })).toRows()).toEqual([
      { v: 1, day: new Date("2020-01-02"), city: "Málaga = x/y" },
      { v: 2, day: null, city: "Oslo" },
    ]);
  });
});
