import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  cols,
  dataFrame,
  parseCsv,
  plot,
  readData,
  readSqlite,
  summary,
  writeData,
  writeSqlite,
} from "../src/index.ts";

const frame = dataFrame({ day: [1, 2, 3], kind: ["a", "b", "a"], x1: [1, 5, 2], x2: [4, 3, 9] });
const xs = cols.startsWith("x");

test("a summary is grouped by a selector's columns", () => {
  expect(summary(frame, { by: cols.ofType("string") }).toJSON()).toEqual(summary(frame, { by: "kind" }).toJSON());
});

test("charts draw a selector's columns, apart from those with another role", () => {
  const listed = ["x1", "x2"] as const;
  for (const chart of [plot.line, plot.area, plot.bar])
    expect(chart(frame, { x: "day", y: cols.numeric() }).toJSON()).toEqual(
      chart(frame, { x: "day", y: listed }).toJSON(),
    );
  for (const chart of [plot.pairs, plot.correlogram])
    expect(chart(frame, { columns: xs }).toJSON()).toEqual(chart(frame, { columns: listed }).toJSON());
  const [selected, named] = [xs, listed].map((tooltip) => plot.scatter(frame, { x: "day", y: "x1", tooltip }).toJSON());
  expect(selected).toEqual(named);
});

test("readers take selectors that go by name", async () => {
  const folder = mkdtempSync(join(tmpdir(), "ogive-selectors-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const extension of ["csv", "json", "parquet", "arrow", "ogive.json"]) {
    const path = join(folder, `frame.${extension}`);
    await writeData(frame, path);
    expect((await readData(path, { columns: [xs, 0] })).toColumns()).toEqual(frame.select(xs, "day").toColumns());
  }
  await writeSqlite(frame, join(folder, "frame.sqlite"), "t");
  expect((await readSqlite(join(folder, "frame.sqlite"), "t", { columns: xs })).names).toEqual(["x1", "x2"]);
  expect(() => parseCsv("a\n1\n", { columns: cols.numeric() })).toThrow("not known until it is read");
});
