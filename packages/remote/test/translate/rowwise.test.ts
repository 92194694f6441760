import { coalesce, dataFrame, lit, when } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { onEachEngine } from "../engines.ts";
import { awkward } from "../frames.ts";
import { type Expressions, expectSame, named } from "../same.ts";

const zone = { timeZone: "America/New_York" };
const open = { outside: "missing" } as const;
const quiet = { invalid: "missing" } as const;

// prettier-ignore
const EXPRESSIONS: Expressions = [
  (c) => c.x.add(c.y), (c) => c.i.mul(c.j), (c) => c.i.add(c.j), (c) => c.i.sub(c.j), (c) => c.i.div(c.j), (c) => c.x.div(c.y),
  (c) => c.far.sub(c.far), (c) => c.far.sub(c.far).gt(0), (c) => c.far.mul(0).isMissing(), (c) => lit(1).div(c.far), () => lit(0).div(0),
  (c) => c.x.pow(2), (c) => c.x.pow(c.y), (c) => c.far.pow(c.y), (c) => c.y.pow(-1), (c) => c.far.pow(401), (c) => c.p.add(c.q),
  (c) => c.i.mod(c.j), (c) => c.y.mod(0.1), (c) => c.far.mod(c.y), (c) => c.y.mod(c.far), (c) => c.i.add(1).mod(-4), (c) => c.x.neg().neg().abs(),
  (c) => c.far.sqrt(), (c) => c.far.exp(), (c) => c.x.exp(), (c) => c.far.log(), (c) => c.y.log(2).floor(), (c) => c.y.log(10), () => lit(-1).log(),
  (c) => c.big.sign(), (c) => c.far.sign().mul(c.big), (c) => c.p.sin(), (c) => c.i.atan2(c.j), (c) => c.x.atan2(null), (c) => c.far.sub(c.far).atan2(1), (c) => c.i.log1p(), (c) => c.i.expm1(),
  (c) => c.x.round(), (c) => c.x.round(1), (c) => c.far.round(2), (c) => c.i.round(-1), (c) => c.x.floor(), (c) => c.far.ceil(), (c) => c.x.clip(0, 3),
  (c) => c.x.toUnit("ft"), (c) => c.x.mul(100), (c) => c.x.mul(100).withUnit("cm").toUnit("in"), (c) => c.big.withUnit("B"), (c) => c.x.withUnit(null), (c) => c.small.add(1), (c) => c.x.add(5e-324), (c) => c.x.add(null),
  (c) => c.big.add(1), (c) => c.big.mul(2).neg().abs(), (c) => c.big.mod(c.j), (c) => c.big.round(-1), (c) => c.big.div(2), (c) => c.big.clip(0, 2n ** 53n + 1n),
  (c) => c.big.eq(2n ** 53n + 1n), (c) => c.big.gt(c.i), (c) => c.big.isIn([2n ** 53n + 2n, 5]),
  (c) => c.x.gt(c.y), (c) => c.i.le(6.5), (c) => c.small.eq(0.1), (c) => c.s.lt("a"), (c) => c.s.ge("\uff5e"), (c) => c.g.ne("b"), (c) => c.p.eq(c.q),
  (c) => c.size.gt("low"), (c) => c.size.eq("mid"), (c) => c.x.between(0, 2.5), (c) => c.day.ge("2000-01-31"), (c) => c.at.lt(c.day),
  (c) => c.p.and(c.q), (c) => c.p.or(c.q), (c) => c.p.not(), (c) => c.p.and(c.q).not().or(c.x.gt(1)), (c) => c.far.isFinite(), (c) => c.s.isMissing(),
  (c) => c.g.isIn(["a", "é"]), (c) => c.g.isIn(["a", null]), (c) => c.i.isIn([]), (c) => c.far.isIn([0]), (c) => c.far.isIn([-0, 5]), (c) => c.far.recode({ 0: 9 }), (c) => c.i.isIn([7, 2.5]), (c) => c.y.isIn([2, 0.1]), (c) => c.day.isIn(["2024-02-29"]),
  (c) => when(c.p, c.i, 0.5), (c) => when(c.p, "yes", null), (c) => when(c.q, c.size, "other"), (c) => when(c.p, c.q, false), (c) => coalesce(c.i, c.j, 0),
  (c) => c.size.fillMissing("none"), (c) => c.small.fillMissing(0.1), (c) => c.day.fillMissing("2001-01-01"), (c) => c.i.missingIf(c.p), (c) => c.size.missingIf("low"),
  (c) => c.g.recode({ a: "x'", b: null }), (c) => c.i.recode({ 7: "seven" }), (c) => c.i.recode({ 7: 0.5 }), (c) => c.size.recode({ low: "mid" }),
  (c) => c.g.recode({ a: 1 }, { otherwise: 0 }), (c) => c.g.recode(new Map([[null, "none"]])),
  (c) => c.x.cut([0, 0.15, 2.5, 3.5], open), (c) => c.x.cut([0, 0.15, 2.5, 3.5], { ...open, closed: "left" }), (c) => c.far.cut([-Infinity, 0, Infinity], { includeEnds: true }),
  (c) => c.x.round().cast("integer"), (c) => c.x.floor().cast("bigint"), (c) => c.x.cut([-7.25, 0, 1e3], { includeEnds: true }), (c) => c.x.cut([-7.25, 0, 1e3], { includeEnds: true, closed: "left" }), (c) => c.x.cast("boolean"), (c) => c.x.cast("float32"), (c) => c.p.cast("integer"), (c) => c.big.cast("float64"),
  (c) => c.i.cast("string"), (c) => c.big.cast("string"), (c) => c.p.cast("string"), (c) => c.day.cast("string"), (c) => c.early.cast("string"), (c) => c.early.cast("date"),
  (c) => c.i.cast("categorical"), (c) => c.g.cast("categorical"), (c) => c.size.cast("string"), (c) => c.g.cast("categorical", { levels: ["é", "b", "a", "B"] }),
  (c) => c.spelt.cast("float64", quiet), (c) => c.spelt.replace(".5", "5").cast("bigint", quiet), (c) => c.spelt.cast("boolean", quiet), (c) => c.iso.cast("datetime", quiet),
  (c) => c.iso.toDate(undefined, quiet), (c) => c.iso.toDate("%d/%m/%Y %H:%M", { ...quiet, ...zone }),
  (c) => c.s.upper(), (c) => c.g.lower(), (c) => c.g.upper().lt(c.s), (c) => c.s.trim(), (c) => c.s.length(), (c) => c.s.contains("%_"), (c) => c.s.contains(""), (c) => c.s.contains(c.g),
  (c) => c.s.startsWith("it'"), (c) => c.s.endsWith("\\"), (c) => c.s.endsWith(""), (c) => c.s.replace("\\", "'"), (c) => c.s.slice(1, 3), (c) => c.s.slice(1), (c) => c.s.slice(2, 1),
  (c) => c.s.concat("-", c.id, c.g), (c) => c.s.contains(/^[a-z]+\W|\d{2}%$/), (c) => c.s.contains(/a.b/), (c) => c.s.contains(/^(?:str|null)/i), (c) => c.s.contains(/\\\w|[\s"]/),
  (c) => c.day.year(), (c) => c.day.month(), (c) => c.day.day(), (c) => c.day.weekday(), (c) => c.day.quarter(), (c) => c.at.second(), (c) => c.early.second(),
  (c) => c.at.hour(), (c) => c.at.hour(zone), (c) => c.at.minute({ timeZone: "+05:45" }), (c) => c.at.year(zone), (c) => c.day.day(zone),
  (c) => c.day.truncate("week"), (c) => c.day.truncate("quarter"), (c) => c.early.truncate("hour"), (c) => c.at.truncate("day", zone), (c) => c.at.truncate("year", zone),
  (c) => c.day.plus(1, "month"), (c) => c.day.plus(c.id.neg(), "year"), (c) => c.day.plus(1.5, "hour"), (c) => c.at.plus(1, "day", zone), (c) => c.at.plus(-2, "week"),
  (c) => c.at.daysSince("2024-03-10T00:00Z", zone), (c) => c.at.daysSince("2024-03-10", zone),
  (c) => c.day.daysSince("2000-01-01"), (c) => c.at.daysSince(c.day, zone), (c) => c.at.sub(c.early),
  (c) => c.day.format("%a %e %B '%y, day %j"), (c) => c.at.format("%-d/%m/%Y %I:%M:%S.%L %p %z %%", zone),
  () => 1, () => "a' OR '1'='1", () => null, () => true, () => new Date("2020-01-01T01:02:03.004Z"),
];

const FAILURES: Expressions = [
  (c) => c.big.mul(c.big),
  (c) => c.big.cast("integer"),
  (c) => c.spelt.cast("float64"),
  (c) => c.spelt.cast("bigint", quiet),
  (c) => c.iso.toDate(),
  (c) => c.x.cast("integer"),
  (c) => c.x.cut([0, Infinity]),
  (c) => c.x.cut([-7.25, 1e3]),
  (c) => c.x.cut([-7.25, 1e3], { closed: "left" }),
  (c) => c.g.cast("categorical", { levels: ["a"] }),
  (c) => c.g.recode({ a: 1 }),
  (c) => c.day.plus(c.y, "day"),
  (c) => c.size.gt("huge"),
  (c) => c.x.add(lit(1, { unit: "kg" })),
  (c) => c.x.mul(2).add(lit(1, { unit: "ft" })),
];

onEachEngine((engine) => {
  test.each(named(EXPRESSIONS))("%s", (_, expression) =>
    expectSame(engine, [awkward], (t) => t.mutate((c) => ({ v: expression(c) })).select("v")),
  );

  test.each(named(FAILURES))("fails as in memory: %s", async (_, expression) => {
    const pipeline = (t) => t.mutate((c) => ({ v: expression(c) }));
    expect(() => pipeline(awkward)).toThrow();
    await expect(async () => pipeline(await engine.load(awkward)).collect()).rejects.toThrow(
      /64 bits|out of range|Overflow|past 2\^53|Cannot read|a fraction|none of its intervals|among the levels|no new value|whole number of days|Cannot add/,
    );
  });

  test("slice counts from the end, or says that it cannot", async () => {
    const pipeline = (t) => t.mutate((c) => ({ a: c.s.slice(-2), b: c.s.slice(1, -1) }));
    if (engine.old)
      await expect(async () => pipeline(await engine.load(awkward))).rejects.toThrow(/slice with a negative/);
    else await expectSame(engine, [awkward], pipeline);
  });

  test("a long chain of expressions that each use the last twice stays small", () =>
    expectSame(engine, [awkward], (t) =>
      t.mutate((c) => ({ v: Array.from({ length: 6 }).reduce((v) => v.add(v.abs()).clip(-5, 1e4), c.y) })),
    ));

  test("names text that it cannot read", async () => {
    const table = await engine.load(awkward);
    await expect(table.mutate((c) => ({ v: c.spelt.cast("float64") })).describe()).rejects.toThrow(
      /invalid: "missing".*"(x|TRUE|f)"/,
    );
  });

  test("reads two-digit years as in memory", async () => {
    const years = dataFrame({ s: ["1/2/00", "1/2/29", "1/2/69", "1/2/99", null], doubtful: Array(5).fill("1/2/45") });
    await expectSame(engine, [years], (t) =>
      t.mutate((c) => ({
        a: c.s.toDate("%d/%m/%y"),
        b: c.s.toDate("%d/%m/%y", { centuryStart: 1900 }),
        c: c.doubtful.toDate("%d/%m/%y", { centuryStart: 1946 }),
      })),
    );
    const table = await engine.load(years);
    await expect(table.mutate((c) => ({ d: c.doubtful.toDate("%d/%m/%y", quiet) })).collect()).rejects.toThrow(
      "centuryStart",
    );
  });

  test("keeps microseconds", () => {
    const s = ["2024-03-09 12:00:00.000002", "2024-03-10 06:59:59.999999", "1985-06-15 00:00:00.25", null];
    return expectSame(engine, [dataFrame({ s })], (frame) =>
      frame.mutate((c) => {
        const t = c.s.cast("datetime");
        return {
          iso: t.cast("string"),
          read: c.s.toDate("%F %T.%f", zone).format("%T.%f%z", zone),
          milliseconds: t.format("%L"),
          nextDay: t.plus(1, "day", zone).cast("string"),
          earlier: t.plus(-0.003, "millisecond").cast("string"),
          hour: t.truncate("hour", zone).cast("string"),
          days: t.daysSince("2024-03-09 12:00:00.000001"),
        };
      }),
    );
  });

  test.each([
    [(c) => c.x.map(Math.cbrt).add(1), /map calls a JavaScript function/],
    [(c) => c.x.cast("string"), /float64 as text/],
    [(c) => c.s.contains(/a(?=b)/), /\(\?= in a regular expression/],
    [(c) => c.s.contains(/\ba/), /\\b in a regular expression/],
    [(c) => c.s.replace(/a/, "b"), /replace with a regular expression/],
    [(c) => c.s.toDate("%b %Y"), /toDate with %b/],
    [() => [1, 2, 3], /list of values/],
    [(c) => c.nothing, /No column "nothing"/],
  ])("refuses by name, before anything runs: %s", async (expression, message) => {
    const table = await engine.load(awkward);
    expect(() => table.mutate((c) => ({ v: expression(c) }))).toThrow(message);
  });
});
