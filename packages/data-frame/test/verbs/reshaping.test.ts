import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  across,
  anyOf,
  cols,
  column,
  count,
  dataFrame,
  fromRows,
  rowSum,
  type AnyRow,
  type DataFrame,
} from "../../src/index.ts";
import { A, B, groupsOf, keyType, RUNS, sample, sampleOf } from "../arbitraries.ts";
import fixture from "../fixtures/reshaping.json" with { type: "json" };

const [d, visits, who] = [dataFrame(fixture.d), dataFrame(fixture.visits), dataFrame(fixture.who)];

function expectLikeR(frame: DataFrame, expected: Record<string, unknown[]>): void {
  expect(frame.names).toEqual(Object.keys(expected));
  expectClose(frame, expected, { absolute: 5e-12 });
}

describe("agrees with dplyr and tidyr on", () => {
  test("selectors, relocate and renameWith", () => {
    const frames = [
      d.select("x2", cols.startsWith("x"), "id"),
      d.select(cols.between("x1", "g")),
      d.select(cols.except("id", cols.numeric())),
      d.select(cols.endsWith("1"), cols.contains("d")),
      d.relocate(["x2", "g"]),
      d.relocate(cols.startsWith("x"), { before: "g" }),
      d.relocate("id", { after: cols.numeric() }),
      d.relocate(["code", "k", "id"], { after: "k" }),
      d.relocate(["code", "k", "id"], { before: "k" }),
      d.renameWith((name) => name.toUpperCase(), { columns: cols.matches(/\d/g) }),
    ];
    expect(frames.map((frame) => frame.names)).toEqual(fixture.chosen);
  });

  test("across, which passes over the keys and reads the old values", () => {
    const groups = d.groupBy("k");
    expectLikeR(
      groups.summarize((c) => across(c, cols.numeric(), { mean: (v) => v.mean(), sd: (v) => v.sd() })),
      fixture.summaries,
    );
    expectLikeR(
      groups.mutate((c) => across(c, cols.numeric(), (v) => v.div(c.x1))),
      fixture.shares,
    );
  });

  test("separate", () => {
    const [codes, into] = [d.select("id", "code", "k"), ["a", "b"]];
    expectLikeR(codes.separate("code", { into, on: "_", tooFew: "alignStart", tooMany: "merge" }), fixture.merged);
    expectLikeR(codes.separate("code", { into, on: /_/, tooFew: "alignEnd", tooMany: "drop" }), fixture.dropped);
    const groups = { into: ["sex", null, "age"], on: /([mf])(_)(\d+)?/g, tooFew: "alignStart" } as const;
    expectLikeR(d.select("code").separate("code", groups), fixture.extracted);
  });

  test("pivotLonger", () => {
    const [measures, options] = [cols.except("id"), { namesTo: [".value", "t"], namesSeparator: "_" }];
    expectLikeR(visits.pivotLonger(measures, options), fixture.values);
    expectLikeR(visits.pivotLonger(measures, { ...options, dropMissing: true }), fixture.present);
    expectLikeR(visits.pivotLonger(measures, { ...options, namesTo: [".value", null] }), fixture.discarded);
    expectLikeR(visits.pivotLonger(cols.startsWith("x"), { namesPrefix: "x_" }), fixture.prefixed);
    const pattern = { namesTo: ["kind", "sex", "age"], namesPattern: /new_?(.*)_(.)(.*)/, valuesTo: "n" };
    expectLikeR(who.pivotLonger(cols.except("country", "year"), pattern), fixture.tidyWho);
  });

  test("pivotWider", () => {
    const wide = d.pivotWider({
      id: "k",
      namesFrom: "g",
      valuesFrom: cols.startsWith("x"),
      aggregate: (v) => v.mean(),
      fill: 0,
      namesPrefix: "g",
      namesSeparator: ".",
    });
    expectLikeR(wide, fixture.means);
  });
});

