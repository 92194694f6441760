import { column } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { cor, frequencies, mean, median, mode, runLengths, sd, tTest } from "../src/index.ts";

const lists = column([[2], [1], [1], null, []], { type: "list" });

test("statistics of categories count equal lists together", () => {
  expect(mode(lists)).toEqual([1]);
  expect(frequencies(lists).col("count").toArray().toSorted()).toEqual([1, 1, 2]);
  expect(runLengths(lists)).toEqual({ lengths: [1, 2, 1, 1], values: [[2], [1], null, []] });
});

test("statistics of numbers refuse lists, even of one number", () => {
  const x = lists as never;
  for (const statistic of [() => mean(x), () => median(x), () => sd(x), () => cor(x, x), () => tTest(x)])
    expect(statistic).toThrow("its type is list");
});
