import { inflateSync } from "node:zlib";
import { dataFrame } from "@ogive/data-frame";
import * as vega from "vega";
import { describe, expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { warnOfLacking } from "../../src/render/fonts.ts";
import { listener } from "../drawing.ts";

const bars = (label: string, options = {}) => plot.bar(dataFrame({ k: [label] }), { x: "k", ...options });

test("a PDF is a page of the plot's size, with vectors, text and the font inside", async () => {
  const chart = bars("Ж", { title: "Counts" });
  const pdf = Buffer.from(await chart.toPdf()).toString("latin1");
  const [width, height] = /viewBox="0 0 (\S+) (\S+)"/
    .exec(await chart.toSvg())
    .slice(1)
    .map(Number);
  expect(pdf).toContain(`/MediaBox [0 0 ${0.75 * width} ${0.75 * height}]`);
  expect(pdf.match(/\/BaseFont \/\w+\+Arimo-\w+/g)).not.toBeNull();
  expect(pdf.match(/\/FontFile2/g)).toHaveLength(2);
  expect(pdf).not.toMatch(/\/Subtype \/(Image|Type1)/);
  const streams = Array.from(pdf.matchAll(/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs), ([, bytes]) =>
    inflateSync(Buffer.from(bytes, "latin1")).toString(),
  );
  expect(streams.find((stream) => stream.includes("<0416>"))).toContain("begincmap");
});

test.each(["toPng", "toPdf"])("%s says which character no font has", async (method) => {
  const { heard, onWarning } = listener();
  await bars("β ≥ 1", { onWarning })[method]();
  expect(heard).toEqual([]);
  // Unicode has not assigned this one.
  await bars("\u{3fff0}", { onWarning })[method]();
  expect(heard).toMatchObject([{ code: "missing-font", message: expect.stringContaining("U+3FFF0") }]);
});

test("the warning names a font for each script", () => {
  const { heard, onWarning } = listener();
  warnOfLacking(["東", "ไ"], { onWarning });
  expect(heard[0].message).toContain("Install Noto Sans CJK and Noto Sans Thai");
});

test("drawing leaves Vega's measure of text as it was", async () => {
  const { width } = vega.textMetrics;
  await Promise.all([bars("a").toSvg(), bars("b").toSvg()]);
  expect(vega.textMetrics.width).toBe(width);
});

describe("a view of the program's own", () => {
  const text = { text: { value: "illicit little lilies" }, limit: { value: 90 } };
  const own = () => {
    const marks = [{ type: "text", encode: { enter: text } }];
    return new vega.View(vega.parse({ marks }), { renderer: "none" }).toSVG();
  };

  test("keeps Vega's measure while plots are drawn, and they keep theirs", async () => {
    const [alone, chart] = [await own(), await bars("illicit").toSvg()];
    let isDrawing = true;
    const both = Promise.all([bars("illicit").toSvg(), bars("illicit").toSvg()]).finally(() => (isDrawing = false));
    const seen = new Set();
    // Each round is a chain of microtasks, between which the plots' own fall.
    for (let round = 0; isDrawing && round < 2000; round++) seen.add(await own());
    expect([...seen]).toEqual([alone]);
    const numbered = (svg: string) => svg.replace(/(clip|gradient_)\d+/g, "$1");
    expect((await both).map(numbered)).toEqual([chart, chart].map(numbered));
  });
});

test("a label with a limit is cut by the widths of the font", async () => {
  const limited = (label: string) =>
    bars(label)
      .with({ config: { axis: { labelLimit: 40, labelAngle: 0 } } })
      .toSvg();
  // At 12 px an i is 2.664 wide and the ellipsis 7.44, so twelve fit.
  expect(await limited("i".repeat(30))).toContain(`>${"i".repeat(12)}…<`);
});

test("a PDF takes dashes with a length of zero, as the print theme and violins have", async () => {
  const frame = dataFrame({ x: [1, 2, 1, 2], y: [1, 2, 4, 3], g: ["a", "a", "b", "b"] });
  const dotted = { type: "line", strokeDash: [0, 4], strokeCap: "round" };
  const chart = plot.row(
    plot.line(frame, { x: "x", y: "y", color: "g" }),
    plot.violin(frame, { y: "y" }),
    plot.vegaLite({ data: frame, mark: dotted, encoding: { x: { field: "x" }, y: { field: "y" } } }),
    { theme: "print" },
  );
  const pdf = Buffer.from(await chart.toPdf()).toString("latin1");
  const page = Array.from(pdf.matchAll(/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs), ([, bytes]) =>
    inflateSync(Buffer.from(bytes, "latin1")).toString("latin1"),
  ).join();
  expect(new Set(page.match(/^\[[\d. ]*\] 0 d$/gm))).toEqual(new Set(["[] 0 d", "[7 4] 0 d", "[0.001 4] 0 d"]));
});
