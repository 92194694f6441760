import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "./processes.ts";

const DEFINITIONS = `
const plain = { list: [1, -0, NaN, -Infinity, undefined, null, "é", 2n ** 70n], ["__proto__"]: new Date(5), frame: true };
const collections = [new Map([[1, new Set(["a"])]]), Float32Array.of(0.5, NaN), BigInt64Array.of(-1n)];
const table = dataFrame({ kind: column(["b", null], { type: "categorical", levels: ["b", "a"] }), mass: column([1.5, 2], { unit: "kg" }) }, { title: "T" });
const mass = table.col("mass");
const matrix = aops.transpose(aops.array([[1, 2, 3], [4, 5, 6]], { dtype: "int16" }));
const complex = aops.full(1, { re: 1, im: -2 });
const random = new Random(42);
`;

const PROBE = `console.dir([plain, collections, table.toJSON(), mass.unit, mass.toArray(), matrix.dtype, aops.toNested(matrix), aops.toNested(complex), random.uniform()], { depth: 9 })`;

test("variables come back as they were, and what is not data is named", () => {
  const { run } = sandbox();
  const saving = run([], `${DEFINITIONS}; const f = () => 1; void await saveVariables("v.json"); ${PROBE}`);
  expect(saving.stderr).toBe("Warning: f can't be saved: a function is not plain data.\n");
  expect(saving.stdout).toContain("0.914806");
  expect(run([], `void await loadVariables("v.json"); ${PROBE}`).stdout).toBe(saving.stdout);
});

test("a file of format version 1 opens whole", () => {
  const { run } = sandbox({ "v.json": readFileSync(new URL("fixtures/variables-v1.json", import.meta.url)) });
  expect(run([], `void await loadVariables("v.json"); ${PROBE}`)).toMatchObject({
    status: 0,
    stdout: run([], DEFINITIONS + PROBE).stdout,
  });
});

test("lists and value labels are saved", () => {
  const { run } = sandbox();
  const made = 'column([[1, null], null], { type: "list", valueLabels: { 1: "Bus" } })';
  run([], `const modes = ${made}; const trips = dataFrame({ modes }); void await saveVariables("v.json")`);
  const probe = `console.log(modes.equals(${made}), trips.col("modes").valueLabels.get(1))`;
  expect(run([], `void await loadVariables("v.json"); ${probe}`).stdout).toBe("true Bus\n");
});

test.each([
  ['loadVariables("newer.json")', /version 2 is newer/],
  ['loadVariables("other.json")', /did not write it/],
  ['const loop = []; loop.push(loop); saveVariables("other.json", "loop")', /holds itself/],
  ['const total = 1; saveVariables("other.json", "totl")', /Did you mean "total"/],
])("%s is refused, and the file stays as it was", (script, cause) => {
  const { run, path } = sandbox({ "newer.json": '{"format":"ogive-variables","version":2}', "other.json": "[1]" });
  expect(run([], script).stderr).toMatch(cause);
  expect(readFileSync(path("other.json"), "utf8")).toBe("[1]");
});
