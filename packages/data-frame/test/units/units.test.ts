import { expect, test } from "vitest";
import { column, concatRows, dataFrame, lit, type Expr, type ExprOf } from "../../src/index.ts";

function combine(a: string | null, b: string | null, build: (a: Expr, b: Expr) => ExprOf<unknown>) {
  const frame = dataFrame({ a: column([1, 3], { unit: a }), b: column([2, 2], { unit: b }) });
  return frame.mutate((c) => ({ result: build(c.a, c.b) })).col("result");
}

test.each([
  ["m", "s", "m*s", "m/s"],
  ["m/s", "s", "m", "m/s^2"],
  ["kg", "m²", "kg*m^2", "kg/m^2"],
  ["kg/(m*s)", "kg/s", "kg^2/(m*s^2)", "1/m"],
  ["USD", "1000 people", "USD*1000 people", "USD/1000 people"],
  ["m", "m", "m^2", null],
  [null, "s", "s", "1/s"],
  ["mm (dry)", null, "mm (dry)", "mm (dry)"],
])("%s and %s multiply to %s and divide to %s", (a, b, product, quotient) => {
  expect([combine(a, b, (x, y) => x.mul(y)).unit, combine(a, b, (x, y) => x.div(y)).unit]).toEqual([product, quotient]);
});

test("statistics and functions have the units that they should", () => {
  const builds: ((x: Expr) => ExprOf<unknown>)[] = [
    (x) => x.variance(),
    (x) => x.variance().sqrt(),
    (x) => x.pow(3),
    (x) => x.sub(x.mean()).div(x.sd()),
    (x) => x.log(),
    (x) => x.count(),
    (x) => x.diff(),
  ];
  expect(builds.map((build) => combine("cm", null, build).unit)).toEqual([
    "cm^2",
    "cm",
    "cm^3",
    null,
    null,
    null,
    "cm",
  ]);
});

// NIST Special Publication 811, appendix B.
test.each([
  ["ft", "in", 12],
  ["lb", "kg", 0.45359237],
  ["gal", "L", 3.785411784],
  ["hours", "min", 60],
  ["mph", "m/s", 0.44704],
  ["g/cm3", "kg/m³", 1000],
  ["1000 lb", "kg", 453.59237],
  ["acre", "ft^2", 43_560],
  ["USD/kg", "USD/g", 0.001],
  ["°C", "°F", 33.8],
  ["°C", "K", 274.15],
])("1 %s in %s is %d", (from, to, expected) => {
  const result = combine(from, null, (x) => x.toUnit(to));
  expect([result.get(0), result.unit]).toEqual([expected, to]);
});

test("a difference of temperatures converts without the offset", () => {
  expect(combine("°C", null, (x) => x.diff().toUnit("°F")).get(1)).toBe(3.6);
  expect(combine("°C", null, (x) => x.mean().add(x.sd())).unit).toBe("°C");
});

test("different units do not mix, though different spellings do", () => {
  expect(() => combine("m", "km", (x, y) => x.gt(y))).toThrow('toUnit("m")');
  expect(() => combine("°C", "K", (x, y) => x.add(y))).toThrow('"K"');
  expect(() => combine("m", null, (x) => x.fillMissing(lit(1, { unit: "kg" })))).toThrow('"kg"');
  expect(() => combine("m", null, (x) => x.toUnit("kg"))).toThrow('"m" to "kg"');
  expect(() => combine(null, null, (x) => x.toUnit("kg"))).toThrow("no unit");
  const [metres, feet] = ["m", "ft"].map((unit) => dataFrame({ x: column([1], { unit }) }));
  expect(() => concatRows(metres!, feet!)).toThrow('"ft"');
  expect(() => metres!.join(feet!)).toThrow('"ft"');
  expect(combine("metres", "m", (x, y) => x.add(y)).unit).toBe("metres");
});

