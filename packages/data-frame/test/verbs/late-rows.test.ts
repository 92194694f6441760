import { select } from "@ogive/select";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { locationOf } from "../../src/column/late-column.ts";
import { Dictionary } from "../../src/column/dictionary.ts";
import { textVector } from "../../src/column/vector.ts";
import { frameOf } from "../../src/frame/data-frame.ts";
import { tableOf } from "../../src/frame/frame-view.ts";
import { makeTable, takeRows, vectorNamed } from "../../src/frame/table.ts";
import { concatRows, count, dataFrame, desc, fromMessage, type DataFrame } from "../../src/index.ts";
import { A, B, compareKeys, sample } from "../arbitraries.ts";
import { runs } from "../fuzz-runs.ts";

const isLate = (frame, name) => locationOf(tableOf(frame).columns.get(name)).index !== undefined;
const lateNames = (frame) => frame.names.filter((name) => isLate(frame, name));
const copyOf = (frame) => fromMessage(frame.toMessage().message);

/** A sample's rows drawn again and again, so that a frame spans several blocks. */
const longSample = fc.tuple(sample, fc.constantFrom(1, 3, 40)).map(([{ frame }, times]) => {
  const long: DataFrame = concatRows(Array(times).fill(frame));
  return long.mutate({ id: Int32Array.from({ length: long.nrow }, (_, row) => (row * 7919) % 10_007) });
});

const valueAt = (frame, name, k) => (frame.nrow > 0 ? frame.col(name).get(k % frame.nrow) : null);
const lookup = dataFrame({
  x: [0, 1, 7, 1],
  label: ["zero", "one", null, "again"],
  rate: [0.5, null, 3, 4],
  n: [1, 2, null, 4],
});

/** Each step is given the source too, from which it may take a value without reading the frame in hand. */
const STEPS = {
  above: (frame, k) => frame.where((c) => c("id").gt(k * 500)),
  key: (frame, k, source) => {
    const value = valueAt(source, A, k);
    return frame.where((c) => (value === null ? c(A).isMissing() : c(A).ne(value).or(c("x").le(1))));
  },
  among: (frame, k, source) => frame.where((c) => c(B).isIn([valueAt(source, B, k), valueAt(source, B, k + 1)])),
  sum: (frame, k) =>
    frame.where((c) =>
      c("x")
        .add(c("id"))
        .mod(3)
        .ne(k % 3)
        .and(c("x").between(-3, 2)),
    ),
  withinGroups: (frame) => frame.groupBy(B).where((c) => c("x").ge(c("x").mean())),
  dropMissing: (frame, k) => frame.dropMissing(frame.names[k % frame.ncol]),
  sort: (frame) => frame.sortBy(A, desc("x")),
  sortDown: (frame) => frame.sortBy(desc(B), A),
  head: (frame, k) => frame.head(k * k),
  slice: (frame, k) => frame.slice(k, -k - 1),
  distinct: (frame) => frame.distinct(A, B, "x"),
  top: (frame, k) => frame.top(k + 1, [B, "x"]),
  derive: (frame) => frame.mutate((c) => ({ x: c("x").mul(c("id").mod(2)), same: c(A) })),
  join: (frame, k) =>
    frame.names.includes("label")
      ? frame.where((c) => c("label").isIn(["one", null]).or(c("n").ge(2)))
      : frame.join(lookup, { on: "x", how: ["left", "inner", "full"][k % 3] }),
};

const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(9)), { minLength: 1, maxLength: 7 });

function summaryOf(frame) {
  const [key, values] = frame.names.includes("label") ? ["label", ["rate", "n", "x"]] : [A, ["x", "id"]];
  return frame.groupBy(key, B).summarize((c) => ({
    rows: count(),
    distinct: c(A).nUnique(),
    ...Object.fromEntries(
      values.flatMap((name) => ["sum", "mean", "sd"].map((statistic) => [name + statistic, c(name)[statistic]()])),
    ),
  }));
}

