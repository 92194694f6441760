import { column, dataFrame, type DataFrame } from "@ogive/data-frame";

/** A column of each type. scripts/read-back-rds.R says what R should make of it. */
export function forR(): DataFrame {
  const sizes = { type: "categorical", levels: ["S", "M", "L"], ordered: true } as const;
  return dataFrame(
    {
      mass: column([0.1, null, -Infinity], { unit: "kg", label: "Größe" }),
      single: column([0.5, null, 3], { type: "float32" }),
      count: column([1, null, -(2 ** 31) + 1]),
      least: column([1, null, -(2 ** 31)]),
      wide: column([1, null, 2 ** 53 - 1]),
      big: column([2n ** 53n + 1n, null, -5n]),
      flag: column([true, null, false]),
      "a b": column(["NA", null, '"é\n😀']),
      size: column(["L", null, "S"], sizes),
      kind: column(["b", null, "a"], { levels: ["b", "a"], label: "Kind" }),
      day: column(["2020-01-02", null, "1815-12-10"], { type: "date" }),
      time: column(["2020-01-02T03:04:05.678901Z", null, "1969-12-31T23:59:59.999Z"], { type: "datetime" }),
      answer: column([1, null, 5], { valueLabels: { 1: "Yes", 9: "Refused" } }),
      region: column(["01", null, "x"], { valueLabels: { "01": "North" } }),
      masses: column([[1.5, null], null, []], { items: "float64", unit: "kg" }),
      sizes: column([[["L"], null], null, [[]]], { items: { type: "list", items: sizes } }),
      record: column([{ a: [1, 2], b: [true], c: Uint8Array.of(255), d: null }, null, "x"], { type: "object" }),
    },
    { title: "Every type" },
  ) as DataFrame;
}
