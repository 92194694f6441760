import { describe, expect, test } from "vitest";
import { coalesce, count, dataFrame, lit, when } from "../../src/index.ts";

const frame = dataFrame({ cyl: [4, 6, 8, 6], m: [1, null, 3, 4], g: [..."abab"], ok: [true, false, true, true] });

const scope = {
  when,
  coalesce,
  count,
  lit,
  limit: 0,
  flag: false,
  which: "lo",
  absent: undefined,
  isSix: (c) => c.cyl.eq(6),
  isFour: (c) => c.cyl.eq(4),
  both: (c) => c.cyl.gt(4) && c.g.eq("a"),
  choose: (x) => (x.gt(4) ? 1 : 0),
  table: (c) => ({ hi: c.cyl.gt(6), lo: c.cyl.lt(6) }),
  scaled: (x, by = 1) => x.div(by),
  all: (conditions) => conditions.reduce((so, next) => (so ? so.and(next) : next), null),
};

/** A callback with exactly this source, which a compiler would otherwise rewrite. */
// eslint-disable-next-line no-new-func -- the sources are this file's own literals
const compiled = (source: string) => new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));

describe("an operator on an expression is an error that names the method", () => {
  test.each([
    ["(c) => c.cyl.eq(6) || c.cyl.eq(4)", "a.or(b)"],
    ['c=>c("cyl").eq(6)||c["cyl"].eq(4)', "a.or(b)"],
    ["function (c) { return ((c.cyl.eq(6)) /* or */ || c.ok).not(); }", "a.or(b)"],
    ["({ cyl, ok: fine }) => fine || cyl.eq(4)", "a.or(b)"],
    ["(c) => { const { ok } = c; return ok || c.cyl.eq(4); }", "a.or(b)"],
    ["(c) => { const six = c.cyl.eq(6), four = c.cyl.eq(4); return six || four; }", "a.or(b)"],
    ["(c) => isSix(c) || isFour(c)", "a.or(b)"],
    ["(c) => { const six = isSix(c); return six || isFour(c); }", "a.or(b)"],
    ["(c) => [4, 6].map((k) => c.cyl.eq(k)).reduce((a, b) => a || b)", "a.or(b)"],
    ["(c) => count().gt(9) || c.ok", "a.or(b)"],
    ["(c) => c.ok || c.m.map((c) => c > 1)", "a.or(b)"],
    ['(c) => c.cyl.gt(4) && c.g.eq("a")', "a.and(b)"],
    ["(c) => c.ok && c.cyl.gt(4)", "a.and(b)"],
    ["(c) => both(c)", "a.and(b)"],
    ["both.bind(null)", "a.and(b)"],
    ["(c) => { let keep = false; for (const k of [4, 6]) keep = keep || c.cyl.eq(k); return keep; }", "a.or(b)"],
    ["c=>{let e=!1;for(const k of[4,6])e||=c.cyl.eq(k);return e}", "a.or(b)"],
    ["(c) => { let keep; for (const k of [4, 6]) keep ||= c.cyl.eq(k); return keep; }", "a.or(b)"],
    ["(c) => { let keep = c.ok; if (!flag) keep ||= c.cyl.eq(6); return keep; }", "a.or(b)"],
    ["(c) => { let keep = c.ok; keep &&= c.cyl.eq(6); return keep; }", "a.and(b)"],
    ["(c) => { const keep = c.ok; if (!flag) keep.and(c.cyl.eq(6)); return keep; }", "keep = keep.and(other)"],
    ["(c) => { const keep = lit(true); keep.and(c.ok); return keep; }", "keep = keep.and(other)"],
    ["(c) => { if (!c.cyl.gt(0)) throw new Error('negative'); return c.ok; }", "not()"],
    ["(c) => c.ok.and(c.cyl.gt(4), c.m.gt(1))", "a.and(b).and(d)"],
    ["(c) => c.cyl.eq(4, 6)", "isIn"],
    ["(c) => !c.ok", "not()"],
    ['(c) => c.g === "a"', 'c.x.eq("a")'],
  ])("where(%s)", (source, method) => expect(() => frame.where(compiled(source))).toThrow(method));

  test.each([
    ["(c) => ({ k: c.m ?? 0 })", "fillMissing"],
    ["(c) => ({ k: c.m || 0 })", "fillMissing"],
    ["(c) => ({ k: (c.m.mean() ?? c.cyl).add(1) })", "coalesce"],
    ['(c) => Object.fromEntries(["m"].map((name) => [name, c[name] ?? 0]))', "fillMissing"],
    ["(c) => ({ k: [c.m].map((x) => x ?? 0)[0] })", "fillMissing"],
    ["(c) => ({ k: c.cyl.gt(4) ? 1 : 0 })", "when("],
    ["(c) => ({ k: c.ok ? c.cyl : c.m })", "when("],
    ["(c) => ({ k: choose(c.cyl) })", "when("],
    ["(c) => { if (c.cyl.gt(4)) return { k: 1 }; return { k: 0 }; }", "when("],
    ["(c) => { switch (c.g) { case 'a': return { k: 1 }; default: return { k: 0 }; } }", "when("],
    ['(c) => ({ k: c.g === "a" ? 1 : 0 })', "eq("],
    ['(c) => ({ k: "a" !== c.g ? 1 : 0 })', "ne("],
    ["({ m }) => ({ k: m === null ? 0 : m })", "isMissing"],
    ['(c) => ({ k: ["a"].includes(c.g) })', "isIn("],
    ['(c) => ({ k: new Set(["a"]).has(c.g) ? 1 : 0 })', "isIn("],
    ['(c) => ({ k: new Map([["a", 1]]).get(c.g) ?? 0 })', "recode("],
    ["(c) => ({ k: Number.isNaN(c.m) ? 0 : c.m })", "isMissing"],
    ["(c) => ({ k: [4, 6].some((k) => c.cyl.eq(k)) })", "a.or(b)"],
    ["(c) => ({ k: c.g.length > 1 ? 1 : 0 })", "length()"],
    ["(c) => ({ k: count() === 1 ? 0 : c.m.sd() })", "eq("],
    ["(c) => ({ k: coalesce(c.m, -1) !== -1 ? 1 : 0 })", "eq("],
    ["(c) => { const x = flag ? c.cyl : c.m; return { k: x ?? 0 }; }", "fillMissing"],
    ["(c) => { var _a; return { k: (_a = c.m) !== null && _a !== void 0 ? _a : 0 }; }", "fillMissing"],
    ["(c) => ({ k: c.m.add(c.cyl, c.cyl) })", "a.add(b).add(d)"],
    ["(c) => ({ k: c.m.missingIf(1, 3) })", "missingIf([b, d])"],
    ["(c) => ({ k: when(c.ok, 1, c.m.gt(1), 2, 3) })", "caseWhen"],
    ["(c) => ({ mean: c.m.mean(), k: c.mean.add(1) })", "chain a mutate"],
  ])("mutate(%s)", (source, method) => {
    expect(() => frame.mutate(compiled(source))).toThrow(method);
    expect(() => frame.groupBy("g").summarize(compiled(source))).toThrow(method);
  });
});