describe("agrees with a plain reference on", () => {
  test("selectors", () => {
    const [names, text] = [fc.uniqueArray(fc.stringMatching(/^[ab.]{0,3}$/)), fc.stringMatching(/^[ab.]{0,2}$/)];
    const property = fc.property(names, text, text, (names, first, second) => {
      const frame = dataFrame(new Map(names.map((name) => [name, [1]])));
      const expected = new Set([
        ...names.filter((name) => name.endsWith(first)),
        ...names.filter((name) => !name.includes(second)),
      ]);
      const choices = [cols.endsWith(first), cols.except(cols.contains(second))];
      expect(frame.select(...choices).names).toEqual([...expected]);
      expect(frame.drop(...choices).names).toEqual(names.filter((name) => !expected.has(name)));
      expect(frame.relocate(choices).names).toEqual([...new Set([...expected, ...names])]);
    });
    fc.assert(property, RUNS);
  });

  test("across, in the columns' order whatever their names", () => {
    const property = fc.property(sample, ({ frame, rows }) => {
      const counts = frame.summarize((c) => across(c, cols.all(), (v) => v.count()));
      expect(counts.names).toEqual(frame.names);
      for (const name of frame.names)
        expect(counts.col(name).get(0)).toBe(rows.filter((row) => row[name] !== null).length);
    });
    fc.assert(property, RUNS);
  });

  test("explode, of lists and of arrays", () => {
    const lengths = fc.array(fc.option(fc.nat(3)), { maxLength: 12 });
    const property = fc.property(sample, lengths, fc.boolean(), ({ frame, rows }, lengths, keepEmpty) => {
      const values = rows.map((row) => row[A]);
      const arrays = lengths.map((length) => (length === null ? null : values.splice(0, length)));
      const expected = arrays.flatMap((array, id) =>
        (array?.length ? array : keepEmpty ? [null] : []).map((item) => ({ item, id })),
      );
      const { type } = frame.col(A);
      const exploded = (item: Iterable<unknown> & object) =>
        dataFrame({ item, id: [...arrays.keys()] }).explode("item", { keepEmpty });
      const fromLists = exploded(column(arrays, { items: type }));
      expect(fromLists.toRows()).toEqual(expected);
      expect(fromLists.col("item").type).toBe(type);
      expect(exploded(column(arrays, { type: "object" })).toRows()).toEqual(expected);
    });
    fc.assert(property, RUNS);
  });

  test("separate", () => {
    const piece = fc.stringMatching(/^[ab.]{0,2}$/);
    const property = fc.property(
      fc.array(fc.option(fc.tuple(piece, piece, piece))),
      fc.constantFrom("_", "|", "--"),
      (rows, on) => {
        const cut = dataFrame({ text: rows.map((row) => row?.join(on)) }).separate("text", {
          into: ["a", "b", "c"],
          on,
        });
        expect(cut.toRows().map(Object.values)).toEqual(rows.map((row) => row ?? [null, null, null]));
      },
    );
    fc.assert(property, RUNS);
  });

  test("unnest", () => {
    const record = fc.dictionary(fc.constantFrom("a", "b", "toString", "__proto__"), fc.option(fc.integer()));
    const property = fc.property(fc.array(fc.option(record)), (records) => {
      const flat: DataFrame = dataFrame({ o: records, id: [...records.keys()] }).unnest("o");
      const maps = records.map((record) => new Map(Object.entries(record ?? {})));
      const fields = [...new Set(maps.flatMap((map) => [...map.keys()]))];
      expect(flat.names).toEqual([...fields, "id"]);
      for (const field of fields) expect(flat.col(field).toArray()).toEqual(maps.map((map) => map.get(field) ?? null));
    });
    fc.assert(property, RUNS);
  });

  const alike = keyType.chain((type) => sampleOf(type, type));

  test("transpose", () => {
    const property = fc.property(alike, ({ frame, rows }) => {
      const turned = frame.drop("x").transpose({ namesFrom: "id" });
      expect(turned.names).toEqual(["name", ...rows.map(({ id }) => String(id))]);
      expect(turned.col("name").toArray()).toEqual([A, B]);
      for (const row of rows) expect(turned.col(String(row.id)).toArray()).toEqual([row[A], row[B]]);
    });
    fc.assert(property, RUNS);
  });

  test("pivotLonger into several columns of values", () => {
    const property = fc.property(alike, ({ frame, rows }) => {
      const wide = frame.renameWith((name) => (name === A ? "v_1" : name === B ? "v_2" : name === "x" ? "x_2" : name));
      const long = wide.pivotLonger(cols.contains("_"), { namesTo: [".value", "t"], namesSeparator: "_" });
      const expected = rows.flatMap((row) => [
        { id: row.id, t: "1", v: row[A], x: null },
        { id: row.id, t: "2", v: row[B], x: row.x },
      ]);
      expect(long.toRows()).toEqual(expected);
    });
    fc.assert(property, RUNS);
  });

  test("pivotWider with an aggregate", () => {
    const property = fc.property(
      keyType.chain((type) => sampleOf(type, "categorical")),
      ({ frame, rows }) => {
        const wide = frame.pivotWider({ id: A, namesFrom: B, valuesFrom: "x", aggregate: (v) => v.sum() });
        const sum = (cell: AnyRow[]) =>
          cell.length === 0 ? null : cell.reduce((total, row) => total + Number(row.x), 0);
        const levels = [...new Set(rows.map((row) => row[B]))];
        expect(wide.names).toEqual([A, ...levels.map((level) => level ?? "NA")]);
        for (const level of levels) {
          const sums = groupsOf(rows, [A]).map((group) => sum(group.filter((row) => row[B] === level)));
          expect(wide.col(String(level ?? "NA")).toArray()).toEqual(sums);
        }
      },
    );
    fc.assert(property, RUNS);
  });
});

