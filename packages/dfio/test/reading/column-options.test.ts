import { describe, expect, test } from "vitest";
import { parseCsv } from "../../src/index.ts";
import { read } from "../csv/reading.ts";

const TEXT = "a,b,c\n1,x,2.5\n2,y,oops\n";

describe("names", () => {
  test("that are blank or repeated are made unique, and others never change", () => {
    expect(read(",a,a,a,X1\nr,1,2,3,4\n").frame.names).toEqual(["X1_1", "a", "a_1", "a_2", "X1"]);
    expect(read("a,a,a_1,__proto__\n1,2,3,4\n").frame.names).toEqual(["a", "a_2", "a_1", "__proto__"]);
  });

  test("follow duplicateNames", () => {
    expect(read("a,a\n1,2\n", { duplicateNames: "drop" }).columns).toEqual({ a: [1] });
    expect(read("a,a\n1,2\n", { duplicateNames: (name, repeat) => `${name}.${repeat}` }).frame.names).toEqual([
      "a",
      "a.1",
    ]);
    expect(() => read("a,a\n1,2\n", { duplicateNames: "error" })).toThrow('Line 1: The name "a" is repeated');
    expect(() => read("a,a\n1,2\n", { duplicateNames: (name) => name })).toThrow(RangeError);
  });
});

test("schema and columns read just their columns, in their order", () => {
  expect(read(TEXT, { schema: { b: "categorical", a: "float64" } })).toMatchObject({
    types: ["categorical", "float64"],
    codes: [],
  });
  expect(read(TEXT, { columns: ["b", 0] }).frame.names).toEqual(["b", "a"]);
  expect(() => read("mpg,wt\n1,2\n", { types: { mgp: "float64" } })).toThrow('Did you mean "mpg"?');
});

test("limit stops before later rows and their faults", () => {
  expect(read(`${TEXT}3,"open`, { limit: 1 })).toMatchObject({ columns: { a: [1], b: ["x"], c: [2.5] }, codes: [] });
  expect(read(TEXT, { limit: 0 }).frame).toMatchObject({ nrow: 0, ncol: 3 });
});

test.each([
  [{ delimeter: "," }, 'Did you mean "delimiter"?'],
  [{ delimiter: "\n" }, "delimiter"],
  [{ quote: "ab" }, "quote"],
  [{ header: "yes" }, "header"],
  [{ skip: -1 }, "skip"],
  [{ limit: 1.5 }, "limit"],
  [{ decimal: ";" }, "decimal"],
  [{ decimal: ",", thousands: "," }, "thousands"],
  [{ encoding: "klingon" }, "encoding"],
  [{ dateOrder: "ydm" }, "dateOrder"],
  [{ missing: [null] }, "missing"],
  [{ types: { a: "int" } }, '"a"'],
  [{ schema: {}, columns: [] }, "schema"],
])("%j is refused by name", (options, message) => expect(() => parseCsv(TEXT, options as never)).toThrow(message));
