import { expect, test } from "vitest";
import { updateFormula } from "../../src/syntax/update.ts";
import cases from "../fixtures/update.json" with { type: "json" };

test.each(cases)("$old changed by $change is what R makes of it", ({ old, change, updated }) => {
  expect(updateFormula(old, change)).toBe(updated);
});

test.each([
  ["y ~ a + offset(w)", ". ~ . - offset(w)", "y ~ a"],
  ["y ~ a + (x > 1):b", ". ~ .", "y ~ a + (x > 1):b"],
  ["y ~ I(x - 0.30000000000000004)", ". ~ .", "y ~ I(x - 0.30000000000000004)"],
])("%s changed by %s keeps the meaning that R loses", (old, change, updated) => {
  expect(updateFormula(old, change)).toBe(updated);
});

test.each([
  ["y ~ x | firm | p ~ z", ". ~ . + w", "y ~ x + w | firm | p ~ z"],
  ["y ~ x | firm | p ~ z", ". ~ . | . + year", "y ~ x | firm + year | p ~ z"],
  ["y ~ x | firm | p ~ z", ". ~ . | . + q ~ . + v", "y ~ x | firm | p + q ~ z + v"],
  ["y ~ x | p ~ z", ". ~ . | firm", "y ~ x | firm | p ~ z"],
  ["y ~ x | firm", ". ~ . | . - firm", "y ~ x"],
  ["y ~ x | firm", ". ~ . | 0", "y ~ x"],
])("%s changed by %s is changed part by part", (old, change, updated) => {
  expect(updateFormula(old, change)).toBe(updated);
});

test("a dot in the old formula stands for the columns that its response and later parts do not use", () => {
  expect(updateFormula("log(y) ~ .", "z ~ . - z", ["y", "a", "b c", "z"])).toBe("z ~ a + `b c`");
  expect(updateFormula("y ~ . | firm", ". ~ .", ["y", "a", "firm"])).toBe("y ~ a | firm");
  expect(() => updateFormula("y ~ .", ". ~ . + a")).toThrow('The columns that "." stands for are not known');
});

test("a dot with nothing to stand for is an error", () => {
  expect(() => updateFormula("~ a", "log(.) ~ .")).toThrow('nothing for "." to stand for');
});
