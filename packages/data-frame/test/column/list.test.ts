import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { coalesce, column, concatRows, dataFrame, fromJSON, when, type DataFrame } from "../../src/index.ts";

const list = (values: unknown[]) => column(values, { type: "list" });
const LISTS = [[1, 2], null, [], [null, 3], [1, 2]];
const frame: DataFrame = dataFrame({ id: [1, 2, 3, 4, 5], x: list(LISTS) });

describe("making lists", () => {
  test("a missing list, an empty list and a missing item differ", () => {
    const x = frame.col("x");
    expect([x.type, x.toArray(), x.missingCount]).toEqual(["list", LISTS, 1]);
    expect([x.items!.type, x.items!.toArray()]).toEqual(["integer", [1, 2, null, 3, 1, 2]]);
  });

  test("arrays are objects unless the type is asked for", () => {
    expect([column([[1]]).type, column([[1]]).items]).toEqual(["object", null]);
    expect(dataFrame({ x: [[1]] }, { types: { x: "list" } }).col("x").type).toBe("list");
  });

  test("neither the arrays given nor those handed out can change a column", () => {
    const given = [1];
    const x = column([given], { type: "list" });
    given.push(2);
    x.get(0).push(3);
    expect(x.toArray()).toEqual([[1]]);
  });

  test("items get the narrowest type that fits them all", () => {
    const itemType = (...values: unknown[]) => list(values).items!.type;
    expect(itemType([1], Float64Array.of(0.5))).toBe("float64");
    expect(itemType([new Date(0)], [undefined])).toBe("date");
    expect(itemType([1], ["a"])).toBe("object");
    expect(itemType([[1], null], [[]])).toBe("list");
    expect(itemType([[1], 2])).toBe("object");
  });

  test("items declares their type, at any depth", () => {
    const sizes = { type: "categorical", levels: ["S", "L"], ordered: true } as const;
    const { levels, ordered } = column([[["L"]]], { items: { type: "list", items: sizes } }).items!.items!;
    expect([levels, ordered]).toEqual([["S", "L"], true]);
    expect(column([["2024-05-01"]], { items: "date" }).get(0)).toEqual([new Date("2024-05-01")]);
  });

  test("the column's metadata describes its items", () => {
    const x = column([[1]], { type: "list", unit: "kg", valueLabels: { 1: "One" } });
    const { items } = dataFrame({ x })
      .cast({ x: { type: "list", items: "float64" } })
      .col("x");
    expect([items!.unit, items!.valueLabels!.get(1)]).toEqual(["kg", "One"]);
    expect(dataFrame({ x }).cast({ x: "string" }).col("x").valueLabels).toBeNull();
  });

  test("an array that holds itself ends as an object", () => {
    const loop: unknown[] = [];
    loop.push(loop);
    expect(() => list([loop]).toJSON()).toThrow("holds itself");
  });

  test.each<[() => unknown, string]>([
    [() => list([[1], 2]), "Cannot convert 2 to list: it is not an array"],
    [() => list(["ab"]), 'Cannot convert "ab" to list'],
    [() => column([[1.5]], { items: "integer" }), "not a whole number"],
    [() => column([1], { type: "integer", items: "date" }), "Only a list has items"],
    [() => column([["a"]], { type: "list", levels: ["a"] }), "Only a categorical has levels"],
    [() => column([["a"]], { items: { type: "categorical", level: [] } as never }), 'Did you mean "levels"'],
  ])("mistake %# is a clear error", (make, cause) => expect(make).toThrow(cause));
});

