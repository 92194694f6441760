import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import ndarray from "ndarray";
import ops from "ndarray-ops";
import { expect, test } from "vitest";
import * as aops from "../src/index.ts";
import { expectValues } from "./plain.ts";

test("our arrays are instances of ndarray's own classes", () => {
  expect(Object.getPrototypeOf(aops.eye(2))).toBe(Object.getPrototypeOf(ndarray(new Float64Array(4), [2, 2])));
});

test("ndarray-ops reads and writes our arrays and views, and we take its results back", () => {
  const ours = aops.array([
    [1, 2],
    [3, 4],
  ]);
  const theirs = ndarray(new Float32Array(4), [2, 2]);
  ops.add(theirs, ours, aops.transpose(ours));
  expectValues(aops.sum(theirs, { axis: 0 }), [7, 13]);
  ops.mulseq(aops.partition(aops.flip(ours, 0), 0, 1), 10);
  expectValues(ours, [
    [1, 2],
    [30, 40],
  ]);
});

test("ndarray-ops moves complex elements", () => {
  const target = aops.zeros(2, { dtype: "complex128" });
  ops.assign(target as never, aops.flip([{ re: 1, im: 2 }, 3]) as never);
  expectValues(target, [
    { re: 3, im: 0 },
    { re: 1, im: 2 },
  ]);
});

test("ndarrays on plain arrays, buffers and accessors are read and written", () => {
  const store = [1, 2, 3];
  const accessors = {
    length: 3,
    get: (i: number) => store[i]!,
    set: (i: number, value: number) => void (store[i] = value),
  };
  expect([ndarray([1, 2, 3]), ndarray(Buffer.from([1, 2, 3])), ndarray(accessors)].map((a) => aops.sum(a))).toEqual([
    6, 6, 6,
  ]);
  aops.setSub(ndarray(accessors), 1, 9);
  expect(store).toEqual([1, 9, 3]);
});

test("importing the package and reading inputs generate no code", () => {
  const source = (file: string) => JSON.stringify(new URL(`../src/${file}`, import.meta.url).href);
  const script = `
    const { sum, eye } = await import(${source("index.ts")});
    const { readMatrix } = await import(${source("internal.ts")});
    console.log(sum([[1, 2], [3, 4]]), readMatrix([[1, 2]]).columns);
    try { eye(2); } catch (error) { console.log(error.name); }`;
  const flags = [
    "--disallow-code-generation-from-strings",
    "--conditions=ogive-source",
    "--import=tsx",
    "--input-type=module",
  ];
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, "-e", script], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  expect(stdout, stderr).toBe("10 2\nEvalError\n");
});
