import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { isReserved } from "../../src/spec/names.ts";
import { listener, markCounts, textsOf } from "../drawing.ts";

const frame = dataFrame({
  weight: column([1, 2, 3], { unit: "lb", label: "Weight" }),
  size: column(["mid", "low", "high"], { levels: ["low", "mid", "high", "unused"], ordered: true }),
  day: column([new Date("2020-01-01"), new Date("2020-01-02"), new Date("2020-01-03")], { type: "date" }),
  big: [1n, 2n, 3n],
});
const points = { mark: "point", encoding: { x: { field: "weight" } } };

test("a column sets its field's type, title and order, unless the specification does", () => {
  const encoding = {
    x: { field: "weight" },
    y: { field: "big", type: "ordinal", title: "B" },
    color: { field: "size" },
  };
  expect(plot.vegaLite({ data: frame, mark: "point", encoding }).toSpec().encoding).toEqual({
    x: { field: "weight", type: "quantitative", title: "Weight (lb)", axis: { tickMinStep: 1 } },
    y: encoding.y,
    color: { field: "size", type: "ordinal", sort: ["low", "mid", "high"] },
  });
  expect(encoding.x).toEqual({ field: "weight" });
});

test.each([
  ["a layer", { layer: [{ data: frame, ...points }] }],
  ["a concatenation", { vconcat: [{ hconcat: [{ data: { values: frame }, ...points }] }] }],
  ["datasets", { datasets: { rows: frame }, data: { name: "rows" }, ...points }],
  ["a facet", { data: frame, facet: { field: "day" }, spec: points }],
  [
    "a repeat",
    { data: frame, repeat: ["weight"], spec: { mark: "point", encoding: { x: { field: { repeat: "repeat" } } } } },
  ],
  [
    "a lookup",
    {
      data: frame.select("size"),
      transform: [{ lookup: "size", from: { data: frame, key: "size", fields: ["weight"] } }],
      ...points,
    },
  ],
])("a frame may stand in %s", async (_, spec) => {
  const svg = await plot.vegaLite(spec).toSvg();
  expect(markCounts(svg)).toEqual({ symbol: 3 });
  expect(textsOf(svg)).toContain("Weight (lb)");
});

// prettier-ignore
const NAMES = [
  "a.b", "a[0]", "it's", 'say "hi"', "back\\slash", "end\\", "two\nlines", "__proto__", "constructor", "image", "", "if",
  '\\": warn(1), "', "</text><script>", "datum.x", "2020",
];

describe.each(NAMES)("the name and value %j", (name) => {
  const data = dataFrame(
    new Map([
      [name, [1, 2]],
      ["g", column([name, "other"], { levels: ["other", name] })],
    ]),
  );

  test("stay text in a specification and in charts", async () => {
    const { heard, onWarning } = listener();
    const row = isReserved(name) ? undefined : { field: "g" };
    const encoding = { x: { field: name }, y: { field: "g" }, color: { field: "g" }, row };
    const transform = [{ filter: `datum[${JSON.stringify(name)}] > 0` }];
    const charts = [
      plot.vegaLite({ data, transform, mark: "point", encoding }, { onWarning }),
      plot.scatter(data, { x: name, y: name, color: "g", facet: "g", onWarning }),
    ];
    for (const chart of charts) {
      const svg = await chart.toSvg();
      expect(markCounts(svg).symbol).toBe(2);
      expect(svg).not.toContain("<script");
      if (name !== "") expect(textsOf(svg)).toContain(name);
    }
    expect(heard).toEqual([]);
  });
});

test("a folded column keeps its own name, and an escaped name is accepted", async () => {
  const data = dataFrame({ "a.b": [1], a_b: [2] });
  const folded = {
    transform: [{ fold: ["a\\.b", "a_b"] }],
    mark: "bar",
    encoding: { x: { field: "key" }, y: { field: "value" } },
  };
  expect(await plot.vegaLite({ data, ...folded }).toSvg()).toMatch(/key: a\.b; value: 1.*key: a_b; value: 2/);
});

test("a date shows the same day in every zone", async () => {
  const zone = process.env.TZ;
  const drawings = [];
  const transform = [
    { calculate: "date(datum.day) + ' ' + timeFormat(datum.day, '%d')", as: "number" },
    { filter: { field: "day", gte: { year: 2020, month: 1, date: 2 } } },
  ];
  const encoding = {
    x: { field: "day" },
    y: { field: "day", type: "ordinal" },
    text: { field: "number" },
    color: { field: "day", timeUnit: "day" },
  };
  try {
    for (process.env.TZ of ["America/Los_Angeles", "Pacific/Kiritimati"]) {
      const charts = [
        plot.vegaLite({ data: frame, transform, mark: "text", encoding }),
        plot.line(frame, { x: "day", y: "weight" }),
      ];
      drawings.push(
        (await Promise.all(charts.map((chart) => chart.toSvg()))).join().replace(/(gradient_|clip)\d+/g, ""),
      );
    }
  } finally {
    process.env.TZ = zone;
  }
  expect(drawings[0]).toBe(drawings[1]);
  expect(textsOf(drawings[0]!)).toEqual(expect.arrayContaining(["Jan 02, 2020", "2 02"]));
});

test.each([
  { ...points, encoding: { x: { field: "wieght" } } },
  { ...points, transform: [{ filter: "datum.wieght > 1" }] },
  { ...points, transform: [{ joinaggregate: [{ op: "sum", field: "wieght", as: "total" }] }] },
  { encoding: { x: { field: "wieght" } }, layer: [{ mark: "point" }] },
])("an unknown column is an error in %j", (spec) => {
  expect(() => plot.vegaLite({ data: frame, ...spec })).toThrow('No column "wieght". Did you mean "weight"?');
});

test.each([
  [{ mark: "piont" }, 'mark cannot be "piont". Did you mean "point"?'],
  [{ mark: { type: "point", colour: "red" } }, 'mark has no property "colour". Did you mean "color"?'],
  [{ encoding: { colour: { field: "size" } } }, 'encoding has no property "colour". Did you mean "color"?'],
  [{ encoding: { x: { field: "weight", scale: { type: "lg" } } } }, 'encoding.x.scale.type cannot be "lg"'],
  [{ encoding: { x: { field: "weight", type: "number" } } }, 'encoding.x.type cannot be "number"'],
  [{ encodng: {} }, 'Did you mean "encoding"?'],
  [{ mark: undefined }, 'needs "mark"'],
  [{ transform: [{ filter: "datum.weight >" }] }, 'Invalid Vega expression "datum.weight >"'],
  [{ transform: [{ filter: { param: "nothing" } }] }, "nothing"],
])("the invalid specification %j names its cause", async (part, message) => {
  const chart = plot.vegaLite({ data: frame, ...points, ...part });
  await expect(chart.toSvg()).rejects.toThrow(message);
  await expect(chart.toHtml()).rejects.toThrow(message);
});

test("what would be a blank picture is an error", async () => {
  const absent = { data: { url: "no-such-file.csv" }, ...points };
  await expect(plot.vegaLite(absent).toSvg()).rejects.toThrow("no-such-file.csv");
  const logged = { mark: "point", encoding: { x: { field: "v", scale: { type: "log" } } } };
  await expect(plot.vegaLite({ data: dataFrame({ v: [0, 1] }), ...logged }).toSvg()).rejects.toThrow("zero");
});
