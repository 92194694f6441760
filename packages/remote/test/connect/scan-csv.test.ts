import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { dataFrame } from "@ogive/data-frame";
import { numbersOf, tableOf } from "@ogive/data-frame/internal";
import { ParseError, readCsv, writeCsv, writeData } from "@ogive/dfio";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { duckdb, type DuckDbConnection, type ScanOptions } from "../../src/index.ts";
import { awkward } from "../frames.ts";
import { contents } from "../same.ts";

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
let db: DuckDbConnection;
beforeAll(async () => void (db = await duckdb()));
afterAll(() => db.close().then(() => rmSync(folder, { recursive: true })));

function file(name: string, content: string | Uint8Array = ""): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const columnsOf = async (path: string | string[], options: ScanOptions = {}) =>
  (await (await db.scan(path, { onWarning() {}, ...options })).collect()).toColumns();

/** Compares values, types, units, warnings and errors. Says whether DuckDB reads the file itself. */
async function expectAsReadCsv(path: string, options: ScanOptions = {}): Promise<boolean> {
  let inPlace = false;
  const outcome = async (read) => {
    const warnings: string[] = [];
    try {
      const frame = await read({ ...options, onWarning: ({ code }) => warnings.push(code) });
      // Microseconds don't show in a Date.
      const times = frame.names.filter((name) => frame.col(name).type === "datetime");
      return [contents(frame), times.map((name) => [...numbersOf(tableOf(frame).columns.get(name)!)]), warnings.sort()];
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return error.message;
    }
  };
  const scanned = await outcome(async (all) => {
    const table = await db.scan(path, all);
    inPlace = table.toSql().includes("read_csv");
    return table.collect();
  });
  expect(scanned).toEqual(await outcome((all) => readCsv(path, all)));
  return inPlace;
}