test("a selector that matches nothing does not stand for every column", () => {
  const none = cols.startsWith("X");
  expect(d.select(none).ncol).toBe(0);
  expect(d.dropMissing(none).nrow).toBe(6);
  expect(d.dropMissing(cols.numeric()).nrow).toBe(4);
  expect(() => d.distinct(none)).toThrow("none was named or matched");
});

test("every verb that takes names takes selectors", () => {
  const xs = cols.startsWith("x");
  expect(d.count(cols.ofType("string"), "k").names).toEqual(["g", "code", "k", "count"]);
  expect(d.distinct(cols.between("g", "k")).nrow).toBe(4);
  expect(
    d
      .join(d.select("x1", "x2", "g"), { on: xs })
      .col("g_right")
      .toArray(),
  ).toEqual(["b", "b", null, "a"]);
  expect(d.sortBy(xs).col("id").toArray()).toEqual([5, 1, 3, 4, 6, 2]);
  expect(d.completeCases(xs).toArray()).toEqual([true, false, true, true, true, false]);
  expect(d.groupBy(cols.endsWith("k")).fill(xs).col("x2").get(5)).toBe(10);
  expect(
    d.groupBy("k").where((c) => Object.values(across(c, cols.numeric(), (v) => v.gt(1))).reduce((a, b) => a.and(b)))
      .nrow,
  ).toBe(2);
  expect(
    d.pivotWider({ id: cols.between("g", "k"), namesFrom: "g", valuesFrom: "id", aggregate: () => count() }).names,
  ).toEqual(["k", "b", "a", "NA"]);
});

test("cleanNames gives distinct names in snake case", () => {
  const names = {
    "Total Sales (2020)": "total_sales_2020",
    firstName: "first_name",
    HTTPServer: "http_server",
    "Sepal.Length": "sepal_length",
    "% won't": "percent_wont",
    "# Größe": "number_grosse",
    Été: "ete",
    "dose (µg)": "dose_ug",
    Όνομα: "όνομα",
    年齢: "年齢",
    "1st": "x1st",
    " ": "x",
    x: "x_3",
    x_2: "x_2",
    Q1Score: "q1_score",
  };
  const frame = dataFrame(new Map(Object.keys(names).map((name) => [name, [1]])));
  expect(frame.cleanNames().names).toEqual(Object.values(names));
  expect(frame.cleanNames().cleanNames().names).toEqual(Object.values(names));
});

test("units, labels and levels follow the values", () => {
  const metadata = { unit: "kg", label: "Weight", valueLabels: new Map([[9, "Refused"]]) };
  const lists = dataFrame({
    w: column([[1, 9], []], { type: "list", ...metadata }),
    size: column([["hi", "lo"], null], { items: { type: "categorical", levels: ["lo", "hi"] } }),
  });
  const long = lists.explode(["w", "size"]);
  expect(long.col("w")).toMatchObject(metadata);
  expect(long.col("size").levels).toEqual(["lo", "hi"]);
  const wide = dataFrame({ w_1: column([1], metadata), w_2: column([2], metadata), h_1: column([2], { unit: "m" }) });
  const visits = wide.pivotLonger(cols.all(), { namesTo: [".value", "t"], namesSeparator: "_" });
  expect(visits.col("w")).toMatchObject(metadata);
  expect(visits.pivotWider({ id: [], namesFrom: "t", valuesFrom: "h", aggregate: (v) => v.mean() }).col("1").unit).toBe(
    "m",
  );
  expect(wide.drop("h_1").transpose().col("X1")).toMatchObject(metadata);
});

test("explode takes a lone value among arrays for a list of one", () => {
  expect(
    dataFrame({ x: [Float64Array.of(1, 2), 3, [4]] })
      .explode("x")
      .col("x")
      .toArray(),
  ).toEqual([1, 2, 3, 4]);
});

const loose: DataFrame = d;
const many = (length: number) => Int32Array.from({ length }, (_, i) => i);

