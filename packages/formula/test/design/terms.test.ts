import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { modelData } from "../../src/internal.ts";

const frame = dataFrame({ y: [1, 2, 4, 3], x: [1, 5, 2, 7], g: ["a", "b", "c", "a"], ok: [true, false, true, true] });

test("only the indicators of a main effect have a level", () => {
  const { design } = modelData("y ~ g * x + ok + ordered(g)", frame, {});
  expect(design.columns.flatMap(({ name, level }) => (level === undefined ? [] : [[name, level]]))).toEqual([
    ["gb", "b"],
    ["gc", "c"],
    ["okTRUE", "TRUE"],
  ]);
});

test("a term gives its variables, and each of those its levels and the columns that it reads", () => {
  const data = modelData("y ~ log(x) * relevel(g, 'b')", frame, {});
  const { terms } = data.design;
  expect(data.frame).toBe(frame);
  expect(terms.map(({ label }) => label)).toEqual(["log(x)", 'relevel(g, "b")', 'log(x):relevel(g, "b")']);
  expect(terms[2]!.variables.map(({ reads }) => reads)).toEqual([["x"], ["g"]]);
  expect(terms[1]!.variables[0]!.levels!.map(({ label }) => label)).toEqual(["b", "a", "c"]);
});
