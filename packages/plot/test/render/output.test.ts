import {
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { dataFrame } from "@ogive/data-frame";
import { Resvg } from "@resvg/resvg-js";
import lzString from "lz-string";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as plot from "../../src/index.ts";
import { markCounts } from "../drawing.ts";

const frame = dataFrame({ x: [1, 2, 3], y: [2, 4, 5] });
const chart = plot.scatter(frame, { x: "x", y: "y", trend: "lm", title: "Growth" });
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "ogive-plot-"));
  vi.stubEnv("TMPDIR", folder);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test("save writes the format that the name asks for", async () => {
  for (const [name, start] of Object.entries({
    "a.svg": "<svg",
    "a.PNG": "\x89PNG",
    "a.html": "<!doctype",
    "a.vl.json": "{",
  })) {
    await chart.save(join(folder, name));
    expect(readFileSync(join(folder, name), "latin1").startsWith(start)).toBe(true);
  }
  await expect(chart.save(join(folder, "a.gif"))).rejects.toThrow(".svg, .png, .pdf, .html or .vl.json");
});

test("a plot that cannot be drawn leaves the old file whole", async () => {
  writeFileSync(join(folder, "a.svg"), "old");
  await expect(chart.with({ mark: "piont" }).save(join(folder, "a.svg"))).rejects.toThrow("piont");
  expect(readFileSync(join(folder, "a.svg"), "utf8")).toBe("old");
});

test.runIf(process.platform !== "win32")(
  "save keeps a link and the permissions of the file that it replaces",
  async () => {
    writeFileSync(join(folder, "a.svg"), "old", { mode: 0o600 });
    symlinkSync("a.svg", join(folder, "link.svg"));
    await chart.save(join(folder, "link.svg"));
    expect(readFileSync(join(folder, "a.svg"), "utf8")).toBe(await chart.toSvg());
    expect(statSync(join(folder, "a.svg")).mode & 0o777).toBe(0o600);
    expect(lstatSync(join(folder, "link.svg")).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder)).toEqual(["a.svg", "link.svg"]);
  },
);

test("a file that can't be written is named, with the cause", async () => {
  const path = join(folder, "absent", "a.svg");
  await expect(chart.save(path)).rejects.toThrow(`Can't write ${path}: no such file or directory.`);
});

test("data saved in a folder draw the same marks", async () => {
  await chart.save(join(folder, "my plot.vl.json"), { dataDir: "data" });
  const read = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));
  expect(read("my plot.vl.json").data).toEqual({ url: "data/my%20plot-data.json" });
  expect(readdirSync(join(folder, "data"))).toHaveLength(2);
  await chart.save(join(folder, "b.vl.json"), { dataDir: "data", dataUrl: `file://${folder}/data` });
  expect(markCounts(await plot.vegaLite(read("b.vl.json")).toSvg())).toEqual({ symbol: 3, area: 1, line: 1 });
});

test("a PNG has the scale asked for, and text drawn without the system's fonts", async () => {
  const titled = (title) =>
    plot.vegaLite({ data: frame, mark: "point", width: 100, height: 50, title }).toPng({ scale: 1 });
  expect(await titled("Größe α")).not.toEqual(await titled("Größe β"));
  const width = async (scale) => Buffer.from(await chart.toPng({ scale })).readUInt32BE(16);
  expect(await width(2)).toBe(2 * (await width(1)));
});

test("a page holds its scripts, and text from the data cannot leave its place", async () => {
  const attack = "</script><!--<script><img src=x>";
  const html = await plot.bar(dataFrame({ k: [attack] }), { x: "k", title: attack, description: attack }).toHtml();
  expect(html).not.toMatch(/<script[^>]+src=|<img src=x|<!--/);
  expect(html.match(/<\/script>/g)).toHaveLength(3);
  expect(JSON.parse(/id="spec">(.*?)<\/script>/.exec(html)![1]!).data.values[0].k).toBe(attack);
});

test("an SVG describes itself, and holds only what XML can", async () => {
  expect(await chart.toSvg()).toMatch(/^<svg role="graphics-document" aria-label="Scatter plot of y against x\."/);
  expect(await plot.bar(["a\0b"]).toSvg()).not.toContain("\0");
});

test.each(["none", "/no/such/browser"])("show prints the path when BROWSER is %s", async (browser) => {
  vi.stubEnv("BROWSER", browser);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const path = await chart.show();
  expect([existsSync(path), log.mock.calls]).toEqual([true, [[`The plot is in ${path}`]]]);
});

test.runIf(process.platform !== "win32")("show hands the page to the browser", async () => {
  writeFileSync(join(folder, "stub"), `#!/bin/sh\nprintf %s "$1" > "${folder}/opened"\n`, { mode: 0o755 });
  vi.stubEnv("BROWSER", join(folder, "stub"));
  const path = await chart.show();
  await vi.waitFor(() => expect(readFileSync(join(folder, "opened"), "utf8")).toBe(path), 30_000);
});

test("a plot prints, serialises and displays itself", async () => {
  expect([String(chart), inspect(chart)]).toEqual(Array(2).fill('Plot "Growth": Scatter plot of y against x.'));
  expect(JSON.parse(JSON.stringify(chart))).toStrictEqual(chart.toSpec());
  expect((await chart[Symbol.for("Jupyter.display")]())["image/svg+xml"]).toMatch(/^<svg/);
  expect(JSON.parse(lzString.decompressFromEncodedURIComponent(chart.editorUrl().split("/").at(-1)!))).toEqual(
    chart.toSpec(),
  );
  await expect(chart.mount("#here")).rejects.toThrow("needs a page");
});

test("toPng lets the event loop turn after rendering, which is when the renderer's memory is freed", async () => {
  const { render } = Resvg.prototype;
  let hasTurned = false;
  vi.spyOn(Resvg.prototype, "render").mockImplementation(function (this: Resvg) {
    setImmediate(() => (hasTurned = true));
    return render.call(this);
  });
  await chart.toPng();
  expect(hasTurned).toBe(true);
});

test("an image too large for memory is a quick error", async () => {
  const sized = (width: number, height: number) => plot.scatter(frame, { x: "x", y: "y", width, height });
  await expect(sized(20_000, 20_000).toPng()).rejects.toThrow(/PNG of 40\d{3} by 40\d{3} pixels is too large/);
  await expect(sized(20_000, 300).toPng({ scale: 4 })).rejects.toThrow("smaller scale");
  expect(() => sized(1e9, 300)).toThrow("width");
});
