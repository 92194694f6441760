import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const path = (name: string) => fileURLToPath(new URL(name, import.meta.url)).replaceAll("\\", "/");

/** Each line must fail to compile, with a message that has the given words. */
const MISTAKES: [code: string, words: string][] = [
  ['cars.select("mgp")', `'"mgp"' is not assignable`],
  ['cars.select(cols.except("mgp"))', '"mgp"'],
  ['cars.pivotLonger(cols.between("name", "mgp"))', '"mgp"'],
  ['cars.drop(cols.numeric(), "mgp")', `'"mgp"' is not assignable`],
  ['cars.mutate((c) => across(c, ["mgp"], (v) => v.abs()))', '"mgp"'],
  ["cars.summarize((c) => across(c, cols.all(), (v) => v.mean()))", "is not assignable to method's 'this'"],
  ['cars.relocate("mpg", { after: "nmae" })', '"nmae"'],
  ['cars.transpose({ namesFrom: "nmae" })', '"nmae"'],
  ['cars.col("mgp")', `'"mgp"' is not assignable`],
  ['cars.sortBy(desc("mgp"))', '"mgp"'],
  ['cars.groupBy("name", "mgp")', '"mgp"'],
  ['cars.pivotLonger(["mpg", "mgp"])', '"mgp"'],
  ['cars.pivotWider({ namesFrom: "nmae", valuesFrom: "mpg" })', '"nmae"'],
  ['cars.rename({ mpg: "a", mgp: "b" })', "No column mgp"],
  ['cars.cast({ mgp: "string" })', "mgp"],
  ['cars.withMetadata({ mpg: {}, mgp: { unit: "m" } })', "mgp"],
  ['cars.fillMissing({ mpg: "none" })', "'string' is not assignable"],
  ['cars.join(cars.drop("mpg"), { on: "mpg" })', '"mpg"'],
  ['cars.join(cars, { on: ["name", "mgp"] })', '"mgp"'],
  ['cars.join(cars, { on: { name: "mgp" } })', '"mgp"'],
  ["cars.where((c) => c.mpgg.gt(1))", "Did you mean 'mpg'?"],
  ['cars.where((c) => c("mgp").gt(1))', '"mgp"'],
  ["cars.filter((row) => row.mgp > 1)", "Property 'mgp' does not exist"],
  ['cars.drop("mpg").mutate((c) => ({ x: c.mpg }))', "Property 'mpg' does not exist"],
  [
    "cars.summarize((c) => ({ m: c.name.mean() }))",
    "'Expr<string>' is not assignable to method's 'this' of type 'ExprOf<",
  ],
  ["cars.mutate((c) => ({ m: c.mpg.upper() }))", "Type 'number' is not assignable"],
  ["cars.mutate((c) => ({ m: c.mpg.add(c.name) }))", "Expr<string>"],
  ['cars.mutate((c) => ({ m: when(c.mpg.gt(1), 1, "a") }))', "not assignable"],
  ['cars.where((c) => c.mpg.eq("a"))', "not assignable"],
  ["cars.where((c) => c.mpg > 20)", "Operator '>' cannot be applied"],
  ["cars.where(() => true)", "not assignable"],
  ["cars.where((c) => c.mpg)", "not assignable"],
  ['cars.join(cars, { on: "name", how: "left" }).filter((row) => row.mpg_right > 1)', "possibly 'null'"],
];

const wideRow = Array.from({ length: 100 }, (_, i) => `x${i}: number${i % 2 ? " | null" : ""};`).join(" ");
const steps = (i: number) =>
  `.mutate((c) => ({ y${i}: c.x0.add(c.x99).div(c.x50.sd()) })).rename({ x${10 + i}: "r${i}" }).drop("x${20 + i}")` +
  `.join(lookup.rename({ tag: "tag${i}" }), { on: "x0", how: "left" }).where((c) => c.y${i}.gt(c.r${i})).dropMissing("x${31 + 2 * i}")`;
const selectorSteps = (i: number) =>
  `.mutate((c) => across(c, cols.numeric(), (v) => v.round())).drop(cols.startsWith("x${i + 1}")).relocate(cols.endsWith("7"))` +
  `.mutate((c) => across(c, cols.endsWith("9${i}"), { z${i}: (v) => v.sub(v.mean()) })).select(cols.except("x8${i}")).cleanNames()`;
const IMPORTS = 'import { across, cols, desc, when, type DataFrame } from "../../src/index.ts";';
const sources = new Map([
  [
    path("mistakes.ts"),
    [
      `${IMPORTS} declare const cars: DataFrame<{ name: string; mpg: number }>;`,
      ...MISTAKES.map(([code]) => `${code};`),
    ].join("\n"),
  ],
  [
    path("selectors.ts"),
    `${IMPORTS} declare const wide: DataFrame<{ ${wideRow} }>;
     export const last: number | null = wide${[0, 1, 2, 3].map(selectorSteps).join("")}.row(0).x93_z3;`,
  ],
  [
    path("pipeline.ts"),
    `${IMPORTS} declare const wide: DataFrame<{ ${wideRow} }>; declare const lookup: DataFrame<{ x0: number; tag: string }>;
     export const last: number = wide${[0, 1, 2, 3].map(steps).join("")}.row(0).x98;`,
  ],
]);

const { options } = ts.getParsedCommandLineOfConfigFile(
  path("../../tsconfig.json"),
  { isolatedDeclarations: false },
  ts.sys as never,
)!;
const host = ts.createCompilerHost(options);
const { readFile } = host;
host.readFile = (name) => sources.get(name) ?? readFile(name);
const program = ts.createProgram(
  [
    path("verbs.test-d.ts"),
    path("rows.test-d.ts"),
    path("time-and-groups.test-d.ts"),
    path("columns.test-d.ts"),
    path("recoding.test-d.ts"),
    ...sources.keys(),
  ],
  options,
  host,
);

function errorsIn(name: string): { line: number; message: string }[] {
  const file = program.getSourceFile(path(name))!;
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start!).line,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }),
  );
}

test("names and types flow through every verb", () => {
  expect(errorsIn("verbs.test-d.ts")).toEqual([]);
  expect(errorsIn("rows.test-d.ts")).toEqual([]);
  expect(errorsIn("time-and-groups.test-d.ts")).toEqual([]);
  expect(errorsIn("columns.test-d.ts")).toEqual([]);
  expect(errorsIn("recoding.test-d.ts")).toEqual([]);
});

test.each(MISTAKES.map(([code, words], i) => [code, words, i + 1] as const))(
  "%s is a readable compile error",
  (_, words, line) => {
    const messages = errorsIn("mistakes.ts").filter((error) => error.line === line);
    expect(messages.map(({ message }) => message).join("\n")).toContain(words);
  },
);

test("24 steps on 100 columns take the compiler a bounded amount of work", () => {
  const before = program.getInstantiationCount();
  expect(errorsIn("pipeline.ts")).toEqual([]);
  expect(program.getInstantiationCount() - before).toBeLessThan(250_000);
});

test("so do 24 steps with selectors, across and cleanNames", () => {
  const before = program.getInstantiationCount();
  expect(errorsIn("selectors.ts")).toEqual([]);
  expect(program.getInstantiationCount() - before).toBeLessThan(1_100_000);
});