describe("scan gives what readCsv gives", () => {
  test.each<[string, ScanOptions]>([
    ["t,n\n2024-07-01 09:00:00,1\n2024-10-27 02:30:00,2\n", { timeZone: "Europe/Paris" }],
    ["p,s\n$5,12%\n$6.5,7%\n", { amounts: true }],
    ["a,b\n1,2\n\nc,d\n3,4\n", {}],
    ["a,b\n1,2\n\nc,d\n3,4\n", { table: 1 }],
  ])("by a copy: %j with %j", async (text, options) =>
    expect(await expectAsReadCsv(file("t.csv", text), options)).toBe(false),
  );

  test("with a survey's labels", async () => {
    const table = await db.scan(file("t.csv", "id,Q1\nWho,How old?\n1,34\n"), { onWarning() {} });
    expect((await table.collect()).col("Q1").label).toBe("How old?");
  });

  test.each<[string, string | Uint8Array, ScanOptions?]>([
    ["letters and codes", "id,sex,code,zip\n#1,F,0x1A,007\nb,F,0x2B,012\n"],
    ["long ids", "a,b\n9007199254740993,123456789012345678901\n9007199254740992,123456789012345678902\n"],
    [
      "each plain type",
      "n,x,ok,day,at\n1,0.1,TRUE,2024-01-31,2024-01-31T10:00:00.123456Z\nNA,1e-9,false,,1969-12-31 23:59\n",
    ],
    ["quotes", 'a,b\n"x,""y""\r\nz",1\n"NA",2\nNA,3\n"",4\n'],
    ["quotes on everything", '"a","b"\n"x","1"\n"NA","NA"\n"","2"\n"y",""\n'],
    ["a title and units", "Trial 7\n\nmass;time\nkg;s\n1;2\n3;4\n"],
    ["two rows of names", "id,Score,\n,pre,post\n1,2,3\n", { headerRows: 2 }],
    ["labels", "id,Q1\nWho,How old are you?\n1,34\n"],
    ["a total under the names", "Page,Views\n,30,Grand total\n/,12\n/a,18\n"],
    ["no header", "1,2\n3,4\n"],
    ["names that DuckDB confuses", "a,A,a,_ogive_row,rowid\n1,2,3,9,5\n1,2,3,8,4\n"],
    ["a byte-order mark", "\ufeffa\tb\r\né\t1\r\n"],
    ["categories", "a,b\nz,1\nB,2\na,3\n", { types: { a: "categorical", b: "float64" } }],
    ["levels", "a,b\nz,1\na,3\n", { types: { a: { type: "categorical", levels: ["z", "m", "a"], ordered: true } } }],
  ])("in place: %s", async (_, text, options) =>
    expect(await expectAsReadCsv(file("t.csv", text), options)).toBe(true),
  );

  test.each<[string, string | Uint8Array, ScanOptions?]>([
    ["a short row", `id,v\n${"1,2\n".repeat(1000)}3\n`],
    ["notes and a total", "shop,n\na,1\nb,2\nTotal,3\n\nSource: us\n"],
    ["a total that is wrong, left out", "shop,n\na,1\nb,2\nTotal,4\n", { footer: 1 }],
    ["marks", "a;b\n1,5;1.234\n0,25;12.500\n"],
    ["thousands", 'a,b\n"6,718",1\n12,2\n'],
    ["amounts", "a,b\n$(5.00),5%\n$ -,6%\n", { types: { a: "float64", b: "float64" } }],
    ["dates", "a,b,c\n13/01/2024,5 Jan 24,2024-01-31T10:00:00.000001+05:30\n01/02/2024,6 Jan 24,2024-01-31\n"],
    ["short years", "a,b\n01/02/55,1\n", { dateOrder: "mdy", centuryStart: 1930 }],
    ["Namibia", "country,n\nNA,1\nDE,2\n"],
    ["padding and formulas", 'a,b\n x ,\'=1+1\ny,""\n'],
    ["comments", "a,b\n1,x#y\n#2,z\n", { comment: "#" }],
    ["missing numbers", "a,b\n-99.0,1\n2.5,2\n", { missing: -99 }],
    ["spaces", "a   b\n1   2\n3 4\n"],
    ["mixed line endings", "a,b\r\n1,x\n2,y\r\n3,z\r"],
    ["Windows-1250", Buffer.from("name,n\nErd\xf5s,1\n", "latin1"), { encoding: "windows-1250" }],
    ["UTF-16", Buffer.from("\ufeffa,b\né,1\n", "utf16le")],
    ["gzip under another name", gzipSync("a,b\n1,2\n")],
    ["a column called rowid", "rowid,b\n2, x\n1,y\n"],
    ["no rows", "a,b\n"],
    ["a title of two lines", '"A\ntitle"\n\na\n1\n2\n\n'],
    ["one column with gaps", "a\n1\n\n2\n\n\n"],
  ])("%s", (_, text, options) => expectAsReadCsv(file("t.csv", text), options).then(() => {}));

  test("a value that is not among the declared levels is an error", async () => {
    const types = { a: { type: "categorical", levels: ["x"] } } as const;
    await expect(db.scan(file("t.csv", `a,b\n${"x,1\n".repeat(500)}y,2\n`), { types })).rejects.toThrow(
      /"y".* not among/,
    );
  });

  test("what writeCsv wrote, gzipped", async () => {
    await writeCsv(awkward, file("awkward.csv.gz"));
    await expectAsReadCsv(join(folder, "awkward.csv.gz"));
  });

  test.each([
    [`id,v\n${"1,2\n".repeat(1000)}3,4,oops\n`, /line 1002: 3 fields/],
    [Buffer.from("name,n\nErd\xf5s,1\n", "latin1"), /line 2: .*encoding/],
    ["shop,n\na,1\nb,2\nTotal,4\n", /footer/],
  ])("the same error %#", async (text, message) => {
    const failure = await db.scan(file("t.csv", text)).catch((error) => error);
    expect(failure).toBeInstanceOf(ParseError);
    expect(failure.message).toMatch(message);
  });

  const kinds = [
    ["1", "-20", "+3", "0", "9007199254740993", "1_000", "1 000"],
    ["0.1", "-1.5e-7", "5.", ".5", "1.234", "0.1234567890123456789", "Inf", "nan", "1d2", "1e999", "7"],
    ["true", "FALSE", "True"],
    ["2024-01-31", "0001-01-01", "2024-1-5", "24-01-05", "2024/01/05"],
    ["2024-01-31T10:00", "1969-12-31 23:59:59.999999Z", "2024-01-31 10:00:00.5+00", "2024-01-31T24:00:00"],
    ["1500-01-01 00:00:00.001", "2024-01-31", "2024-01-31 10:00:00-03", "2024-01-31 1:00 pm"],
    ["x", "é y", "#z", 'a"b', 'a""b', '"a""b"', '"a,;\t"', '"a\nb"', '"a\r\nb"', "\\N", '"a\\"', "a'"],
  ];
  const odd = [
    "",
    "NA",
    '"NA"',
    '""',
    " ",
    " 7",
    '"7"',
    ' "a"',
    '"a" ',
    '"a"b',
    "'=1",
    "\u00a0x",
    "\ufeffx",
    "a\0b",
    "\r",
  ];
  const tables = fc.record({
    columns: fc.array(
      fc.constantFrom(...kinds).chain((kind) => fc.shuffledSubarray(kind, { minLength: 1, maxLength: 2 })),
      { minLength: 2, maxLength: 3 },
    ),
    odd: fc.array(fc.tuple(fc.nat(5), fc.nat(2), fc.constantFrom(...odd)), { maxLength: 2 }),
    top: fc.constantFrom("", "", "", "\n", 'A 5" title\n\n', '"A\ntitle"\n\n'),
    delimiter: fc.constantFrom(",", ";", "\t", "|"),
    newline: fc.constantFrom("\n", "\n", "\r\n", "\r"),
    end: fc.nat(2),
  });

  test("fuzz", { timeout: 600_000 }, () =>
    fc.assert(
      fc.asyncProperty(fc.noShrink(tables), async ({ columns, odd, top, delimiter, newline, end }) => {
        const rows = Array.from({ length: 6 }, (_, row) => columns.map((cells) => cells[row % cells.length]));
        for (const [row, column, cell] of odd) rows[row]![column % columns.length] = cell;
        const lines = [columns.map((_, i) => `c${i}`), ...rows].map((cells) => cells.join(delimiter));
        await expectAsReadCsv(file("t.csv", top + lines.join(newline) + newline.repeat(end)));
      }),
      process.env.FUZZ ? { numRuns: 60 * Number(process.env.FUZZ) } : { numRuns: 60, seed: 1 },
    ),
  );
});

