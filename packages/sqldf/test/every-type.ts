import { column, dataFrame, type DataFrame } from "@ogive/data-frame";

/** A frame with a column of each type, each with a missing value and an awkward one. The version 1 fixture holds it. */
export function everyType(): DataFrame {
  return dataFrame(
    {
      real: column([1, null, -Infinity], { type: "float64", unit: "kg/m", label: "Mass */ --" }),
      single: column([0.1, null, 3], { type: "float32" }),
      whole: [1, null, 2 ** 53 - 1],
      big: [1n, null, -(2n ** 63n)],
      smallBig: [1n, 2n, null],
      flag: [true, null, false],
      text: ["007", null, "'; é 😀"],
      size: column(["L", null, "S"], { levels: ["S", "M", "L"], ordered: true }),
      day: column(["2020-01-02", null, "1815-12-10"], { type: "date" }),
      time: column(["2020-01-02T03:04:05.678Z", null, "1969-12-31T00:00:00Z"], { type: "datetime" }),
      nested: column([{ a: [1, "x"] }, null, "12"], { type: "object" }),
      tagged: column([{ at: new Date(5), id: 1n, map: new Map([[1, -Infinity]]) }, null, 2n ** 64n + 1n], {
        type: "object",
      }),
      bytes: column([Uint8Array.of(0, 255), null, Uint8Array.of(1)], { type: "object" }),
    },
    { title: "All types" },
  );
}

/** What version 2 adds. Its fixture holds this frame. */
export function listsAndCodes(): DataFrame {
  const sizes = { type: "categorical", levels: ["S", "M", "L"], ordered: true } as const;
  return dataFrame({
    answer: column([1, null, 9], { valueLabels: { 1: "Yes", 9: "Won't say */" } }),
    region: column(["01", null, "é"], { valueLabels: { "01": "North" } }),
    masses: column([[1, null], null, []], { items: "float64", unit: "kg" }),
    times: column([["2020-01-02T03:04:05.678901Z"], null, []], { items: "datetime" }),
    sizes: column([[["L"], null, []], null, []], { items: { type: "list", items: sizes } }),
  });
}

/** Each column's type, levels, unit, label and values. */
export function described(frame: DataFrame): unknown {
  return frame.names.map((name) => {
    const { type, levels, ordered, unit, label } = frame.col(name);
    return { name, type, levels, ordered, unit, label, values: frame.col(name).toArray() };
  });
}
