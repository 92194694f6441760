import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { textsOf } from "../drawing.ts";

const frame = dataFrame({ x: [1, 2, 3, 4], y: [2, 1, 4, 3] });
const XY = { x: "x", y: "y" } as const;
const points = { data: frame, mark: "point", encoding: { x: { field: "x" } } } as const;
const drawn = async (chart) => textsOf(await chart.toSvg());

test("a subtitle needs no title, and outlasts a new one", async () => {
  const chart = plot.scatter(frame, { ...XY, subtitle: "Below" });
  expect(await drawn(chart)).toContain("Below");
  expect(await drawn(plot.row(plot.scatter(frame, XY), { subtitle: "Below" }))).toContain("Below");
  for (const titled of [
    chart.with({ title: "Above" }),
    plot.layer(plot.scatter(frame, { ...XY, title: "Above" }), { subtitle: "Below" }),
  ])
    expect((await drawn(titled)).slice(-2)).toEqual(["Above", "Below"]);
});

test.each(["constructor", "if", "__proto__"])("the heading %s is text", async (text) => {
  for (const options of [{ title: text }, { subtitle: text }, { title: "A", subtitle: text, description: text }])
    expect(await drawn(plot.scatter(frame, { ...XY, ...options }))).toContain(text);
  expect(await drawn(plot.vegaLite({ ...points, title: text }))).toContain(text);
});

test("a chart of a sample says so, however it is changed or combined", async () => {
  const sampled = plot.scatter(frame, { ...XY, sample: 2 });
  const charts = [
    sampled,
    sampled.with({ title: { text: "A", subtitle: "B" } }),
    plot.layer(plot.line(frame, XY), sampled, { title: "A" }),
    plot.row(sampled, plot.line(frame, XY)),
    plot.line(frame, { ...XY, y2: "x", sample: 2 }),
    plot.pairs(frame, { sample: 2 }),
  ];
  for (const chart of charts) expect(await drawn(chart)).toContain("A random sample of 2 rows from 4 rows");
  const transformed = plot.vegaLite({ ...points, transform: [{ sample: 2 }] });
  expect(await drawn(transformed)).toContain("A random sample of up to 2 rows");
});
