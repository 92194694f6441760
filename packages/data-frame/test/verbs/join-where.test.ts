import { Random } from "@ogive/numeric";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  column,
  count,
  dataFrame,
  lit,
  type AnyRow,
  type Columns,
  type DataFrame,
  type ExprOf,
} from "../../src/index.ts";
import { A, B, compareValues, keyType, RUNS, sampleOf, type KeyType } from "../arbitraries.ts";

type Build = (l: Columns<AnyRow>, r: Columns<AnyRow>) => ExprOf<boolean | null>;
type Holds = (l: AnyRow, r: AnyRow) => boolean;

const KINDS = ["inner", "left", "right", "full", "semi", "anti"] as const;
const TESTS = { eq: [0], ne: [-1, 1], lt: [-1], le: [-1, 0], gt: [1], ge: [0, 1] };
const compares = (op: keyof typeof TESTS, a: unknown, b: unknown) =>
  a !== null && b !== null && TESTS[op].includes(Math.sign(compareValues(a, b)));

function expectLikeLoops(left: DataFrame, right: DataFrame, build: Build, holds: Holds): void {
  const rights = right.toRows();
  const matches = left.toRows().map((l) => [l.id, rights.filter((r) => holds(l, r)).map((r) => r.id)] as const);
  const inner = matches.flatMap(([id, found]) => found.map((other) => [id, other]));
  const outer = matches.flatMap(([id, found]) => (found.length > 0 ? found : [null]).map((other) => [id, other]));
  const taken = new Set(inner.map(([, other]) => other));
  const lonely = rights.filter((r) => !taken.has(r.id)).map((r) => [null, r.id]);
  const filtered = (wanted: boolean) => matches.filter(([, found]) => found.length > 0 === wanted).map(([id]) => [id]);
  const expected = {
    inner,
    left: outer,
    right: [...inner, ...lonely],
    full: [...outer, ...lonely],
    semi: filtered(true),
    anti: filtered(false),
  };
  for (const how of KINDS) {
    const result: DataFrame = left.joinWhere(right, build, { how });
    const columns = result.names.filter((name) => name.startsWith("id")).map((name) => result.col(name).toArray());
    expect(JSON.stringify(columns[0]!.map((_, row) => columns.map((ids) => ids[row])))).toBe(
      JSON.stringify(expected[how]),
    );
  }
}

const numeric = fc.constantFrom<KeyType>("float64", "float32", "integer", "bigint", "boolean");
const typePair = fc.oneof(
  keyType.map((type) => [type, type] as const),
  fc.tuple(numeric, numeric),
  fc.constant(["date", "datetime"] as const),
);
const sides = fc.tuple(typePair, typePair).chain(([a, b]) => fc.tuple(sampleOf(a[0], b[0]), sampleOf(a[1], b[1])));
const comparison = fc.record({
  op: fc.constantFrom(...(Object.keys(TESTS) as (keyof typeof TESTS)[])),
  name: fc.constantFrom(A, B, "x"),
  swapped: fc.boolean(),
});

test("joinWhere agrees with two loops, for any comparisons of any types", () =>
  fc.assert(
    fc.property(sides, fc.array(comparison, { minLength: 1, maxLength: 4 }), ([left, right], parts) =>
      expectLikeLoops(
        left.frame,
        right.frame,
        (l, r) =>
          parts
            .map(({ op, name, swapped }) => (swapped ? r : l)(name)[op]((swapped ? l : r)(name)))
            .reduce((a, b) => a.and(b)),
        (l, r) =>
          parts.every(({ op, name, swapped }) => compares(op, (swapped ? r : l)[name], (swapped ? l : r)[name])),
      ),
    ),
    RUNS,
  ));

const random = new Random(3);
const ranges = (length: number): DataFrame => {
  const lo = Array.from({ length }, () => random.integer(500));
  return dataFrame({
    id: [...lo.keys()],
    g: lo.map(() => "abc"[random.integer(3)]),
    lo,
    hi: lo.map((start) => start + random.integer(30) - 2),
  });
};
const [some, others] = [ranges(200), ranges(400)];
const mean =
  others
    .col("lo")
    .toArray()
    .reduce((a, b) => a + b) / others.nrow;

test.each<[string, Build, Holds]>([
  ["a point in a range", (l, r) => l.lo.between(r.lo, r.hi), (l, r) => l.lo >= r.lo && l.lo <= r.hi],
  [
    "overlaps by group",
    (l, r) => l.g.eq(r.g).and(l.lo.lt(r.hi)).and(r.lo.lt(l.hi)),
    (l, r) => l.g === r.g && l.lo < r.hi && r.lo < l.hi,
  ],
  ["a band", (l, r) => r.lo.between(l.lo.sub(2), l.lo.add(2)), (l, r) => Math.abs(l.lo - r.lo) <= 2],
  ["arithmetic across the sides", (l, r) => l.lo.sub(r.lo).abs().le(2), (l, r) => Math.abs(l.lo - r.lo) <= 2],
  ["or", (l, r) => l.lo.eq(r.lo).or(l.hi.eq(r.hi)), (l, r) => l.lo === r.lo || l.hi === r.hi],
  [
    "one side's conditions and aggregates",
    (l, r) => l.g.eq("a").and(r.lo.gt(r.lo.mean())).and(l.hi.gt(r.hi)),
    (l, r) => l.g === "a" && r.lo > mean && l.hi > r.hi,
  ],
  ["a constant", () => lit(false), () => false],
])("joinWhere finds %s", (_, build, holds) => expectLikeLoops(some, others, build, holds));

