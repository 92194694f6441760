import { column, dataFrame, type DataFrame } from "@ogive/data-frame";

export const everyType: DataFrame = dataFrame(
  {
    name: ["Ada", "NA", null, "=1+1", '<img src=x onerror="alert(1)">\t"b"\nc', ""],
    weight: column([0.1 + 0.2, -0, null, 1234567.891, 1e-9, Infinity], { unit: "kg", label: "Body weight" }),
    small: column([0.1, 2, 3, null, 5, 6], { type: "float32" }),
    answer: column([1, 2, 9, null, 1, 2], { valueLabels: { 1: "Yes", 2: "No", 9: "Refused" } }),
    id: [9007199254740993n, 9007199254740992n, -(2n ** 63n), null, 5n, 6n],
    ok: [true, false, null, true, true, false],
    dose: column(["lo", "hi", "mid", null, "lo", "hi"], { levels: ["lo", "mid", "hi", "unused"], ordered: true }),
    day: column(["2024-01-31", "2024-02-29", null, "1969-12-31", "2024-03-01", "2024-03-02"], { type: "date" }),
    at: column(["2024-01-31T23:59:59.123456Z", "2024-02-01T00:00Z", null, "2024-01-31T00:00Z", null, null], {
      type: "datetime",
    }),
    tags: column([[1, 2], [], null, [3, null], [4], [5]], { items: "integer" }),
    extra: column([{ a: 1 }, "12", 12, null, [1n], true], { type: "object" }),
  },
  { title: "Every type" },
);