test.each([
  ["(c) => c.cyl.gt(limit || 6)", [8]],
  ["(c) => c.cyl.gt(absent ?? 6)", [8]],
  ["(c) => c.cyl.gt(Number(absent) || 6)", [8]],
  ["(c) => (flag ? c.cyl.gt(6) : c.cyl.lt(6))", [4]],
  ["(c) => (!flag && c.cyl.gt(6)) || c.ok", [8]],
  ["(c) => !flag && c.cyl.gt(6) || c.ok", [8]],
  ["(c) => absent ?? c.cyl.gt(6)", [8]],
  ["(c) => ({ hi: c.cyl.gt(6), lo: c.cyl.lt(6) })[which]", [4]],
  ["(c) => ({ hi: c.cyl.gt(6), lo: c.cyl.lt(6) })[which] || c.ok", [4]],
  ["(c) => { const picked = table(c)[which]; return picked ? picked : c.ok; }", [4]],
  ["(c) => new Map([[1, c.cyl.lt(6)]]).get(1) || c.ok", [4]],
  ["(c) => table(c).lo", [4]],
  ["(c) => isFour(c) ?? c.ok", [4]],
  ["(c) => all([c.ok, c.cyl.gt(Number(absent) || 6)])", [8]],
  ["(c) => { let so; for (const k of [4, 6]) so = so ? so.and(c.cyl.ne(k)) : c.cyl.ne(k); return so; }", [8]],
  ["(c) => { let so = null; for (const k of [4, 6]) so = so?.and(c.cyl.ne(k)) ?? c.cyl.ne(k); return so; }", [8]],
  ["(c) => [4, 6].reduce((so, k) => (so || lit(true)).and(c.cyl.ne(k)), null)", [8]],
  ['(c) => c.g.map((c) => (c.trim() === "a" ? c || "x" : "z")).eq("a")', [4, 8]],
  ["({ m }) => m.map((m) => (m && m > 3 ? 1 : 0)).eq(1)", [6]],
  ['(c) => c.g.ne("c.ok || c.ok").and(c.g.contains(/c.g || x/)) // c.ok && c.ok', [4, 6, 8, 6]],
  ["(c) => c.cyl.gt(7 + (Math.random() / 2 || 0))", [8]],
  ['(c) => (typeof c.ok === "object" ? c.cyl.gt(6) : c.ok)', [8]],
  ["(c) => scaled(c.cyl, c.cyl.max()).gt(parseFloat(which) || 0.9)", [8]],
  ['(c) => { const x = c["cyl"]; if (!x) throw new Error("no column"); return x.gt(6); }', [8]],
  ['(c) => { var _a; return (_a = c["cyl"]) === null || _a === void 0 ? void 0 : _a.gt(6); }', [8]],
  ["({ cyl, ok }) => [cyl.gt(6), flag && ok].filter(Boolean).reduce((a, b) => a.and(b), lit(true))", [8]],
  ["(c) => { let by = flag ? null : c.cyl; by ||= lit(1); return by.gt(6); }", [8]],
  ["(c) => { let by = null; if (!flag) by = c.cyl; by ||= lit(1); return by.gt(6); }", [8]],
  ["(c) => { let top; for (const k of [1, 2]) top ||= c.cyl.max(); return c.cyl.eq(top); }", [8]],
  ["(c) => { let so; for (const k of [4, 6]) { so ||= lit(true); so = so.and(c.cyl.ne(k)); } return so; }", [8]],
  ["({ cyl, m }) => cyl.gt(new Map([[cyl, 6]]).get(cyl))", [8]],
  ["(c) => { const kept = []; kept.push(table(c).hi); return which.trim() === 'hi' ? c.ok : kept[0]; }", [8]],
])("operators on ordinary values work: %s", (source, expected) => {
  expect(frame.where(compiled(source)).col("cyl").toArray()).toEqual(expected);
});