describe("casting lists", () => {
  test.each(["object", "string", "categorical"] as const)("to %s and back changes nothing", (type) => {
    expect(frame.cast({ x: type }).cast({ x: "list" }).equals(frame)).toBe(true);
  });

  test.each([
    ["float64", [-Infinity, null]],
    ["bigint", [2n ** 60n + 1n]],
    ["datetime", ["2020-01-02T03:04:05.678901Z"]],
  ] as const)("text keeps items of %s exact", (items, values) => {
    const lists = dataFrame({ x: column([values], { items }) });
    expect(
      lists
        .cast({ x: "string" })
        .cast({ x: { type: "list", items } })
        .equals(lists),
    ).toBe(true);
  });

  test("text that is no JSON array is invalid", () => {
    const texts = dataFrame({ x: ["[1]", "1;2", ""] });
    expect(() => texts.cast({ x: "list" })).toThrow('Cannot read "1;2" as list');
    expect(texts.cast({ x: "list" }, { invalid: "missing" }).col("x").toArray()).toEqual([[1], null, null]);
  });

  test.each(["float64", "integer", "bigint", "boolean", "date"] as const)("to or from %s is refused", (type) => {
    expect(() => dataFrame({ x: list([[1]]) }).cast({ x: type })).toThrow(`to ${type}`);
    expect(() => dataFrame({ x: column([0], { type }) }).cast({ x: "list" })).toThrow("not an array");
  });
});

