import fc from "fast-check";
import { column, dataFrame, type AnyRow, type ColumnType, type DataFrame } from "../src/index.ts";

export const RUNS = { seed: 4, numRuns: 200 };

/** Levels in an order that is not alphabetical. */
const LEVELS = ["lo", "mid", "hi", "unused"];

/** Few distinct values of each type, so that keys repeat, and with the awkward ones among them. */
const VALUES = {
  float64: [0, -0, 1, -1, 1.5, 1 + 2 ** -40, -1.5, -1.5 - 2 ** -40, Infinity, -Infinity, 5e-324, 1e300],
  float32: [0, -0, 0.5, -2.25, Infinity],
  integer: [0, 1, -1, 2, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 53 - 1],
  bigint: [0n, -1n, 2n ** 31n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)],
  boolean: [true, false],
  string: ["", "a", "a\0", "B", "NA", "__proto__", "é", "\uffff", "😀", `${"x".repeat(30)}b`, `${"x".repeat(30)}a`],
  categorical: LEVELS.slice(0, 3),
  date: [0, 1, -1, 19_000].map((days) => new Date(days * 86_400_000)),
  datetime: [0, 1, -1, 1.7e12, 1.7e12 + 1].map((time) => new Date(time)),
} satisfies Partial<Record<ColumnType, unknown[]>>;

export type KeyType = keyof typeof VALUES;
export const keyType: fc.Arbitrary<KeyType> = fc.constantFrom(...(Object.keys(VALUES) as KeyType[]));

/** Two keys with awkward names, numbers `x` whose sums are exact, and the row's position `id`. */
export const [A, B] = ["__proto__", "2020"] as [string, string];

export interface Sample {
  frame: DataFrame;
  rows: AnyRow[];
}

export function sampleOf(typeA: KeyType, typeB: KeyType): fc.Arbitrary<Sample> {
  // Subsets give columns with and without gaps, and integers both narrow and wide.
  const pool = (values: unknown[]) => fc.subarray([...values, null], { minLength: 1 });
  const pools = fc.tuple(pool(VALUES[typeA]), pool(VALUES[typeB]), pool([0, 1, 2, -3, 7, 0.25]));
  const cells = pools.chain((lists) =>
    fc.array(fc.tuple(...lists.map((list) => fc.constantFrom(...list))), { maxLength: 70, size: "max" }),
  );
  const some = fc.tuple(cells, fc.constantFrom(0, 1, 5, 70, 70, 70)).map(([all, n]) => all.slice(0, n));
  return some.map((table) => {
    const typed = (at: number, type: KeyType) =>
      column(
        table.map((cells) => cells[at]),
        type === "categorical" ? { levels: LEVELS, ordered: true } : { type },
      );
    const frame = dataFrame(
      new Map<string, Iterable<unknown> & object>([
        [A, typed(0, typeA)],
        [B, typed(1, typeB)],
        ["x", table.map((cells) => cells[2])],
        ["id", Int32Array.from(table.keys())],
      ]),
    );
    return {
      frame,
      rows: table.map(([a, b, x], id) =>
        Object.fromEntries([
          [A, a],
          [B, b],
          ["x", x],
          ["id", id],
        ]),
      ),
    };
  });
}

export const sample: fc.Arbitrary<Sample> = fc.tuple(keyType, keyType).chain((types) => sampleOf(...types));

/** The reference order of two values that are present. */
export function compareValues(a: AnyRow[string], b: AnyRow[string]): number {
  if (LEVELS.includes(a)) return LEVELS.indexOf(a) - LEVELS.indexOf(b);
  return typeof a === "string" ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : +(a > b) - +(a < b);
}

export function compareKeys(a: unknown, b: unknown, sign = 1): number {
  return a === null || b === null ? +(a === null) - +(b === null) : sign * compareValues(a, b);
}

/** The reference grouping: in order of first appearance. */
export function groupsOf(rows: AnyRow[], names: string[]): AnyRow[][] {
  const groups: AnyRow[][] = [];
  for (const row of rows) {
    const group = groups.find(([first]) => names.every((name) => compareKeys(first![name], row[name]) === 0));
    if (group) group.push(row);
    else groups.push([row]);
  }
  return groups;
}

export function sortedGroupsOf(rows: AnyRow[], names: string[]): AnyRow[][] {
  return groupsOf(rows, names).sort(([a], [b]) =>
    names.reduce((order, name) => order || compareKeys(a![name], b![name]), 0),
  );
}