test("a callback whose text leaves no doubt is called once", () => {
  let calls = 0;
  const limit = Number("0");
  frame.where((c) => (calls++, c.cyl.gt(limit || 1)));
  frame.where((c) => (calls++, c.cyl.gt(Number(limit) || 1)));
  frame.where((c) => (calls++, { hi: c.cyl.gt(2), lo: c.cyl.lt(2) }.lo));
  expect(calls).toBe(3);
});

describe("a column that the same mutate replaces", () => {
  const points = dataFrame({ x: [1], y: [200], z: [3] });

  test.each([
    (c) => ({ y: c.y.div(100), w: c.y.pow(2) }),
    ({ y }) => ({ y: y.div(100), w: y }),
    (c) => ({ y: [2], w: c.y.mean() }),
    (c) => ({ y: c.y.div(100), x: c.x.add(c.y) }),
  ])("cannot be read afterwards: %s", (build) => {
    expect(() => points.mutate(build)).toThrow(/reads "y".*reorder.*chain/);
    expect(() => points.groupBy("z").mutate(build)).toThrow('reads "y"');
  });

  test("is read in the order written, though JavaScript moves a name like 2020 to the front", () => {
    const years = dataFrame({ 2020: [200], 2021: [300] });
    const indexed = years.mutate((c) => ({ old: c("2020"), 2021: c("2021").div(c("2020")), 2020: c("2020").div(200) }));
    expect(indexed.row(0)).toEqual({ 2020: 1, 2021: 1.5, old: 200 });
    expect(() => years.mutate((c) => ({ 2021: c("2021").div(100), 2020: c("2021").neg() }))).toThrow('reads "2021"');
  });

  test.each([
    [(c) => ({ w: c.y.pow(2), y: c.y.div(100) }), { y: 2, w: 40_000 }],
    [(c) => ({ y: c.y, w: c.y.neg() }), { w: -200 }],
    [(c) => ({ x: c.y, y: c.z, z: c.x }), { x: 200, y: 3, z: 1 }],
    [(c) => ({ x: c.x.add(c.y), y: c.x.sub(c.y) }), { x: 201, y: -199 }],
    [(c) => ((y) => ({ y, w: y.pow(2) }))(c.y.div(100)), { y: 2, w: 4 }],
    [(c) => ((mean) => ({ y: c.y.sub(mean), mean }))(c.y.mean()), { y: 0, mean: 200 }],
  ])("can be read where there is no doubt: %s", (build, row) => {
    expect(points.mutate(build).row(0)).toMatchObject(row);
  });
});