test.each<[() => unknown, string]>([
  [() => loose.select(cols.except("idd")), 'No column "idd". Did you mean "id"?'],
  [() => loose.select(cols.between("id", "x3")), 'No column "x3"'],
  [() => loose.fill(cols.all as never), "a list of names or a selector"],
  [() => cols.matches("x" as never), "regular expression"],
  [() => cols.ofType("number" as never), 'Unknown column type "number"'],
  [() => d.relocate("id", { before: "g", after: "k" }), "not both"],
  [() => d.renameWith(() => "a"), 'The name "a" would be repeated'],
  [() => d.renameWith((() => {}) as never), 'The new name of "id"'],
  [() => across(d as never, [], () => 1), "takes the callback's columns first"],
  [() => loose.summarize((c) => across(c, ["g"], (v) => v.mean())), 'Column "g"'],
  [() => d.mutate((c) => ({ ...across(c, ["x1"], (v) => v.abs()), z: c.x1 })), "chain a second mutate"],
  [() => d.mutate((c) => across(c, ["x1"], (v) => v.gt(0) && v.lt(2))), "a.and(b)"],
  [() => d.separate("code", { into: ["a", "b"], on: "_" }), '"f_65_old" has 3 pieces when cut at "_", not 2'],
  [() => d.separate("code", { into: ["a", "b"], on: "_", tooMany: "drop" }), '"f" has 1 piece'],
  [() => d.separate("code", { into: ["a"], on: /(\d+)/ }), '"f" does not match'],
  [() => d.separate("code", { into: ["a"], on: /(.)(.)/ }), "has 2 groups, but into has 1 name"],
  [() => d.separate("id", { into: ["a"], on: "_" }), "separate needs text"],
  [() => d.explode("code"), "explode needs lists"],
  [
    () => dataFrame({ a: [[1], [1, 2]], b: [[1], [1]] }).explode(["a", "b"]),
    'in row 1 "a" has 2 items and "b" has 1 item',
  ],
  [() => dataFrame({ o: [{ a: 1 }, [1]] }).unnest("o"), "row 1"],
  [() => dataFrame({ o: [{ a: 1 }], a: [1] }).unnest("o"), "namesSeparator"],
  [() => d.select("id", "g", "k").transpose({ namesFrom: "id" }), 'Cannot combine "g" (string) with "k" (integer)'],
  [() => d.pivotLonger(["id", "k", "code"]), 'Cannot combine "id" (integer) with "code" (string)'],
  [() => rowSum(cols.numeric() as never), "rowSum(...Object.values(across("],
  [() => anyOf(cols.all() as never), "anyOf(...Object.values(across("],
  [() => d.select("k", "id").transpose({ namesFrom: "k" }), 'The name "1" would be repeated'],
  [() => visits.pivotLonger(cols.numeric(), { namesTo: ["a", "b"], namesSeparator: "_" }), 'The name "id" has 1 piece'],
  [() => visits.pivotLonger("x_1", { namesTo: ["a", "b"] }), "needs namesSeparator or namesPattern"],
  [() => d.pivotWider({ namesFrom: "g", valuesFrom: "x1", aggregate: (v) => v.abs() }), '"x1"'],
  [() => dataFrame({ a: Array<number[]>(50_000).fill(Array<number>(50_000)) }).explode("a"), "too large to hold"],
  [() => dataFrame({ o: Array.from(many(50_000), (i) => ({ [`f${i}`]: 1 })) }).unnest("o"), "too large to hold"],
  [() => dataFrame({ x: new Float32Array(5e6) }).transpose(), "too large to hold"],
  [
    () =>
      fromRows(Array.from(many(50_000), (i) => ({ id: i, name: i, value: 1 }))).pivotWider({
        aggregate: (v) => v.sum(),
      }),
    "too large to hold",
  ],
])("%s is an error", (call, words) => {
  expect(call).toThrow(words);
});

test.each([
  ["integers far from zero", (i: number) => 2 ** 31 - 5000 + i, 2 ** 31 - 5000, 1],
  ["widely spread integers", (i: number) => 800_000 * i - 2 ** 31, -(2 ** 31), 800_000],
  ["floats", (i: number) => 1e9 + i / 4, 1e9, 1 / 4],
])("across summarizes a long run of %s, with or without a late gap", (_, valueAt, first, step) => {
  const n = 4999;
  const values = Array.from({ length: n }, (_, i) => valueAt(i));
  const mean = first + (step * (n - 1)) / 2;
  const expected = { x_sum: [n * mean], x_mean: [mean], x_sd: [step * Math.sqrt((n * (n + 1)) / 12)] };
  for (const x of [values, [...values, null]]) {
    const summary = dataFrame({ x }).summarize((c) =>
      across(c, "x", { sum: (v) => v.sum(), mean: (v) => v.mean(), sd: (v) => v.sd() }),
    );
    expectClose(summary, expected, { relative: 1e-14 });
  }
});

test("a column of objects lets pivotLonger stack numbers with text", () => {
  const mixed = dataFrame({ n: [1], o: [{ a: 1 }], s: ["x"] });
  expect(mixed.pivotLonger(cols.all()).col("value").toArray()).toEqual([1, { a: 1 }, "x"]);
});