describe("lists in verbs", () => {
  test("equals compares the items and their type", () => {
    expect(list([[1], []]).equals(list([[1], []]))).toBe(true);
    expect(list([[1], []]).equals(list([[], [1]]))).toBe(false);
    expect(list([[1], []]).equals(list([[1], null]))).toBe(false);
    expect(list([[1]]).equals(column([[1]], { items: "float64" }))).toBe(false);
  });

  test("concatRows finds a type for the items, in which lists without any have no say", () => {
    const stack = (...parts: unknown[][]) => concatRows(parts.map((x) => dataFrame({ x: list(x) }))).col("x");
    expect(stack([[1]], [[0.5]]).items!.type).toBe("float64");
    expect(stack([[]], [[["a"]]]).toArray()).toEqual([[], [["a"]]]);
    expect(() => stack([[1]], [["a"]])).toThrow('Column "x": Cannot combine integer with string');
    expect(() => concatRows(frame, dataFrame({ x: [1] }))).toThrow("Cannot combine list with integer");
  });

  test("joins match lists by their items, and fill gaps with missing lists", () => {
    const other = dataFrame({ x: column([[], [1, 2]], { items: "float64" }), y: list([["none"], ["two"]]) });
    const joined = frame.join(other, { how: "left" });
    expect(joined.col("y").toArray()).toEqual([["two"], null, ["none"], null, ["two"]]);
  });

  test("pivots move lists whole", () => {
    const wide = frame.pivotWider({ namesFrom: "id", valuesFrom: "x" });
    expect(wide.pivotLonger(wide.names).col("value").equals(frame.col("x"))).toBe(true);
  });

  test("expressions choose, shift, count and compare lists", () => {
    const result = frame.mutate((c) => ({
      chosen: when(c("id").gt(3), c("x"), null),
      filled: coalesce(c("x"), c("x").lag()),
      last: c("x").last(),
      kinds: c("x").nUnique(),
      same: c("x").eq(c("x").first()),
      differs: c("x").ne(c("x").first()),
      size: c("x").map((items) => (items as unknown[]).length),
    }));
    expect(result.drop("id", "x").toColumns()).toEqual({
      chosen: [null, null, null, [null, 3], [1, 2]],
      filled: LISTS.with(1, [1, 2]),
      last: Array(5).fill([1, 2]),
      kinds: Array(5).fill(3),
      same: [true, null, false, false, true],
      differs: [false, null, true, true, false],
      size: [2, null, 0, 2, 2],
    });
  });

  test.each<[string, () => unknown]>([
    ["sortBy", () => frame.sortBy("x")],
    ["toMatrix", () => frame.toMatrix()],
    ["fillMissing", () => frame.fillMissing({ x: 0 })],
    ["sum", () => frame.summarize((c) => ({ y: c("x").sum() }))],
    ["max", () => frame.summarize((c) => ({ y: c("x").max() }))],
    ["add", () => frame.mutate((c) => ({ y: c("x").add(1) }))],
    ["rank", () => frame.mutate((c) => ({ y: c("x").rank() }))],
    ["recode", () => frame.mutate((c) => ({ y: c("x").recode({ 1: 2 }, { otherwise: 0 }) }))],
    ["gt", () => frame.where((c) => c("x").gt(c("x")))],
    ["eq of a number", () => frame.where((c) => c("x").eq(1))],
    ["eq of objects", () => frame.where((c) => c("x").eq(c("x").cast("object")))],
    ["isIn", () => frame.where((c) => c("x").isIn([1]))],
    ["contains", () => frame.where((c) => c("x").contains("1"))],
  ])("%s refuses lists", (_, verb) => expect(verb).toThrow(/list/));

  test("any lists are taken, stacked, counted and stored as arrays would be", () => {
    const listsOf = <T>(item: fc.Arbitrary<T>) => fc.array(fc.option(item), { maxLength: 3 });
    const items: fc.Arbitrary<unknown>[] = [
      fc.nat(2),
      fc.constantFrom(0.5, 2 ** 60, -Infinity),
      fc.constantFrom(1n, 2n ** 32n + 1n),
      fc.boolean(),
      fc.constantFrom("", ",", "a"),
      fc.constantFrom(new Date(0), new Date(1)),
      listsOf(fc.nat(1)),
    ];
    const columns = fc.oneof(...items.map((item) => fc.array(fc.option(listsOf(item)), { maxLength: 12 })));
    const key = (value: unknown) => fc.stringify(value);
    const property = fc.property(columns, fc.nat(12), (values, cut) => {
      const whole = dataFrame({ x: list(values), id: values.map((_, row) => -row) });
      const halves = [values.slice(0, cut), values.slice(cut)].map((x) => dataFrame({ x: list(x) }));
      expect(concatRows(halves).col("x").toArray()).toEqual(values);
      expect(whole.sortBy("id").col("x").toArray()).toEqual(values.toReversed());
      expect(whole.col("x").unique().map(key)).toEqual([...new Set(values.map(key))]);
      expect(fromJSON(JSON.stringify(whole)).equals(whole)).toBe(true);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

test("lists print their items as a column would, with text in quotes", () => {
  const shown = String(dataFrame({ x: list([[0.5, 1 / 3, null], null, []]), y: list([["a, b"], ["NA", null], null]) }));
  for (const cell of ["[0.50000, 0.33333, NA]", "[]", '["a, b"]', '["NA", NA]']) expect(shown).toContain(cell);
});

test("digits and missing reach a list's items, and a format gets the whole list", () => {
  const lists = dataFrame({ x: list([[1 / 3, null]]) });
  expect(lists.toHtml({ digits: 1, missing: "-" })).toContain("[0.3, -]");
  expect(lists.toHtml({ format: { x: (items) => `${(items as unknown[]).length} items` } })).toContain("2 items");
});

describe("stored lists", () => {
  const stored = (column: object) => ({ format: "ogive", version: 2, columns: [{ name: "x", ...column }] });

  test("are version 2, and their items are written as a column's values are", () => {
    expect(dataFrame({ x: column([["2024-05-01", null], null], { items: "date" }) }).toJSON()).toEqual(
      stored({ type: "list", items: { type: "date" }, values: [["2024-05-01", null], null] }),
    );
  });

  test.each([
    [{ type: "list", values: [] }, 'A list needs "items"'],
    [{ type: "integer", items: { type: "date" }, values: [] }, 'Only a list has "items"'],
    [{ type: "list", items: { type: "date", unit: "d" }, values: [] }, 'no option "unit"'],
    [{ type: "list", items: { type: "integer" }, values: [1] }, "not an array"],
    [{ type: "list", items: { type: "boolean" }, values: [[1]] }, "1 is not a stored boolean value"],
  ])("refuse %j", (column, cause) => expect(() => fromJSON(stored(column))).toThrow(cause));
});

test("length counts a list's items, the missing ones too", () => {
  const lengths = (lists: DataFrame) =>
    lists
      .mutate((c) => ({ n: c("x").length() }))
      .col("n")
      .toArray();
  const lists = fc.array(fc.option(fc.array(fc.option(fc.integer()))));
  fc.assert(
    fc.property(lists, (values) => {
      const expected = values.map((items) => items?.length ?? null);
      expect(lengths(dataFrame({ x: list(values) }).slice(1))).toEqual(expected.slice(1));
    }),
    { seed: 1 },
  );
  expect(() => lengths(dataFrame({ x: [[1]] }))).toThrow('cast it to "list"');
  expect(() => frame.where((c) => c("x").contains("a"))).toThrow("explode the column first");
});