const upTo = (length: number) => Int32Array.from({ length }, (_, i) => i);

test("ranges are looked up where trying every pair would take hours", () => {
  const frame = dataFrame({ x: upTo(300_000) });
  const joined = frame.joinWhere(frame, (l, r) => l.x.ge(r.x).and(l.x.lt(r.x.add(2))));
  expect(joined.nrow).toBe(2 * 300_000 - 1);
  expect(frame.joinWhere(frame, (l, r) => l.x.gt(r.x), { how: "anti" }).toRows()).toEqual([{ x: 0 }]);
  expect(() => frame.joinWhere(frame, (l, r) => l.x.gt(r.x))).toThrow(
    /at least \d+ rows of 2 columns, which is too large/,
  );
});

test("a result that is counted before it is kept is whole", () => {
  const frame = dataFrame({ x: upTo(4200) });
  expect(frame.joinWhere(frame, (l, r) => l.x.ge(r.x)).nrow).toBe((4200 * 4201) / 2);
  expect(frame.joinWhere(frame, (l, r) => l.x.sub(r.x).ge(0)).nrow).toBe((4200 * 4201) / 2);
});

test("text is compared with an ordered categorical by its levels", () => {
  const sizes = dataFrame({ size: column(["lo", "hi"], { levels: ["lo", "hi"], ordered: true }) });
  expect(sizes.joinWhere(dataFrame({ s: ["lo"] }), (l, r) => l.size.gt(r.s)).toRows()).toEqual([
    { size: "hi", s: "lo" },
  ]);
});

const inUnit = (unit: string) => dataFrame({ x: column([1], { unit }) });

test.each<[() => unknown, string]>([
  [
    () => some.joinWhere(others, (l, r) => l.g.eq(r.lo)),
    'Cannot compare column "left.g" (string) and column "right.lo"',
  ],
  [() => inUnit("m").joinWhere(inUnit("kg"), (l, r) => l.x.lt(r.x)), "kg"],
  [() => some.joinWhere(others, (l, r) => l.lo.add(r.lo)), "joinWhere needs a condition"],
  [() => some.joinWhere(others, (l, r) => l.lo.gt(r.low)), 'No column "low"'],
  [() => some.joinWhere(others, (l, r) => r.lo.lt(l.lo) && r.hi.gt(l.lo)), "found &&"],
  [() => some.joinWhere(others, (l, r) => l.lo.gt(r.lo ?? 0)), "found ??"],
  [
    () => some.joinWhere(others, (l, r) => l.lo.sub(r.lo).mean().gt(0)),
    "mean in joinWhere must read the columns of just one",
  ],
  [() => some.joinWhere(others, (l) => l.lo.gt(count())), "just one"],
  [() => some.joinWhere(others, { on: "g" } as never), "needs a function"],
  [() => some.joinWhere(others, () => lit(true), { how: "cross" as never }), "A cross join has no condition"],
])("misuse of joinWhere is an error that names its cause: %#", (misuse, message) => {
  expect(misuse).toThrow(message);
});

test("a relationship fails just where a row has more matches than it allows", () =>
  fc.assert(
    fc.property(
      sides.filter(([a, b]) => a.frame.col(A).type === b.frame.col(A).type),
      fc.constantFrom(...KINDS),
      ([left, right], how) => {
        const hasTwo = (rows: AnyRow[], among: AnyRow[]) =>
          rows.some((row) => among.filter((other) => compares("eq", row[A], other[A])).length > 1);
        const [toMany, fromMany] = [hasTwo(left.rows, right.rows), hasTwo(right.rows, left.rows)];
        const fails = {
          "one-to-one": toMany || fromMany,
          "one-to-many": fromMany,
          "many-to-one": toMany,
          "many-to-many": false,
        };
        for (const [relationship, broken] of Object.entries(fails)) {
          const join = () => left.frame.join(right.frame, { on: A, how, relationship: relationship as never });
          if (broken) expect(join).toThrow(`not ${relationship}`);
          else expect(join().equals(left.frame.join(right.frame, { on: A, how }))).toBe(true);
        }
      },
    ),
    RUNS,
  ));

test("a broken relationship shows the repeated key, its side and its rows", () => {
  const day = column(["2024-01-01", "2024-01-02", "2024-01-02"], { type: "date" });
  const twice = dataFrame({ shop: ["a", "a", "a"], day });
  expect(() => twice.distinct().join(twice, { relationship: "many-to-one" })).toThrow(
    'the key shop = "a", day = 2024-01-02 is repeated in the right frame, in rows 1 and 2',
  );
  expect(() => twice.join(twice.distinct(), { relationship: "one-to-one" })).toThrow(
    "in the left frame, in rows 1 and 2",
  );
  expect(() => twice.join(twice, { relationship: "1:1" as never })).toThrow("one-to-one");
});