test("units and labels survive the verbs that keep a column's meaning", () => {
  const frame = dataFrame({ k: ["a", "b"], x: column([1, null], { unit: "kg", label: "Mass" }) });
  const results = [
    frame.sortBy("k").distinct().fill("x").fillMissing({ x: 0.5 }).cast({ x: "float32" }).col("x"),
    concatRows(frame, frame.select("k")).join(frame.select("k"), { how: "full" }).col("x"),
    frame.pivotLonger("x").pivotWider({ namesFrom: "k", valuesFrom: "value", fill: 0 }).col("b"),
    frame
      .groupBy("k")
      .summarize((c) => ({ x: c.x.mean().round() }))
      .col("x"),
    frame.count("x").col("x"),
  ];
  for (const { unit, label } of results) expect([unit, label]).toEqual(["kg", "Mass"]);
  expect(frame.mutate((c) => ({ x: c.x.mul(2) })).col("x").label).toBeNull();
});

test("a product or quotient with a plain number has no unit until withUnit gives one", () => {
  const builds: ((x: Expr, y: Expr) => ExprOf<unknown>)[] = [
    (x) => x.div(365.25),
    (x) => lit(2).mul(x).mean(),
    (x) => lit(60).div(x),
    (x, y) => x.mul(2).div(y),
    (x) => x.withUnit(null),
    (x) => x.div(365.25).withUnit("yr"),
    (x) => x.mul(2).add(x),
    (x) => x.mul(lit(2, { unit: "m" })),
    (x) => x.sum().div(x.count()),
  ];
  const units = builds.map((build) => combine("d", "h", build).unit);
  expect(units).toEqual([null, null, null, null, null, "yr", "d", "d*m", "d"]);
  expect(() => combine("d", null, (x) => x.div(7).toUnit("h"))).toThrow("withUnit");
});

test("such a product still clashes with other units than its former one, in later verbs too", () => {
  expect(() => combine("km", "mi", (x, y) => x.mul(2).add(y))).toThrow(/"km" and in "mi".*withUnit/);
  expect(() => combine("km", "mi", (x, y) => x.mul(2).abs().max().gt(y.div(3)))).toThrow('"mi"');
  expect(combine("km", "mi", (x, y) => x.div(2).withUnit("mi").add(y)).toArray()).toEqual([2.5, 3.5]);
  const doubled = dataFrame({ a: column([1], { unit: "km" }), b: column([1], { unit: "mi" }) })
    .mutate((c) => ({ a: c.a.mul(2) }))
    .sortBy("a");
  expect(() => doubled.mutate((c) => ({ sum: c.a.add(c.b) }))).toThrow('"km"');
  expect(
    doubled
      .withMetadata({ a: { unit: null } })
      .mutate((c) => ({ a: c.a.add(c.b) }))
      .row(0).a,
  ).toBe(3);
});

test("pivotLonger stacks different measures, but not one measure in different units", () => {
  const stack = (...units: (string | null)[]) =>
    dataFrame(Object.fromEntries(units.map((unit, i) => [`x${i}`, column([1], { unit })])))
      .pivotLonger(units.map((_, i) => `x${i}`))
      .col("value").unit;
  expect(() => stack("cm", "kg", "lb")).toThrow(/"kg" and in "lb".*toUnit/);
  expect([stack("kg", "kilograms"), stack("kg", "cm"), stack("kg", null)]).toEqual(["kg", null, null]);
});

test("a clash with a scaled column asks for withUnit, since converting from its former unit would be wrong", () => {
  const ages = dataFrame({ a: column([730.5], { unit: "d" }), b: column([2], { unit: "yr" }) });
  const scaled = ages.mutate((c) => ({ a: c.a.div(365.25) }));
  const other = ages.select("b").rename({ b: "a" });
  expect(() => scaled.pivotLonger(["a", "b"])).toThrow("withUnit");
  expect(() => concatRows(scaled, other)).toThrow("withUnit");
  expect(() => scaled.join(other, { on: "a" })).toThrow("withUnit");
  const long = scaled.mutate((c) => ({ a: c.a.withUnit("yr") })).pivotLonger(["a", "b"]);
  expect([long.col("value").toArray(), long.col("value").unit]).toEqual([[2, 2], "yr"]);
});
