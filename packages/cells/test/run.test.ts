import { expect, test } from "vitest";
import { type CellError, displayOf, isComplete, runCell, userVariables } from "../src/index.ts";

const failureOf = (source: string, name?: string) =>
  runCell(source, { name }).then(
    () => expect.unreachable(),
    (error: CellError) => error,
  );

test("variables last, and can be declared again and deleted", async () => {
  await runCell("const { a, b: [c = 3, ...d] } = await Promise.resolve({ a: 1, b: [undefined, 4] }); let e");
  expect(await runCell("[a, c, d, e]")).toEqual([1, 3, [4], undefined]);
  expect(await runCell("const a = next(); export function next() { return a + 1 }\na")).toBe(2);
  await runCell("delete a");
  expect([userVariables().has("a"), userVariables().get("c")]).toEqual([false, 3]);
});

test.each([
  ["var v1 = 1; if (v1) { var v1 = 2 } v1", 2],
  ["var v2 = 10; for (var v2 = 0, v3; v2 < 3; v2++) var { v4 } = { v4: v2 }; [v2, v3, v4]", [3, undefined, 2]],
  ["for (var [v5] of [[1], [2]]); for (var v6 in { k: 1 }); [v5, v6]", [2, "k"]],
  ["if (false) var v7 = 1; v7", undefined],
  ["{ (() => { var v8 = 1 })() } typeof v8", "undefined"],
  ["var v9 = 1; var v9; v9", 1],
  ["enum Two { A }\nenum Two { B = 5 }\n[Two.A, Two.B]", [0, 5]],
  [
    "function down(n) { return n && down(n - 1) } const plain = down; down = () => 7; [plain(3), plain.name]",
    [7, "down"],
  ],
  ["let settle, later; later = new Promise((resolve) => (settle = resolve)); settle(4); await later", 4],
])("%s means what it does in a file", async (source, expected) => {
  expect(await runCell(source)).toEqual(expected);
});

test("reads TypeScript, where JavaScript would see comparisons", async () => {
  expect(await runCell("const same = <T,>(x: T) => x; enum Arm { A, B }\nsame<number>(Arm.B)")).toBe(1);
  expect(await runCell("\uFEFF{ a: 1, 'b c': 2 }\r\n")).toEqual({ a: 1, "b c": 2 });
});

test("shows each expression, but no declaration or assignment", async () => {
  const seen: unknown[] = [];
  const last = await runCell("let n = 1;\nn++;\nn;\nPromise.resolve(5) // five\nn = 9", {
    onValue: (...shown) => seen.push(shown),
  });
  expect([...seen, last]).toEqual([[2, 3], [5, 4], undefined]);
});

test("a variable named as one of the platform's leaves the platform's alone", async () => {
  expect(await runCell("const process = 4, performance = 5; process + performance")).toBe(9);
  expect([typeof process.cwd, userVariables().get("process")]).toEqual(["function", 4]);
  expect(await runCell("delete process; delete performance; typeof process.cwd")).toBe("function");
});

test("imports go to the loader", async () => {
  const load = Object.assign((name: string) => ({ default: name, x: 1 }), { meta: { url: "here" } });
  const source = `import d, { x as y, Shape } from "m"; import * as all from "n"; let s: Shape;
    [d, y, all.default, (await import("o" + (await import("p")).default)).default, import.meta.url]`;
  expect(await runCell(source, { load })).toEqual(["m", 1, "n", "op", "here"]);
  await expect(runCell('import { z } from "m"', { load })).rejects.toThrow('"m" does not export z.');
});

test("errors have the line and column of the cell's own text", async () => {
  await runCell("function fail(x: number): never {\n  throw new RangeError('no');\n}", { name: "first" });
  const { cause, trace, place } = await failureOf("await 0;\nconst v: Array<number> = fail(1)", "second");
  expect(cause).toBeInstanceOf(RangeError);
  expect(trace.map(({ cell, line, column }) => [cell, line, column])).toEqual([
    ["first", 2, 9],
    ["second", 2, 26],
  ]);
  expect(place.text).toBe("const v: Array<number> = fail(1)");
  expect((await failureOf("1\n  throw 'text'")).place).toMatchObject({ line: 2, column: 3 });
  expect(await failureOf("1\nlet q: number = 1 +* 2")).toMatchObject({ place: { line: 2, column: 20 } });
});

test.each(["f(1,", "function f(x: number) {", "`a", "/* a", "const x =", "{ a: 1,"])("%s is unfinished", (source) => {
  expect(isComplete(source)).toBe(false);
});

test.each(["", "f(]", "1 +* 2", "'open", "let x: number"])("%s needs no more lines", (source) => {
  expect(isComplete(source)).toBe(true);
});

test("a display has the value's own forms, and always text", async () => {
  const value = { [Symbol.for("Jupyter.display")]: async () => ({ "text/html": "<b>" }) };
  expect(await displayOf(value, { inspect: () => "bold" })).toEqual({ "text/html": "<b>", "text/plain": "bold" });
  expect(await displayOf(null)).toEqual({ "text/plain": "null" });
});
