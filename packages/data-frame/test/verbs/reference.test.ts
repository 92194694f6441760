import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  coalesce,
  concatColumns,
  concatRows,
  count,
  desc,
  fromJSON,
  fromRows,
  when,
  type AnyRow,
  type DataFrame,
} from "../../src/index.ts";
import {
  A,
  B,
  compareKeys,
  compareValues,
  groupsOf,
  keyType,
  RUNS,
  sample,
  sampleOf,
  sortedGroupsOf,
  type Sample,
} from "../arbitraries.ts";

const holds = (check: (sample: Sample) => void) => fc.assert(fc.property(sample, check), RUNS);
const idsOf = (rows: AnyRow[]) => rows.map((row) => row.id);
const values = (frame: DataFrame, name = "id") => frame.col(name).toArray();
const typesOf = (frame: DataFrame) => frame.variables().toRows();
const present = (rows: AnyRow[], name: string) => rows.map((row) => row[name]).filter((value) => value !== null);
const total = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
const least = (list: unknown[], sign = 1) => list.toSorted((a, b) => sign * compareValues(a, b))[0] ?? null;
const pairs = fc.tuple(keyType, keyType).chain((types) => fc.tuple(sampleOf(...types), sampleOf(...types)));

describe("each verb agrees with plain code on row objects:", () => {
  test("rows in and out", () =>
    holds(({ frame, rows }) => {
      expect(frame.toRows().map(Object.entries)).toEqual(rows.map(Object.entries));
      expect(fromRows(rows).toRows().map(Object.entries)).toEqual(rows.map(Object.entries));
      expect(values(fromJSON(JSON.stringify(frame)), A)).toEqual(rows.map((row) => row[A]));
      expect(fromJSON(JSON.stringify(frame)).equals(frame)).toBe(true);
    }));

  test("choosing and changing columns", () =>
    holds(({ frame, rows }) => {
      const swapped = frame.rename(
        Object.fromEntries([
          [A, B],
          [B, A],
        ]),
      );
      expect(swapped.names).toEqual([B, A, "x", "id"]);
      expect(values(swapped, B)).toEqual(rows.map((row) => row[A]));
      expect(concatColumns(frame.select(A, B), frame.drop(B, A)).equals(frame)).toBe(true);
      expect(
        values(
          frame.addColumn("y", (row) => row.id + 1),
          "y",
        ),
      ).toEqual(rows.map((row) => row.id + 1));
      expect(
        values(
          frame.replaceColumn("x", (x) => x ?? 9),
          "x",
        ),
      ).toEqual(rows.map((row) => row.x ?? 9));
      expect(
        frame
          .mapColumns((column) => column.missingCount)
          .col(A)
          .get(0),
      ).toBe(rows.length - present(rows, A).length);
    }));

  test("slices", () =>
    fc.assert(
      fc.property(
        sample,
        fc.integer({ min: -9, max: 9 }),
        fc.integer({ min: -9, max: 80 }),
        ({ frame, rows }, a, b) => {
          expect(values(frame.slice(a, b))).toEqual(idsOf(rows.slice(a, b)));
          expect(values(frame.head(a))).toEqual(idsOf(rows.slice(0, a)));
          expect(values(frame.tail(a))).toEqual(a === 0 ? [] : idsOf(rows.slice(-a)));
          const groups = sortedGroupsOf(rows, [A]);
          for (const sortBy of [[B], [desc(B)], [desc("x"), B]]) {
            expect(values(frame.groupBy(A).head(a, { sortBy }))).toEqual(
              values(
                frame
                  .sortBy(...sortBy)
                  .groupBy(A)
                  .head(a),
              ),
            );
          }
          expect(values(frame.groupBy(A).head(a))).toEqual(groups.flatMap((group) => idsOf(group.slice(0, a))));
          expect(values(frame.groupBy(A).tail(a))).toEqual(
            groups.flatMap((group) => (a === 0 ? [] : idsOf(group.slice(-a)))),
          );
        },
      ),
      RUNS,
    ));

  test("sortBy", () =>
    holds(({ frame, rows }) => {
      for (const sign of [1, -1]) {
        const sorted = rows.toSorted((a, b) => compareKeys(a[A], b[A], sign) || compareKeys(a[B], b[B], -sign));
        expect(values(sign > 0 ? frame.sortBy(A, desc(B)) : frame.sortBy(desc(A), B))).toEqual(idsOf(sorted));
      }
    }));

  test("distinct, unique, count and groups", () =>
    holds(({ frame, rows }) => {
      expect(values(frame.distinct(A, B))).toEqual(groupsOf(rows, [A, B]).map(([first]) => first!.id));
      expect(frame.col(A).unique()).toEqual(groupsOf(rows, [A]).map(([first]) => first![A]));
      const groups = sortedGroupsOf(rows, [B, A]);
      expect(values(frame.count(B, A), "count")).toEqual(groups.map((group) => group.length));
      expect(
        frame
          .groupBy(B, A)
          .groups()
          .map(({ key, frame }) => [key[A], values(frame)]),
      ).toEqual(groups.map((group) => [group[0]![A], idsOf(group)]));
    }));

  test("conditions joined by and, on whole numbers and floats, against any bound", () => {
    const holdsFor = {
      eq: (a, b) => a === b,
      gt: (a, b) => a > b,
      ge: (a, b) => a >= b,
      lt: (a, b) => a < b,
      le: (a, b) => a <= b,
    };
    const bound = fc.constantFrom(0, -0, 1, 0.25, -1.5, 2 ** 31, Infinity, -Infinity);
    const part = fc.tuple(fc.constantFrom(A, B, "x", "id"), fc.constantFrom(...Object.keys(holdsFor)), bound);
    const parts = fc.array(part, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(sampleOf("integer", "float64"), parts, ({ frame, rows }, parts) => {
        const kept = frame.where((c) =>
          parts.reduce((all, [name, op, bound]) => all.and(c(name)[op](bound)), c("id").mod(3).ne(1)),
        );
        const passes = (row) =>
          parts.every(([name, op, bound]) => row[name] !== null && holdsFor[op](row[name], bound));
        expect(values(kept)).toEqual(idsOf(rows.filter((row) => row.id % 3 !== 1 && passes(row))));
      }),
      { ...RUNS, numRuns: 1000 },
    );
  });

  test("comparisons, and the types of what where leaves", () =>
    holds(({ frame, rows }) => {
      const pivot = present(rows, A)[0];
      if (pivot === undefined) return;
      const tests = { eq: [0], ne: [-1, 1], lt: [-1], le: [-1, 0], gt: [1], ge: [0, 1] };
      for (const [op, signs] of Object.entries(tests) as [keyof typeof tests, number[]][]) {
        const meets = (a: unknown, b: unknown) =>
          a !== null && b !== null && signs.includes(Math.sign(compareValues(a, b)));
        const kept = frame.where((c) => c(A)[op](pivot));
        expect(values(kept)).toEqual(idsOf(rows.filter((row) => meets(row[A], pivot))));
        expect(kept.equals(frame.filter((row) => meets(row[A], pivot)))).toBe(true);
        expect(typesOf(kept)).toEqual(typesOf(frame));
        expect(values(frame.where((c) => c(A)[op](c(A).lag())))).toEqual(
          idsOf(rows.filter((row, i) => meets(row[A], rows[i - 1]?.[A] ?? null))),
        );
      }
      expect(values(frame.where((c) => c(A).isIn([pivot, null])))).toEqual(
        idsOf(rows.filter((row) => row[A] === null || !compareValues(row[A], pivot))),
      );
    }));

  test("summarize", () =>
    holds(({ frame, rows }) => {
      const result = frame.groupBy(B).summarize((c) => ({
        n: count(),
        k: c(A).count(),
        unique: c(A).nUnique(),
        min: c(A).min(),
        max: c(A).max(),
        first: c(A).first(),
        last: c(A).last({ missing: "skip" }),
        sum: c("x").sum(),
        mean: c("x").mean(),
        median: c("x").median(),
      }));
      const expected = sortedGroupsOf(rows, [B]).map((group) => {
        const [as, xs] = [present(group, A), present(group, "x").sort((a, b) => a - b)];
        return {
          [B]: group[0]![B],
          n: group.length,
          k: as.length,
          unique: groupsOf(
            group.filter((row) => row[A] !== null),
            [A],
          ).length,
          min: least(as),
          max: least(as, -1),
          first: group[0]![A],
          last: as.at(-1) ?? null,
          sum: total(xs),
          mean: xs.length ? total(xs) / xs.length : null,
          median: xs.length ? (xs[(xs.length - 1) >> 1] + xs[xs.length >> 1]) / 2 : null,
        };
      });
      expect(result.toRows()).toEqual(expected);
      expect(result.col("min").type).toBe(frame.col(A).type);
    }));

  test("mutate within groups", () =>
    holds(({ frame, rows }) => {
      const result = frame.groupBy(B).mutate((c) => ({
        lag: c(A).lag(),
        best: c(A).cummax({ missing: "skip" }),
        rank: c(A).rank(),
        rest: c("x").sum().sub(c("x")),
        running: c("x").cumsum(),
        window: c("x").rolling(3, { minCount: 1 }).max(),
        either: coalesce(c(A), c(A).lead()),
        pick: when(c("x").gt(0), c(A), c(A).first()),
      }));
      const expected = groupsOf(rows, [B]).flatMap((group) =>
        group.map((row, i) => {
          const sofar = group.slice(0, i + 1);
          const orders = row[A] === null ? [] : present(group, A).map((other) => compareValues(other, row[A]));
          return {
            id: row.id,
            lag: group[i - 1]?.[A] ?? null,
            best: row[A] === null ? null : least(present(sofar, A), -1),
            rank: row[A] === null ? null : total(orders.map((order) => (order < 0 ? 1 : order === 0 ? 0.5 : 0))) + 0.5,
            rest: row.x === null ? null : total(present(group, "x")) - row.x,
            running: sofar.some(({ x }) => x === null) ? null : total(present(sofar, "x")),
            window: least(present(sofar.slice(-3), "x"), -1),
            either: row[A] ?? group[i + 1]?.[A] ?? null,
            pick: row.x === null ? null : row.x > 0 ? row[A] : group[0]![A],
          };
        }),
      );
      expect(result.drop(A, B, "x").toRows()).toEqual(expected.sort((a, b) => a.id - b.id));
    }));

  test("missing values", () =>
    holds(({ frame, rows }) => {
      expect(values(frame.dropMissing(A))).toEqual(idsOf(rows.filter((row) => row[A] !== null)));
      expect(frame.completeCases().toArray()).toEqual(rows.map((row) => !Object.values(row).includes(null)));
      expect(values(frame.isMissing(), B)).toEqual(rows.map((row) => row[B] === null));
      expect(values(frame.fill(A), A)).toEqual(rows.map((_, i) => present(rows.slice(0, i + 1), A).at(-1) ?? null));
      const filler = present(rows, B)[0] ?? null;
      const filled = frame.fillMissing({ [B]: filler });
      expect(values(filled, B)).toEqual(rows.map((row) => row[B] ?? filler));
      expect(filled.col(B).type).toBe(frame.col(B).type);
    }));

  test("joins", () =>
    fc.assert(
      fc.property(pairs, fc.constantFrom([A], [A, B]), fc.boolean(), ([left, whole], on, unique) => {
        const frame = unique ? whole.frame.distinct(...on) : whole.frame;
        const rows = unique ? groupsOf(whole.rows, on).map(([first]) => first!) : whole.rows;
        const match = (l: AnyRow, r: AnyRow) =>
          on.every((name) => l[name] !== null && compareKeys(l[name], r[name]) === 0);
        const lonely = rows.filter((r) => !left.rows.some((l) => match(l, r))).map((r) => [r[A], null, r.id]);
        for (const how of ["inner", "left", "right", "full"] as const) {
          const expected = left.rows.flatMap((l) => {
            const matches = rows.filter((r) => match(l, r)).map((r) => [l[A], l.id, r.id]);
            return matches.length > 0 || how === "inner" || how === "right" ? matches : [[l[A], l.id, null]];
          });
          const actual = left.frame
            .join(frame, { on, how })
            .toRows()
            .map((row) => [row[A], row.id, row.id_right]);
          expect(actual).toEqual(how === "right" || how === "full" ? [...expected, ...lonely] : expected);
        }
        const matched = (l: AnyRow) => rows.some((r) => match(l, r));
        expect(values(left.frame.join(frame, { on, how: "semi" }))).toEqual(idsOf(left.rows.filter(matched)));
        expect(values(left.frame.join(frame, { on, how: "anti" }))).toEqual(
          idsOf(left.rows.filter((l) => !matched(l))),
        );
        expect(values(left.frame.head(3).join(frame, { how: "cross" }), "id_right")).toEqual(
          left.rows.slice(0, 3).flatMap(() => idsOf(rows)),
        );
      }),
      { ...RUNS, numRuns: 100 },
    ));

  test("joins of a long frame with few distinct keys", () =>
    fc.assert(
      fc.property(pairs, fc.constantFrom([A], [A, B]), ([left, right], on) => {
        const repeated = (frame: DataFrame) => concatRows(frame, ...Array.from({ length: 30 }, () => frame));
        for (const how of ["inner", "left", "semi", "anti"] as const) {
          const joined = (frame: DataFrame) => frame.join(right.frame.head(9), { on, how });
          expect(joined(repeated(left.frame.head(9))).equals(repeated(joined(left.frame.head(9))))).toBe(true);
        }
      }),
      RUNS,
    ));

  test("joinAsOf", () =>
    fc.assert(
      fc.property(pairs, ([left, right]) => {
        const expected = left.rows.map((l) => {
          const earlier = right.rows.filter(
            (r) => l[A] !== null && !compareKeys(l[A], r[A]) && l.x !== null && r.x !== null && r.x <= l.x,
          );
          return earlier.sort((a, b) => a.x - b.x).at(-1)?.id ?? null;
        });
        expect(values(left.frame.joinAsOf(right.frame, { on: "x", by: A }), "id_right")).toEqual(expected);
      }),
      RUNS,
    ));

  test("concatRows", () =>
    fc.assert(
      fc.property(pairs, ([top, bottom]) => {
        const stacked = concatRows(top.frame, bottom.frame.select("x", A));
        expect(values(stacked, A)).toEqual([...top.rows, ...bottom.rows].map((row) => row[A]));
        expect(values(stacked, B)).toEqual([...top.rows.map((row) => row[B]), ...bottom.rows.map(() => null)]);
        expect(typesOf(stacked.select(A, B))).toEqual(typesOf(top.frame.select(A, B)));
      }),
      RUNS,
    ));

  test("pivots", () =>
    fc.assert(
      fc.property(
        keyType.chain((type) => sampleOf(type, type)),
        ({ frame, rows }) => {
          const long = frame.pivotLonger([A, B]);
          expect(long.toRows()).toEqual(
            rows.flatMap((row) => [A, B].map((name) => ({ x: row.x, id: row.id, name, value: row[name] }))),
          );
          if (rows.length > 0)
            expect(
              long
                .pivotWider()
                .select(...frame.names)
                .equals(frame),
            ).toBe(true);
        },
      ),
      RUNS,
    ));
});
