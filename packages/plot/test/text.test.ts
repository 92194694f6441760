import { expect, test } from "vitest";
import { stemAndLeaf, textHistogram } from "../src/index.ts";

test("a text histogram shows its bins' ends, and a sliver for any count above zero", () => {
  const values = [...Array.from({ length: 200 }, () => 1), 5];
  expect(textHistogram(values, { edges: [0, 2, 4, 6], width: 15 })).toBe("[0, 2] 200 ████\n(2, 4]   0\n(4, 6]   1 ▏");
  expect(textHistogram([1, 3], { edges: [0, 2, 4], closed: "left", width: 10 })).toBe("[0, 2) 1 █\n[2, 4] 1 █");
  expect(textHistogram([])).toBe("(no values)");
});

test("stems keep empty lines, and tell -0 from 0", () => {
  expect(stemAndLeaf([10, 11, 22, 23, 35, 37, 50, null])).toBe("1 | 01\n2 | 23\n3 | 57\n4 |\n5 | 0\nKey: 5 | 0 is 50");
  expect(stemAndLeaf([-1.2, -0.3, 0, 0.3, 1.15], { leafUnit: 0.1 })).toBe(
    "-1 | 2\n-0 | 3\n 0 | 03\n 1 | 2\nKey: 1 | 2 is 1.2",
  );
});

test("stems split, and long lines count the leaves that they leave out", () => {
  expect(stemAndLeaf([10, 14, 15, 19], { leafUnit: 1, split: 2 })).toBe("1 | 04\n1 | 59\nKey: 1 | 9 is 19");
  expect(
    stemAndLeaf(
      Array.from({ length: 50 }, () => 12),
      { leafUnit: 1, width: 20 },
    ),
  ).toMatch(/^1 \| 2{12} \+38\n/);
  expect(() => stemAndLeaf([1], { leafUnit: 5 })).toThrow("power of ten");
});
