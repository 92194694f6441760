import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { column, dataFrame } from "@ogive/data-frame";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { formatCsv, parseCsv, readCsv, writeCsv } from "../../src/index.ts";
import { writeFile } from "../../src/writing/write-file.ts";
import { read } from "./reading.ts";

describe("formatCsv", () => {
  test.each(["a", "é", "€", "😀", "abcde"])(
    "writes %s whole when it is the last text kept from a large file",
    (text) => {
      const lines = Array.from({ length: 70_000 }, (_, i) => `${i},name ${i}\n`).join("");
      const kept = parseCsv(`n,text\n${lines}-1,${text}\n`).tail(2);
      expect(formatCsv(kept)).toBe(`n,text\n69999,name 69999\n-1,${text}\n`);
    },
  );

  test("spells each type plainly", () => {
    const frame = dataFrame({
      n: [-2147483648, 10_000],
      x: [0.1 + 0.2, -Infinity],
      small: column([0.1, null], { type: "float32" }),
      big: [2n ** 62n, null],
      ok: [true, false],
      day: column(["0099-12-31", null], { type: "date" }),
      at: [new Date("1969-12-31T23:59:59.005Z"), new Date("2024-02-29T12:00:00Z")],
    });
    expect(formatCsv(frame).split("\n")).toEqual([
      "n,x,small,big,ok,day,at",
      "-2147483648,0.30000000000000004,0.1,4611686018427387904,true,0099-12-31,1969-12-31T23:59:59.005Z",
      "10000,-Inf,,,false,,2024-02-29T12:00:00Z",
      "",
    ]);
  });

  test("quotes only what needs it, and spells out a row that is all missing", () => {
    const frame = dataFrame({ s: ["a b", 'q"', "NA", "", " x", null], n: [1, 2, 3, 4, null, null] });
    expect(formatCsv(frame)).toBe('s,n\na b,1\n"q""",2\n"NA",3\n"",4\n" x",\nNA,NA\n');
  });

  test("puts formulas behind an apostrophe, in names too, unless told not to", () => {
    const frame = dataFrame({ "=a": ["=1+1", "@x", "'+y", "it's"], n: [-1, 2, 3, 4] });
    expect(formatCsv(frame)).toBe(`'=a,n\n'=1+1,-1\n'@x,2\n"''+y",3\nit's,4\n`);
    expect(formatCsv(frame.head(1), { escapeFormulas: false })).toBe("=a,n\n=1+1,-1\n");
    expect(read("s\n'=x\n", { escapeFormulas: false }).columns.s).toEqual(["'=x"]);
  });

  test("follows the style options", () => {
    const frame = dataFrame({ x: [1.5, null], s: ["a;b", "c"] });
    const text = formatCsv(frame, {
      delimiter: ";",
      decimal: ",",
      missing: "NULL",
      newline: "\r\n",
      bom: true,
      header: false,
    });
    expect(text).toBe('\ufeff1,5;"a;b"\r\nNULL;c\r\n');
  });

  test("keeps a decimal point from passing for thousands", () => {
    expect(formatCsv(dataFrame({ x: [1.234], y: [2] }), { delimiter: ";" })).toBe("x;y\n1.2340;2\n");
  });

  test.each([{ delimiter: "." }, { delimiter: "" }, { quote: "" }, { missing: "a,b" }, { newline: "x" }, { skip: 1 }])(
    "refuses %j",
    (options) => {
      expect(() => formatCsv(dataFrame({ x: [1] }), options as never)).toThrow(Object.keys(options)[0]);
    },
  );
});

describe("writeCsv", () => {
  let folder: string;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "ogive-write-"))));
  afterEach(() => rmSync(folder, { recursive: true }));
  const small = dataFrame({ a: [1], b: ["x"] });

  test("chooses tabs and gzip by the name", async () => {
    await writeCsv(small, join(folder, "t.tsv.gz"));
    expect(gunzipSync(readFileSync(join(folder, "t.tsv.gz"))).toString()).toBe("a\tb\n1\tx\n");
  });

  test("writes a large frame of distinct texts, and writes again what it read", async () => {
    const ids = Array.from({ length: 60_000 }, (_, i) => i);
    const frame = dataFrame({ id: ids, s: ids.map((i) => `${i} says "é", ${"and so on ".repeat(i % 20)}`) });
    await writeCsv(frame, join(folder, "t.csv"));
    const back = await readCsv(join(folder, "t.csv"));
    expect(back.col("s").toArray()).toEqual(frame.col("s").toArray());
    expect(formatCsv(back) === readFileSync(join(folder, "t.csv"), "utf8")).toBe(true);
  });

  test("leaves the old file whole, and no other, when it fails or is stopped", async () => {
    const path = join(folder, "t.csv");
    writeFileSync(path, "old");
    function* failing(): Generator<Uint8Array> {
      yield new Uint8Array(10);
      throw new Error("halfway");
    }
    await expect(writeFile(path, failing(), {})).rejects.toThrow("halfway");
    await expect(writeFile(path, failing(), { gzip: true })).rejects.toThrow("halfway");
    await expect(writeCsv(small, path, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: "AbortError" });
    expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["old", ["t.csv"]]);
  });

  test.skipIf(process.platform === "win32")("keeps a link a link, and a private file private", async () => {
    const [target, link] = [join(folder, "t.csv"), join(folder, "link.csv")];
    writeFileSync(target, "old");
    chmodSync(target, 0o600);
    symlinkSync(target, link);
    await writeCsv(small, link);
    expect([lstatSync(link).isSymbolicLink(), statSync(target).mode & 0o777, readFileSync(target, "utf8")]).toEqual([
      true,
      0o600,
      "a,b\n1,x\n",
    ]);
  });

  test("names the path that it can't write", async () => {
    await expect(writeCsv(small, join(folder, "no", "t.csv"))).rejects.toThrow(
      /Can't write .*t\.csv: no such file or folder/,
    );
  });
});
