import { column, dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";

const N = null;
const times = (texts: (string | null)[], type: "date" | "datetime") =>
  column(
    texts.map((text) => text && new Date(text)),
    { type },
  );

/** Every type, with the values at which engines part ways. */
export const awkward = dataFrame({
  id: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  g: column(["b", "a", N, "B", "a", "b", "é", N, "a", "b", "a", "B"], { valueLabels: { a: "First", é: "Last" } }),
  x: column([2.5, -1.5, N, 0, 0.1, 1e3, N, -7.25, 0.15, 2.5, 3.5, 1 / 3], { unit: "m", label: "Length" }),
  y: [0, 2, 3, 0, N, -0.5, 1, 8, 0.1, 2, -3, 2 ** 29],
  far: [Infinity, 1, -Infinity, 2, 800, -800, N, Infinity, 0, -0, 5, -1],
  i: column([7, -7, 0, N, 3, 2_000_000_000, -2_000_000_000, 15, 25, 7, -3, 1], {
    valueLabels: { 7: "It's \\ seven", 0: "None" },
  }),
  j: [2, 2, 0, 1, N, 2_000_000_000, -3, 0, -4, 7, -3, 1],
  big: [2n ** 53n + 1n, -(2n ** 60n) - 1n, N, 0n, 5n, 2n ** 53n + 2n, 15n, 25n, -15n, 2n ** 53n + 1n, 7n, -1n],
  small: column([0.1, 0.2, N, 1.5, -2, 0.1, 3, 4, 5, 6, 7, 8], { type: "float32" }),
  p: [true, true, true, false, false, false, N, N, N, true, false, true],
  q: [true, false, N, true, false, N, true, false, N, true, false, false],
  s: ["Straße", " a b\t", "", N, "it's", "back\\slash\\", '50%_"x"', "😀z", "\uff5e", "a\nb", "NULL", "\\N"],
  size: column(["mid", "low", N, "high", "low", "mid", "mid", "high", N, "low", "low", "mid"], {
    type: "categorical",
    levels: ["low", "mid", "high", "unused"],
    ordered: true,
  }),
  day: times(
    [
      "2024-02-29",
      "1969-12-31",
      N,
      "2000-01-31",
      "1900-03-01",
      "2023-12-31",
      "2021-01-03",
      "1600-02-29",
      "2024-02-29",
      "2400-12-31",
      "1970-01-01",
      "2020-03-31",
    ],
    "date",
  ),
  at: times(
    [
      "2024-03-10T06:59:59.999Z",
      "2024-03-10T07:00Z",
      "2024-11-03T05:30Z",
      "2024-11-03T06:30Z",
      N,
      "2024-03-09T07:30Z",
      "2024-11-02T05:30Z",
      "1999-12-31T23:59:59.5Z",
      "2038-01-19T03:14:08Z",
      "2024-01-31T12:00Z",
      "1985-06-15T00:00:00.001Z",
      "2024-01-01T03:00Z",
    ],
    "datetime",
  ),
  early: times(
    ["1969-12-31T23:59:59.999Z", "1912-04-15T02:20:00.001Z", N, ...Array(9).fill("1970-01-01T00:00Z")],
    "datetime",
  ),
  spelt: ["1", " 2.5 ", "-1e3", "x", "", "NA", N, ".5", "+7", "9007199254740993", "TRUE", "f"],
  iso: [
    "2024-02-29",
    "2023-02-29",
    "1969-12-31T23:59:59.25Z",
    "2024-01-01 10:00+05:30",
    "",
    N,
    "x",
    "2024-13-01",
    " 2020-01-05 ",
    "2020-01-05T24:00",
    "2020-01-05T01:02:03,4567-0800",
    "5/1/2020  3:07",
  ],
});

const random = new Random(7);
const draws = <T>(draw: (row: number) => T, gaps = 0) =>
  Array.from({ length: 300 }, (_, row) => (random.uniform() < gaps ? null : draw(row)));
const x1 = draws(() => random.normal());

/** Ordinary data for statistics. */
export const sample = dataFrame({
  id: draws((row) => row + 1),
  g: draws(() => ["a", "b", "C", "d'\\"][random.integer(4)], 0.05),
  size: column(
    draws(() => ["low", "high", "mid"][random.integer(3)]),
    { type: "categorical", levels: ["low", "mid", "high"] },
  ),
  flag: draws(() => random.uniform() < 0.3, 0.05),
  k: draws(() => random.integer(4) * 5),
  x1,
  x2: draws(() => 1e6 + random.uniform(), 0.1),
  w: draws(() => random.integer(4) / 2, 0.02),
  y: column(
    draws((row) => 3 * x1[row]! + random.normal()),
    { unit: "kg", label: "Mass" },
  ),
  day: column(
    draws(() => new Date(Date.UTC(2024, 0, 1 + random.integer(40))), 0.1),
    { type: "date" },
  ),
  at: column(
    draws(() => new Date(Date.UTC(2024, 0, 1, 0, 0, random.integer(3e6)))),
    { type: "datetime" },
  ),
});
