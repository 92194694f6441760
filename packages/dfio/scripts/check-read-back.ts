// Checks that other programs read whole what Ogive writes. It needs R with haven, bit64 and jsonlite, and `readstat`.
//   pnpm --filter @ogive/dfio read-back
import type { Column, DataFrame } from "@ogive/data-frame";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeData } from "../src/index.ts";
import { labelledTexts, manyRows, study } from "../test/labelled/frames.ts";
import { forR } from "../test/r/frames.ts";

function run(program: string, ...words: string[]): string {
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return execFileSync(program, words, { encoding: "utf8", env, maxBuffer: 2 ** 30, stdio: "pipe" });
}

function readInR(path: string): { title: string | null; columns: object[] } {
  const printed = run("Rscript", join(import.meta.dirname, "read-back.R"), path);
  return JSON.parse(printed, function (this: { kind?: string }, key, value: (string | null)[]) {
    return key === "values" && this.kind !== "text" ? value.map((text) => text && Number(text)) : value;
  });
}

/** A column as read-back.R should print it, where a missing text appears as `missingText`. */
function expected(name: string, column: Column, missingText: string | null): object {
  const { type, levels, label } = column;
  const kind = type === "date" || type === "datetime" ? type : type === "string" ? "text" : "number";
  const values = column.toArray().map((value) => {
    if (value === null) return kind === "text" ? missingText : null;
    return levels ? levels.indexOf(value as string) + 1 : kind === "text" ? value : Number(value);
  });
  return {
    name,
    kind,
    label,
    values,
    valueLabels: levels?.map((level, i) => [i + 1, level]) ?? [...(column.valueLabels ?? [])],
  };
}

/**
 * readstat shows what it has read by writing it again. Whoever wrote the file, its copy has no display formats, no
 * declared missing texts, and no labels for texts of more than 8 bytes.
 */
function copied(name: string, column: Column, extension: string): object {
  const isStata = extension === "dta";
  const plain = expected(name, column, !isStata && column.toArray().includes("") ? "NA1" : "");
  if ([...(column.valueLabels?.keys() ?? [])].some((code) => String(code).length > 8))
    return { ...plain, valueLabels: [] };
  if (column.type !== "date" && column.type !== "datetime") return plain;
  const epoch = Date.parse(isStata ? "1960-01-01" : "1582-10-14");
  const unit = !isStata ? 1000 : column.type === "date" ? 86_400_000 : 1;
  return { ...plain, kind: "number", values: column.toArray().map((time) => time && (Number(time) - epoch) / unit) };
}

/** readstat can't write a strL, so the longest texts are looked for in the CSV that it prints. */
async function checkReadstat(frame: DataFrame, path: string, extension: string): Promise<void> {
  if (frame.names.includes("essay")) {
    const csv = run("readstat", path, "-");
    for (const essay of frame.col("essay")) assert(essay === null || csv.includes(`"${essay as string}"`));
    if (extension === "dta") await writeData((frame = frame.drop("essay")), path);
  }
  const copy = `${path}-copy.${extension}`;
  run("readstat", path, copy);
  assert.deepEqual(
    readInR(copy).columns,
    frame.names.map((name) => copied(name, frame.col(name), extension)),
  );
}

const SPSS = ["sav", "zsav"];
const CASES: [name: string, frame: DataFrame, extensions: string[]][] = [
  ["study", study(), [...SPSS, "dta"]],
  ["no-rows", study().head(0), [...SPSS, "dta"]],
  ["labelled-texts", labelledTexts(), SPSS],
  ["many-rows", manyRows(200_000), [...SPSS, "dta"]],
];

const folder = mkdtempSync(join(tmpdir(), "ogive-read-back-"));
try {
  for (const [name, frame, extensions] of CASES) {
    for (const extension of extensions) {
      const path = join(folder, `${name}.${extension}`);
      await writeData(frame, path);
      const columns = frame.names.map((name) => expected(name, frame.col(name), extension === "dta" ? "" : null));
      assert.deepEqual(readInR(path), { title: frame.title, columns });
      // readstat writes nothing for a file with no rows.
      if (frame.nrow > 0) await checkReadstat(frame, path, extension);
      console.log(`${name}.${extension} is read whole`);
    }
  }
  const paths = ["types.rds", "types.RData"].map((name) => join(folder, name));
  for (const path of paths) await writeData(forR(), path);
  run("Rscript", join(import.meta.dirname, "read-back-rds.R"), ...paths);
  console.log("types.rds and types.RData: R reads them whole");
} finally {
  rmSync(folder, { recursive: true });
}
