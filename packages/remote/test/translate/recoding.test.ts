import { allOf, anyOf, caseWhen, column, dataFrame, rowMax, rowMean, rowMin, rowSum } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { onEachEngine } from "../engines.ts";
import { expectSame, named, type Expressions } from "../same.ts";

const N = null;
const frame = dataFrame({
  x: [0.125, -2.5, 1.005, N, 0.35, -0.001, 1e-300, Infinity, 123456789.995, N],
  y: [1, N, 8.345, 2, -0.5, 0.5, 9.999, -Infinity, 0, N],
  i: [1, 2, 3, N, 1, 2, 3, -1, 2, N],
  big: [2n ** 60n, 1n, N, -5n, 0n, 1n, 2n, 3n, 4n, N],
  p: [true, false, N, true, false, N, true, false, N, N],
  s: ["wk12", "none", N, "", "aaa", "é😀 wk7 wk8", "a.b's", "WK3", "x\\y%", "wk"],
  t: ["a", "B", "é", N, "aaa", "z", "", "wk", "X", N],
  d: column(
    [0, 5, N, 9, -3, 1, 2, 3, 4, N].map((day) => (day === N ? N : new Date(day * 864e5))),
    { type: "date" },
  ),
  o: column(["lo", "hi", N, "mid", "lo", "hi", "hi", "lo", N, "mid"], { levels: ["lo", "mid", "hi"], ordered: true }),
});

const SAME: Expressions = [
  (c) => caseWhen([c.p, "yes"], [c.i.gt(1), c.s], { otherwise: "no" }),
  (c) => caseWhen([c.p, c.big], [c.x.lt(0), 1]),
  (c) => caseWhen([c.p, "mid"], [c.i.eq(3), "new"], { otherwise: c.o }),
  (c) => caseWhen([c.p, c.d], { otherwise: "2020-01-01" }),
  (c) => anyOf(c.p, c.x.gt(1), c.i.eq(2)),
  (c) => allOf(c.p, c.x.gt(0), c.i.lt(3)),
  (c) => rowSum(c.x, c.y, c.p, { minCount: 0 }),
  (c) => rowSum(c.big, c.i, 1),
  (c) => rowSum(c.i, c.p, { minCount: 1 }),
  (c) => rowMean(c.x, c.y, c.i, { minCount: 2 }),
  (c) => rowMin(c.x, c.y, c.i, { minCount: 1 }),
  (c) => rowMax(c.big, c.i),
  (c) => rowMax(c.s, c.t, { minCount: 1 }),
  (c) => rowMax(c.p, c.x.gt(0)),
  (c) => rowMin(c.d, "1970-01-03"),
  (c) => rowMax("mid", c.o),
  (c) => c.x.toFixed(2),
  (c) => c.x.toFixed(),
  (c) => c.y.toFixed(1),
  (c) => c.y.toFixed(14),
  (c) => c.big.toFixed(1),
  (c) => c.s.extract(/wk(\d*)/i),
  (c) => c.s.extract(/(w)k(\d+)/, 2),
  (c) => c.s.extract(/[a-z]+/),
  (c) => c.s.countMatches("aa"),
  (c) => c.s.countMatches("."),
  (c) => c.s.countMatches(/[a-z]+/),
  (c) => c.s.padStart(6, "'😀"),
  (c) => c.s.padEnd(5),
  (c) => c.s.padEnd(0),
  (c) => c.o.relevel("hi"),
  (c) => c.o.recode({ hi: "top" }, { categorical: true }),
  (c) =>
    c.i.recode(
      new Map([
        [3, "c"],
        [1, "a"],
      ]),
      { categorical: true, ordered: true, otherwise: "rest" },
    ),
];

onEachEngine((engine) => {
  const run = (build) => (t) => t.mutate((c) => ({ v: build(c) })).select("v");

  test.each(named(SAME))("%s", (_, build) => expectSame(engine, [frame], run(build)));

  test.each(
    named([(c) => c.s.extract(/(?:w|W)(k|K|k1)/), (c) => c.s.extract(/(a+?)/), (c) => c.s.countMatches(/a|aa|wk/)]),
  )("%s is refused where the longest match would win", async (_, build) => {
    if (engine.name !== "PostgreSQL") return expectSame(engine, [frame], run(build));
    const table = await engine.load(frame);
    expect(() => run(build)(table)).toThrow("cannot run on PostgreSQL");
  });

  test.each([
    [(c) => c.s.extract(/wk(\d)?/), /extract.*cannot run/],
    [(c) => c.s.countMatches(/a*/), /matches empty text/],
    [(c) => c.s.relevel("none"), /unlisted levels/],
    [(c) => c.o.relevel("hj"), /no level "hj"/],
    [(c) => rowMax(c.o, "huge"), /same levels/],
    [(c) => c.x.toFixed(10), /more than 15 digits/],
    [(c) => c.i.recode({ 1: "a" }, { categorical: true }), /no new value/],
  ])("%s is an error", async (build, message) => {
    const table = await engine.load(frame);
    await expect(async () => run(build)(table).collect()).rejects.toThrow(message);
  });
});