test("any pipeline gives what it would if every step were copied whole", () => {
  const check = (source, pipeline) => {
    const late = () => pipeline.reduce((frame, [name, k]) => STEPS[name](frame, k, source), source);
    const copied = pipeline.reduce((frame, [name, k]) => copyOf(STEPS[name](frame, k, source)), source);
    expect(summaryOf(late()).equals(summaryOf(copied))).toBe(true);
    expect(late().toString()).toBe(copied.toString());
    expect(late().equals(copied)).toBe(true);
  };
  fc.assert(fc.property(longSample, steps, check), runs(150));
});

test("the first rows of a sort, page by page, are those of a stable sort", () => {
  const check = (frame, down, size) => {
    const keys = [A, B, "x"];
    const ids = frame
      .toRows()
      .sort((a, b) => keys.reduce((order, key, i) => order || compareKeys(a[key], b[key], down[i] ? -1 : 1), 0))
      .map((row) => row.id);
    const sorted = frame.sortBy(...keys.map((key, i) => (down[i] ? desc(key) : key)));
    for (let start = 0; start < 5 * size; start += size)
      expect(
        sorted
          .slice(start, start + size)
          .col("id")
          .toArray(),
      ).toEqual(ids.slice(start, start + size));
  };
  const directions = fc.array(fc.boolean(), { minLength: 3, maxLength: 3 });
  fc.assert(fc.property(longSample, directions, fc.integer({ min: 1, max: 12 }), check), runs(150));
});

describe("what is gathered", () => {
  const ids = Int32Array.from({ length: 40_000 }, (_, row) => row);
  const source = dataFrame({
    id: ids,
    x: Float64Array.from(ids, (id) => id / 2),
    text: Array.from(ids, (id) => `t${id}`),
  });
  const half = () => source.where((c) => c.id.lt(20_000));

  test("a column waits until it is read, through other verbs and printing", () => {
    const result = half()
      .mutate((c) => ({ y: c.x.mul(2) }))
      .rename({ id: "key" })
      .sortBy("y");
    result.toString();
    expect(lateNames(result)).toEqual(["key", "x", "text", "y"]);
    expect(result.col("x").get(3)).toBe(1.5);
    expect(lateNames(result)).toEqual(["key", "text", "y"]);
  });

  test("a small result holds nothing of its source, not even its strings", () => {
    for (const small of [half().head(5), source.where((c) => c.id.lt(5)), source.sortBy("x").head(5)]) {
      expect(lateNames(small)).toEqual([]);
      expect(vectorNamed(tableOf(small), "text").storage.dictionary.toArray()).toEqual(["t0", "t1", "t2", "t3", "t4"]);
    }
  });

  const stringsHeld = (frame) => {
    const { storage } = vectorNamed(tableOf(frame), "text");
    return (storage.items?.storage ?? storage).dictionary.toArray();
  };
  const one = dataFrame({ id: [7] });

  test.each<[string, (frame) => unknown]>([
    ["select", (frame) => select(frame, [7])],
    ["select on a column", (frame) => dataFrame({ text: select(frame.col("text"), [7]) })],
    ["summarize", (frame) => frame.summarize((c) => ({ text: c.text.onlyIf(c.id.eq(7)).max() }))],
    ["groups", (frame) => frame.groupBy((c) => ({ other: c.id.ne(7) })).groups()[0].frame],
    ["joinAsOf", (frame) => one.joinAsOf(frame, { on: "id" })],
    ["joinWhere", (frame) => one.joinWhere(frame, (l, r) => l.id.eq(r("id")))],
    ["a list", (frame) => frame.mutate((c) => ({ text: c.text.split(" ") })).slice(7, 8)],
  ])("one row from %s holds only its own string", (_, verb) => {
    expect(stringsHeld(verb(source))).toEqual(["t7"]);
  });

  test("a result that became small by steps, each of them read, lets go of the strings", () => {
    let frame = source;
    for (const count of [10_000, 3000, 500]) (frame = frame.head(count)).col("text");
    expect(stringsHeld(frame)).toHaveLength(500);
  });

  test("a small result does not hold a few long strings that it has no use for", () => {
    const text = Array.from({ length: 200 }, (_, row) => `${row}`.padEnd(10_000, "."));
    const documents = dataFrame({ text });
    expect(stringsHeld(documents.slice(7, 8))).toEqual([text[7]]);
    const later = documents.slice(100).where((c) => c.text.startsWith("150"));
    expect(later.col("text").toArray()).toEqual([text[150]]);
  });

  test("a long loop of verbs neither overflows the stack nor loses its place", () => {
    let frame = source.head(12_000);
    for (let i = 0; i < 8000; i++) frame = frame.slice(1);
    expect(frame.row(0)).toEqual({ id: 8000, x: 4000, text: "t8000" });
  });

  test("takeRows does not keep its positions, which a caller may use again", () => {
    const rows = ids.slice(0, 10_000);
    const taken = frameOf(takeRows(tableOf(half()), rows));
    rows.fill(0);
    expect(taken.col("id").get(9999)).toBe(9999);
  });

  test("errors come from the call, and not from a later read", () => {
    expect(() => half().sortBy((c) => c.text.cast("integer"))).toThrow("t0");
  });
});

