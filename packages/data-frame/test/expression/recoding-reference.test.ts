import fc from "fast-check";
import { expect, test } from "vitest";
import { allOf, anyOf, caseWhen, dataFrame, rowMax, rowMean, rowMin, rowSum } from "../../src/index.ts";
import { A, B, compareValues, groupsOf, keyType, RUNS, sample, sampleOf } from "../arbitraries.ts";

const made = (frame, build) => frame.mutate((c) => ({ v: build(c) })).col("v");
const check = (arbitraries, body) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void body(...values)),
    RUNS,
  );
const alike = keyType.chain((type) => sampleOf(type, type));
const present = (values) => values.filter((value) => value !== null);

test("caseWhen takes the first true case, of any type", () =>
  check([alike], ({ frame, rows }) => {
    const result = made(frame, (c) => caseWhen([c.x.gt(1), c(A)], [c.id.lt(3), c(B)], { otherwise: c(A) }));
    expect(result.toArray()).toEqual(rows.map((r) => (r.x > 1 ? r[A] : r.id < 3 ? r[B] : r.x === null ? null : r[A])));
  }));

test("caseWhen among numbers is right in every block of a long column", () => {
  const x = Array.from({ length: 2501 }, (_, i) =>
    i % 1500 === 7 ? null : [-0, 3, Infinity, -Infinity, 1.5][((i * i) % 7) % 5],
  );
  const result = made(dataFrame({ x }), (c) => caseWhen([c.x.gt(2), c.x.neg()], [c.x.ge(0), c.x], { otherwise: 9 }));
  expect(result.toArray()).toEqual(x.map((v) => (v === null ? null : v > 2 ? -v : v >= 0 ? v : 9)));
});

test("rowMin and rowMax pick the extremes, of any type", () =>
  check([alike, fc.constantFrom(1, 2)], ({ frame, rows }, minCount) => {
    for (const [extreme, sign] of [
      [rowMin, 1],
      [rowMax, -1],
    ]) {
      const sorted = rows.map((row) => present([row[A], row[B]]).sort((a, b) => sign * compareValues(a, b)));
      const result = made(frame, (c) => extreme(c(A), c(B), { minCount }));
      expect(result.toArray()).toEqual(sorted.map((values) => (values.length < minCount ? null : values[0])));
    }
  }));

test("rowSum, rowMean, anyOf and allOf agree with loops", () =>
  check([sample, fc.constantFrom(1, 2, 3)], ({ frame, rows }, minCount) => {
    const lists = rows.map((row, i) => present([row.x, rows[i - 1]?.x ?? null, row.id]));
    const expectEach = (build, reference) =>
      expect(made(frame, (c) => build([c.x, c.x.lag(), c.id])).toArray()).toEqual(lists.map(reference));
    const sum = (list) => list.reduce((a, b) => a + b, 0);
    expectEach(
      (all) => rowSum(...all, { minCount }),
      (list) => (list.length < minCount ? null : sum(list)),
    );
    expectEach(
      (all) => rowMean(...all, { minCount }),
      (list) => (list.length < minCount ? null : sum(list) / list.length),
    );
    expectEach(
      (all) => anyOf(...all.map((v) => v.gt(1))),
      (list) => list.some((v) => v > 1) || (list.length < 3 ? null : false),
    );
    expectEach(
      (all) => allOf(...all.map((v) => v.gt(0))),
      (list) => list.every((v) => v > 0) && (list.length < 3 ? null : true),
    );
  }));

test("the levels of any type are sorted as each function says, and the values stay", () =>
  check([sample], ({ frame, rows }) => {
    const plain = made(frame, (c) => c(A).cast("categorical"));
    const values = plain.toArray();
    const xs = (level) => present(rows.filter((_, i) => values[i] === level).map(({ x }) => x));
    const by = (key) => plain.levels.toSorted((a, b) => key(a) - key(b));
    const last = plain.levels.slice(-1);
    for (const [build, levels] of [
      [(c) => c(A).inOrder(), by((level) => [...values, level].indexOf(level))],
      [(c) => c(A).byFrequency(), by((level) => -values.filter((value) => value === level).length)],
      [(c) => c(A).reorder(c.x, { statistic: "min" }), by((level) => Math.min(99, ...xs(level)))],
      [(c) => c(A).dropLevels(), plain.levels.filter((level) => values.includes(level))],
      ...last.map((level) => [(c) => c(A).relevel(level), [level, ...plain.levels.slice(0, -1)]]),
    ]) {
      const result = made(frame, build);
      expect([result.levels, result.toArray()]).toEqual([levels, values]);
    }
  }));

test("lump keeps a value if fewer than n in its group are commoner", () =>
  check([sample, fc.constantFrom(1, 2, 3)], ({ frame, rows }, n) => {
    const expected = made(frame, (c) => c(A).cast("categorical")).toArray();
    for (const group of groupsOf(rows, [B])) {
      const levels = groupsOf(
        group.filter((row) => row[A] !== null),
        [A],
      );
      const rare = levels.filter((own) => levels.filter((other) => other.length > own.length).length >= n);
      for (const { id } of rare.flat()) expected[id] = "Other";
    }
    expect(made(frame.groupBy(B), (c) => c(A).lump(n)).toArray()).toEqual(expected);
  }));

test("the text functions agree with JavaScript's", () =>
  check([fc.array(fc.option(fc.stringMatching(/^[aB1; ]{0,6}$/))), fc.nat(8)], (s, width) => {
    for (const [build, reference] of [
      [(x) => x.split(";"), (text) => text.split(";")],
      [(x) => x.split(/ ?;|\b/), (text) => text.split(/ ?;|\b/)],
      [(x) => x.countMatches("a;"), (text) => [...text.matchAll(/a;/g)].length],
      [(x) => x.extract(/a(1*)/), (text) => /a(1*)/.exec(text)?.[1] ?? null],
      [(x) => x.padStart(width, "xyz"), (text) => text.padStart(width, "xyz")],
      [(x) => x.padEnd(width), (text) => text.padEnd(width)],
      [(x) => x.titleCase(), (text) => text.toLowerCase().replace(/\b\w/g, (first) => first.toUpperCase())],
    ])
      expect(made(dataFrame({ s }), (c) => build(c.s)).toArray()).toEqual(
        s.map((text) => (text === null ? null : reference(text))),
      );
  }));

test("toNumber reads back what toFixed writes", () =>
  check([fc.array(fc.option(fc.integer().map((cents) => cents / 100)))], (x) => {
    expect(made(dataFrame({ x }), (c) => c.x.toFixed(2).toNumber()).toArray()).toEqual(x);
  }));

test("a value's class is the number of inner quantiles below it", () =>
  check([fc.uniqueArray(fc.integer({ min: -99, max: 99 }), { minLength: 2 }), fc.constantFrom(1, 2, 4, 8)], (x, k) => {
    const classes = made(dataFrame({ x }), (c) => c.x.cut({ quantiles: k }));
    const position = (value) => x.filter((other) => other < value).length;
    const expected = x.map((value) => Math.max(0, Math.ceil((position(value) * k) / (x.length - 1)) - 1));
    expect(classes.toArray().map((label) => classes.levels.indexOf(label))).toEqual(expected);
  }));
