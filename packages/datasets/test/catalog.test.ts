import { expect, test } from "vitest";
import { list, search } from "../src/index.ts";

test("every data set is listed once, with its source and terms", () => {
  const all = list();
  expect(all.names).toEqual(["name", "title", "rows", "columns", "source", "terms"]);
  expect(all.col("name").unique()).toHaveLength(all.nrow);
  expect(all.toRows().filter(({ source, terms }) => !source || !terms)).toEqual([]);
});

test("a search needs every word, in any case, and sees labels", () => {
  expect(search("  SEATTLE hour ").col("name").toArray()).toEqual(["vega/seattle-weather-hourly-normals"]);
  expect(search("petal").col("name").toArray()).toEqual(["iris"]);
  expect(search(".*").names).toEqual(list().names);
  expect(search(".*").nrow).toBe(0);
});