describe("several files", () => {
  test("take the type that fits them all, in order", async () => {
    file("alike/2.csv", "x,y\n2.5,2024-01-31\n");
    file("alike/1.csv", "x,y\n1,\n");
    const table = await db.scan(join(folder, "alike/*.csv"));
    expect(table.toSql()).toContain("read_csv");
    expect((await table.collect()).toColumns()).toEqual({ x: [1, 2.5], y: [null, new Date("2024-01-31")] });
  });

  test("may differ in dialect and columns, and a column on which they differ is text as typed", async () => {
    const paths = [file("a.csv", "id,x\n1.50,1\n"), file("b.csv", "x;z;id\n0,5;3;007\n")];
    const messages: string[] = [];
    const options = { types: { z: "string" }, onWarning: ({ message }) => messages.push(message) } as const;
    expect(await columnsOf(paths, options)).toEqual({ id: ["1.50", "007"], x: [1, 0.5], z: [null, "3"] });
    expect(messages).toEqual([expect.stringMatching(/a\.csv: Column "id" stays text/)]);
    await expect(db.scan(paths, { types: { zz: "string" } })).rejects.toThrow(/No column "zz"/);
  });

  test("leave in doubt what one file would", async () => {
    const pair = (first, second) => [file("a.csv", `x,n\n${first}\n`), file("b.csv", `x,n\n${second}\n`)];
    expect((await columnsOf(pair("9007199254740993,1", "0.5,2"))).x).toEqual(["9007199254740993", "0.5"]);
    await expect(columnsOf(pair("5%,1", "0.05,2"), { types: { x: "float64" } })).rejects.toThrow("different scales");
    const countries = pair("NA,1\nNA,2", "US,3\nNA,4");
    await expect(columnsOf(countries)).rejects.toThrow("Namibia");
    expect((await columnsOf(countries, { missing: "" })).x).toEqual(["NA", "NA", "US", "NA"]);
  });

  test("follow readData on decimal marks, days among times, and labels", async () => {
    const marks = [file("a.csv", 'k,v\na,"0,25"\n'), file("b.csv", 'k,v\nb,"1,234"\n')];
    await expect(columnsOf(marks)).rejects.toThrow("Pass decimal");
    const times = [file("a.csv", "t\nDay\n2024-07-01\n"), file("b.csv", "t\nTime\n2024-07-02 10:00\n")];
    const codes: string[] = [];
    const table = await db.scan(times, {
      timeZone: "Europe/Paris",
      labelsRow: true,
      onWarning: ({ code }) => codes.push(code),
    });
    expect((await table.collect()).toColumns()).toEqual({
      t: [new Date("2024-06-30T22:00Z"), new Date("2024-07-02T08:00Z")],
    });
    expect(codes).toContain("unlike-labels");
  });

  test("must agree on units, and all be there", async () => {
    const paths = [file("a.csv", "m,t\nkg,s\n1,2\n3,4\n"), file("b.csv", "m,t\nlb,s\n1,2\n3,4\n")];
    await expect(columnsOf(paths)).rejects.toThrow(/"m".*kg.*lb/);
    await expect(columnsOf([paths[0]!, join(folder, "none.csv")])).rejects.toThrow(/No file matches .*none/);
  });
});