describe("text that is kept as bytes", () => {
  function inBytes(strings: string[], codes: number[]) {
    const encoded = strings.map((text) => Buffer.from(text));
    let end = 0;
    const bounds = Uint32Array.from(encoded.flatMap(({ length }) => [end, (end += length)]));
    const dictionary = new Dictionary(strings.length, (code) => strings[code], {
      bytes: Buffer.concat(encoded),
      bounds,
    });
    return frameOf(makeTable([["key", textVector(Int32Array.from(codes), dictionary)]]));
  }
  const piece = fc.constantFrom("", "a", "\0", "é", "\uffff", "😀", "x".repeat(47));
  const texts = fc
    .uniqueArray(
      fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join("")),
      { minLength: 1, maxLength: 20 },
    )
    .chain((strings) =>
      fc
        .array(fc.integer({ min: -1, max: strings.length - 1 }), { maxLength: 40, size: "max" })
        .map((codes) => inBytes(strings, codes)),
    );

  test("sorts and joins as strings do", () => {
    const check = (left, right, how) => {
      const numbered = (frame, name) =>
        frame.mutate({ [name]: Int32Array.from({ length: frame.nrow }, (_, row) => row) });
      const [a, b] = [numbered(left, "a"), numbered(right, "b")];
      expect(a.sortBy("key").toRows()).toEqual(a.toRows().sort((x, y) => compareKeys(x.key, y.key)));
      expect(a.join(b, { on: "key", how }).toRows()).toEqual(copyOf(a).join(copyOf(b), { on: "key", how }).toRows());
    };
    fc.assert(fc.property(texts, texts, fc.constantFrom("inner", "full", "anti"), check), runs(200));
  });

  test("a subset has the chosen strings", () => {
    const { dictionary } = vectorNamed(tableOf(inBytes(["\ufeffa", "", "😀é", "z"], [])), "key").storage;
    expect(dictionary.subset([2, 0, 1]).toArray()).toEqual(["😀é", "\ufeffa", ""]);
  });
});

test.each([
  ["a few years", 1],
  ["centuries", 400],
])("the calendar's parts of a long column over %s are those that Date gives", (_, stretch) => {
  const times = Array.from({ length: 20_000 }, (_, row) =>
    row % 97 === 0 ? null : new Date((row - 9000) * 7_654_321 * stretch),
  );
  const parts = dataFrame({ t: times }).mutate((c) => ({
    year: c.t.year(),
    day: c.t.day({ timeZone: "+05:30" }),
    month: c.t.truncate("month"),
  }));
  const each = (fn) => times.map((time) => time && fn(time));
  const years = each((time) => time.getUTCFullYear());
  expect(parts.count("year").col("count").toArray()).toEqual(
    [...new Set(years)].sort(compareKeys).map((year) => years.filter((other) => other === year).length),
  );
  expect(parts.col("year").toArray()).toEqual(years);
  expect(parts.col("day").toArray()).toEqual(each((time) => new Date(+time + 19_800_000).getUTCDate()));
  expect(parts.col("month").toArray()).toEqual(
    each((time) => new Date(Date.UTC(time.getUTCFullYear(), time.getUTCMonth()))),
  );
});
