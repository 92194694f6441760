import { dataFrame } from "@ogive/data-frame";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { encodeData, readData, writeData, type Format } from "../../src/index.ts";
import { scratchFolder, typed } from "./samples.ts";

const scratch = scratchFolder();
const frame = dataFrame({
  id: [1, 2, 3],
  kg: [1.5, null, 3],
  name: ["é", "b,c", null],
  on: [new Date("2020-01-02"), null, new Date("1999-12-31")],
});
const file = (content: string | Uint8Array, name: string) => new File([content as BlobPart], name);

test.each([
  "csv",
  "tsv",
  "csv.gz",
  "json",
  "JSONL",
  "ndjson.gz",
  "ogive.json",
  "parquet",
  "parquet.gz",
  "parq",
  "dat",
  "arrow",
  "arrows",
  "feather",
  "xlsx",
  "sav",
  "zsav",
  "dta",
  "dta.gz",
])("a .%s file comes back by its name, and by its content alone", async (extension) => {
  const path = scratch(`table.${extension}`);
  await writeData(frame, path);
  expect(typed(await readData(path))).toEqual(typed(frame));
  expect(typed(await readData(new Blob([readFileSync(path)]).stream()))).toEqual(typed(frame));
});

test.each<Format>(["json", "parquet", "arrow", "xlsx"])("the content of %s overrules a wrong name", async (format) => {
  expect(typed(await readData(file(gzipSync(await encodeData(frame, format)), "wrong.csv")))).toEqual(typed(frame));
});

test.each([
  ["PAR1,PK\n1,2\n", ["PAR1", "PK"]],
  ["[id],[name]\n1,a\n", ["[id]", "[name]"]],
  ["{x},y\n1,2\n", ["{x}", "y"]],
])("the text %j is not taken for another format", async (text, names) => {
  expect((await readData(new Blob([text]))).names).toEqual(names);
});

test("a name that claims a format gets that format's error", async () => {
  await expect(readData(file("a,b\n1,2", "t.parquet"))).rejects.toThrow("t.parquet: This is not a Parquet file");
  await expect(readData(file("a,b\n1,2", "t.json"))).rejects.toThrow("t.json, line 1: This is not valid JSON");
  expect((await readData(file("a,b\n1,2", "t.json"), { format: "csv" })).nrow).toBe(1);
});

test("a name of delimited text does not fix the delimiter, but the option format does", async () => {
  expect((await readData(file("a,b\n1,2", "t.tsv"))).names).toEqual(["a", "b"]);
  expect((await readData(file("a,b\nx,y", "t.tsv"), { format: "tsv" })).names).toEqual(["a,b"]);
});

test("JSON under the name of a binary format is an error, as a failed download leaves it", async () => {
  await expect(readData(file('{"error": "not found"}', "t.parquet"))).rejects.toThrow("not a Parquet file");
});

test("options go to the format's reader or writer, and others are errors", async () => {
  const typedFrame = await readData(new Blob(["a;b\n1,5;2\n"]), {
    delimiter: ";",
    schema: { a: "float64" },
    sheet: undefined,
  });
  expect(typedFrame.row(0)).toEqual({ a: 1.5 });
  await expect(readData(new Blob(["a\n1"]), { sheet: "x" })).rejects.toThrow("sheet does not apply to the format csv");
  await expect(readData(new Blob(["a\n1"]), { shet: "x" } as never)).rejects.toThrow('Did you mean "sheet"?');
  await expect(writeData(frame, scratch("t.json"), { delimiter: ";" })).rejects.toThrow("delimiter does not apply");
  await expect(writeData(frame, scratch("t.xl"))).rejects.toThrow(/\.xlsx.*or set format/);
  await expect(writeData(frame, scratch("t.xls"))).rejects.toThrow("xls can be read, but not written");
  await expect(writeData("t.csv" as never, frame as never)).rejects.toThrow("a frame and then a path");
  await writeData(frame.select("id"), scratch("t.dat"), { format: "json", layout: "columns" });
  expect(JSON.parse(readFileSync(scratch("t.dat"), "utf8"))).toEqual({ id: [1, 2, 3] });
});

test("a write that fails leaves the old file whole, and nothing else", async () => {
  mkdirSync(scratch("failed"));
  const path = scratch("failed/t.xlsx");
  await writeData(frame, path);
  await expect(writeData(dataFrame({ s: ["x".repeat(40_000)] }), path)).rejects.toThrow("a cell holds 32767");
  expect(typed(await readData(path))).toEqual(typed(frame));
  expect(readdirSync(scratch("failed"))).toEqual(["t.xlsx"]);
});

test("a process killed in the middle of a write leaves the old file whole", async () => {
  mkdirSync(scratch("killed"));
  const path = scratch("killed/t.parquet");
  await writeData(frame, path);
  const before = readFileSync(path);
  const script = fileURLToPath(new URL("killed-writer.ts", import.meta.url));
  const child = spawn(process.execPath, ["--conditions=ogive-source", "--import=tsx", script, path], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [said] = await Promise.race([once(child.stdout, "data"), exited]);
  child.kill("SIGKILL");
  await exited;
  expect(String(said)).toBe("part is written");
  expect(readFileSync(path)).toEqual(before);
});