test("a copy keeps its order and serves a view, in a database that is read-only", async () => {
  await (await duckdb(join(folder, "x.duckdb"))).close();
  const settings = { access_mode: "read_only", preserve_insertion_order: false };
  const other = await duckdb(join(folder, "x.duckdb"), { settings });
  const rows = Array.from({ length: 300_000 }, (_, i) => i);
  const table = await other.scan(file("big.csv", `n;x\n${rows.join(";0,5\n")};0,5\n`), { view: "big" });
  expect((await table.collect()).toColumns().n.every((n, i) => n === i)).toBe(true);
  expect((await other.query("SELECT sum(x) AS x FROM big")).row(0)).toEqual({ x: 150_000 });
  await other.close();
});

test("a file that DuckDB can't read leaves the caller's transaction open", async () => {
  await db.query("BEGIN; CREATE TABLE mine AS SELECT 1 AS n");
  expect(await columnsOf(file("t.csv", "a,b\r\n1,x\n2,y\r\n"))).toEqual({ a: [1, 2], b: ["x", "y"] });
  expect((await db.query("COMMIT; FROM mine")).nrow).toBe(1);
});

test("a file is scanned as the format that writeData gives its name, or refused", async () => {
  const written = async (name: string) => (await writeData(dataFrame({ n: [1, 2] }), file(name)), join(folder, name));
  for (const name of ["t.parq", "t.pq", "t.ndjson.gz", "t.tab", "t.dat"])
    expect(await columnsOf(await written(name))).toEqual({ n: [1, 2] });
  for (const format of ["arrow", "ogive.json"])
    await expect(columnsOf(await written(`t.${format}`))).rejects.toThrow(`is named as ${format}. Use readData`);
});

describe.each(["csv", "parquet", "json"])("paths of %s files", (extension) => {
  const write = async (name: string, columns) => {
    const path = file(`${name}.${extension}`);
    await writeData(dataFrame(columns), path);
    return path;
  };

  test("a folder called dose=high is no partition", async () => {
    const path = await write("dose=high/site=a/t", { dose: ["10mg", "20mg"], n: [1, 2] });
    expect(await columnsOf(path)).toEqual({ dose: ["10mg", "20mg"], n: [1, 2] });
    await expect(columnsOf(path, { partitions: true })).rejects.toThrow(/partitions/);
  });

  test.skipIf(extension === "csv")("unless it is asked for", async () => {
    await write("year=2024/site=a/t", { site: ["a"], n: [1] });
    const found = await columnsOf(join(folder, `year=*/*/*.${extension}`), { partitions: true });
    expect(found).toEqual({ site: ["a"], n: [1], year: [2024] });
  });

  test("sales[1] is no glob, and nor is any name that exists", async () => {
    await write("run1/sales1", { n: [1] });
    await expect(columnsOf(join(folder, `run1/sales[1].${extension}`))).rejects.toThrow(/No file matches/);
    expect(await columnsOf(await write("run1/sales[1]", { n: [2] }))).toEqual({ n: [2] });
    expect(await columnsOf(await write("run1/sales?", { n: [3] }))).toEqual({ n: [3] });
    await write("run[12]/sales1", { n: [4] });
    expect(await columnsOf(join(folder, `run[12]/*.${extension}`))).toEqual({ n: [4] });
    expect(await columnsOf(join(folder, `run1/*.${extension}`))).toEqual({ n: [1, 3, 2] });
    expect(await columnsOf(join(folder, `run1/sales[0-9].${extension}`))).toEqual({ n: [1] });
  });
});

test("long ids keep their digits beside one that R wrote as 1e+05", async () => {
  const path = file("ids.csv", "id,n\n1e+05,1\n9007199254740993,2\n9007199254740992,3\n");
  expect((await columnsOf(path)).id).toEqual([100000n, 9007199254740993n, 9007199254740992n]);
});
