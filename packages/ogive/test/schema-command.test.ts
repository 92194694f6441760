import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { compileErrors } from "../../../test/compile.ts";
import { column, dataFrame, readData, schemaOf, writeData } from "../src/index.ts";
import { sandbox } from "./processes.ts";

const NAMES = ["plain", "2020", "a b", '"}; throw 1; //', "a\\", "a\nb", "__proto__", "\u202e\u009b", "${x}`", "größe"];

test("the module is plain to read", () => {
  expect(sandbox({ "a.csv": "id;unit price\n1;2,5\n" }).run(["schema", "a.csv", "--types", "id=string"]).stdout).toBe(
    'export const schema = {\n  id: "string",\n  "unit price": "float64",\n} as const;\n',
  );
});

test.each(["odd.csv", "odd.parquet"])("the schema of %s compiles, and reads it back as it was", async (file) => {
  const { path, run } = sandbox();
  const columns = new Map(NAMES.map((name) => [name, column([1.5, 2])]));
  const odd = dataFrame(columns).mutate({
    level: column(NAMES.slice(3, 5), { levels: NAMES, ordered: true }),
    day: column([new Date(0), null], { type: "date" }),
    tags: column([["a"], []], { type: "list", items: "categorical" }),
  });
  await writeData(odd, path(file));
  const { stdout } = run(["schema", file]);
  expect(stdout).not.toMatch(/[\u202e\u009b]/);
  const check = 'schema satisfies import("@ogive/data-frame").Schema;';
  expect(compileErrors(new URL("schema.ts", import.meta.url), stdout, [check])).toEqual([""]);

  writeFileSync(path("schema.mjs"), stdout.replace(/ as const;\n$/, ""));
  const { schema } = await import(pathToFileURL(path("schema.mjs")).href);
  const frame = await readData(path(file));
  expect(Object.entries(schema)).toEqual(Object.entries(schemaOf(frame)));
  expect((await readData(path(file), { schema })).equals(frame)).toBe(true);
});

test("a column with no values gets the type of its series, unless it is declared", () => {
  const { run } = sandbox({ "a.csv": "wk1,wk2,wk3,wk10,1999,2000,2001,q1,q2,q3,note\n1,2,,,1,1.5,,1,a,,\n" });
  const lines = run(["schema", "a.csv", "--types", "wk10=string"]).stdout.split("\n");
  expect(lines.filter((line) => /\/\/|wk10/.test(line))).toEqual([
    '  wk3: "integer", // a guess: it has no values',
    '  wk10: "string",',
    '  "2001": "float64", // a guess: it has no values',
    '  q3: "string", // a guess: it has no values',
    '  note: "string", // a guess: it has no values',
  ]);
});

test("JSON's arrays are lists where their items have one plain type", async () => {
  const rows = [
    { films: ["a", "b"], grid: [[1.5]], mixed: [1, "a"], records: [{ a: 1 }], none: [], some: [1] },
    { films: null, grid: [], mixed: [], records: [], none: [], some: { a: 1 } },
  ];
  const { path, run } = sandbox({ "a.json": JSON.stringify(rows) });
  writeFileSync(path("schema.mjs"), run(["schema", "a.json"]).stdout.replace(/ as const;\n$/, ""));
  const { schema } = await import(pathToFileURL(path("schema.mjs")).href);
  expect(schema).toEqual({
    films: { type: "list", items: "string" },
    grid: { type: "list", items: { type: "list", items: "float64" } },
    mixed: "object",
    records: "object",
    none: "object",
    some: "object",
  });
  expect((await readData(path("a.json"), { schema })).toRows()).toEqual(rows);
});
