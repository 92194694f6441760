import { column, dataFrame, desc, lit } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { onEachEngine } from "../engines.ts";
import { awkward } from "../frames.ts";
import { expectSame, named, type Pipeline } from "../same.ts";

const bands = dataFrame({
  g: ["a", null, "z", "b", "a", ""],
  lo: [-10, 0, null, 2, 2.5, 5000],
  hi: [0, 3, 4, 2000, 3.5, 6000],
  i: [3, 0, null, 7, -3, 0],
});

// prettier-ignore
const PIPELINES: Pipeline[] = [
  (t) => t.sortBy((c) => c.x.abs()), (t) => t.sortBy("p", (c) => [desc(c.s.length()), lit(1), c.size]),
  (t) => t.groupBy("p", (c) => ({ up: c.x.gt(0) })).count(), (t) => t.pipe((same) => same.groupBy("g").pipe((groups) => groups.count())),
  (t) => t.top(3, "x"), (t) => t.top(2, ["size", desc("s")]), (t) => t.groupBy("g").top(2, (c) => c.y.abs()),
  (t) => t.select("id", "size", "p", "x").complete(["size", "p"], { fill: { x: 0 } }), (t) => t.count("g", "day").complete(["day", "g"]),
  (t) => t.select("id", "g", "size", "q").groupBy("g").complete(["q", "size"]), (t) => t.head(0).select("size", "x").complete("size"),
  (t, u) => t.select("g", "i").union(u.select("i", "g")), (t, u) => t.select("g", "i").intersect(u.select("i", "g")), (t, u) => t.select("g").difference(u.select("g")),
  (t) => t.head(7).union(t.sortBy("x")), (t) => t.difference(t.head(5)), (t, u) => t.select("j").union(u.select("lo").rename({ lo: "j" })),
  (t, u) => t.joinWhere(u, (l, r) => l.x.between(r.lo, r.hi)), (t, u) => t.joinWhere(u, (l, r) => l.g.lt(r.g).and(l.p), { suffix: "2" }),
];

const WINDOWED: Pipeline[] = [
  (t) => t.top(2, "j", { withTies: true }),
  (t) => t.top(11, "size", { withTies: true }),
  (t) => t.groupBy("p").top(1, "size", { withTies: true }),
  (t) => t.groupBy("p").top(-1, (c) => c.j.sub(c.j.max()).abs()),
  (t, u) => t.joinWhere(u, (l, r) => l.y.gt(r.lo.lag())),
  (t, u) => t.join(u.distinct("g"), { on: "g", how: "full", relationship: "many-to-one" }),
  (t, u) => t.distinct("g").join(u, { on: "g", how: "anti", relationship: "one-to-many" }),
  // The repeated keys have no match.
  (t, u) => t.where((c) => c.id.eq(1)).join(u, { on: "i", relationship: "one-to-one" }),
];

const CONDITIONS = [
  (l, r) => l.x.ge(r.lo).and(l.x.lt(r.hi)),
  (l, r) =>
    l.g
      .eq(r.g)
      .and(l.y.le(r.hi.mul(2)))
      .and(l.p),
  (l, r) => l.y.sub(r.lo).round(1).abs().lt(1).or(l.i.eq(r.i)),
];

onEachEngine((engine) => {
  test.each(named(PIPELINES))("%s", (_, pipeline) => expectSame(engine, [awkward, bands], pipeline));
  test.each(named(WINDOWED))("%s", (_, pipeline) => expectSame(engine, [awkward, bands], pipeline, { windows: true }));

  test.each(["inner", "left", "right", "full", "semi", "anti"])("joinWhere with how: %s", async (how) => {
    for (const condition of CONDITIONS) {
      const pipeline: Pipeline = (t, u) => t.joinWhere(u, condition, { how });
      if (!engine.old || how === "inner") await expectSame(engine, [awkward, bands], pipeline);
      else await expect(expectSame(engine, [awkward, bands], pipeline)).rejects.toThrow(/cannot run on ClickHouse 18/);
    }
  });

  test.each(["inner", "left", "full", "semi", "anti"])(
    "a broken relationship fails a %s join, and shows the key",
    async (how) => {
      const day = column(["2024-01-02", "2024-01-02"], { type: "date" });
      const twice = await engine.load(dataFrame({ k: [3, 3], g: ["a", "a"], day }));
      const joined = async (left, right, relationship) => left.join(right, { how, relationship }).collect();
      await expect(joined(twice.head(1), twice, "many-to-one")).rejects.toThrow(
        engine.old ? "needs a window function" : /repeated in the right frame.*"3, a, 2024-01-02"/,
      );
      if (!engine.old) await expect(joined(twice, twice.head(1), "one-to-one")).rejects.toThrow("in the left frame");
    },
  );

  test("apply and sample are refused", async () => {
    const groups = (await engine.load(awkward)).groupBy("g");
    expect(() => groups.apply((part) => part)).toThrow(/apply calls a JavaScript function.*Collect the rows/);
    expect(() => groups.sample(1)).toThrow(/seeded generator.*Collect the rows/);
  });
});
