import { inflateSync } from "node:zlib";
import { dataFrame } from "@ogive/data-frame";
import * as vega from "vega";
import { expect, test } from "vitest";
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
