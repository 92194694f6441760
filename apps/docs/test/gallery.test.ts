import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { BrowserContextOptions, Page } from "playwright-core";
import { expect, test } from "vitest";
import { REPOSITORY } from "../src/build/folders.ts";
import { served, visit } from "./browser.ts";
import { drag, PHONE, SCREENS } from "./screens.ts";

async function example(name: string, screen: BrowserContextOptions): Promise<Page> {
  const page = await visit(`/gallery/${name}.html`, screen);
  await page.locator('.live-chart[aria-busy="false"]').waitFor();
  return page;
}

test("the gallery has every example, draws none until it is opened, and hands it to the playground", async () => {
  const page = await visit("/gallery.html");
  const examples = readdirSync(join(REPOSITORY, "packages/plot/gallery")).filter((file) => file.endsWith(".ts"));
  expect(await page.locator(".gallery a").count()).toBe(examples.length);
  expect(served.filter((request) => /\/runtime\/|\/charts\/.*json/.test(request))).toEqual([]);
  await page.locator('.gallery a[href$="/interactive-weather.html"]').click();
  await page.getByRole("link", { name: "Edit this in the playground" }).click();
  await page.locator(".results .chart svg").waitFor();
  expect(await page.locator(".results").innerText()).toContain("Seattle, 2012 to 2015");
});

test.each(SCREENS)(
  "a brush follows the drag and filters the other view, and the code can be copied (%s)",
  async (_, screen) => {
    const page = await example("interactive-weather", {
      ...screen,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    const days = async () => {
      const bars = page.locator('.live-chart [aria-label^="Days: "]');
      const labels = await bars.evaluateAll((all) => all.map((bar) => bar.ariaLabel!));
      return labels.reduce((total, label) => total + Number(/\d+/.exec(label)), 0);
    };
    expect(await days()).toBe(365 * 4 + 1);
    const { x, y, width, height } = (await page.locator(".live-chart .mark-symbol.role-mark").first().boundingBox())!;
    const [from, to] = [0.25, 0.5].map((share) => ({ x: x + share * width, y: y + height / 2 }));
    await drag(page, from!, to!);
    const brush = page.locator(".live-chart .season_brush_bg path");
    await expect.poll(async () => Math.abs((await brush.boundingBox())!.width - (to!.x - from!.x))).toBeLessThan(3);
    expect(Math.abs((await brush.boundingBox())!.x - from!.x)).toBeLessThan(3);
    await expect.poll(days).toBeLessThan(420);
    expect(await days()).toBeGreaterThan(300);

    const copy = page.locator(".language-ts .copy");
    if (!screen.hasTouch) await copy.hover();
    await expect.poll(() => copy.evaluate((button) => getComputedStyle(button).opacity)).toBe("1");
    await copy.click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toMatch(/^\/\/.*npm install vega-datasets\nimport \{ datasets, plot \} from "ogive";/);
  },
);

test("a finger drags a box inside a panel, and scrolls the page from outside one", async () => {
  const page = await example("pairs", PHONE);
  const { x, y, width, height } = (await page.locator(".live-chart .mark-symbol.role-mark").first().boundingBox())!;
  await drag(page, { x: x + 4, y: y + height - 4 }, { x: x + width / 2, y: y + 4 });
  const brush = page.locator(".live-chart .brush_brush_bg path").first();
  await expect.poll(async () => Math.abs((await brush.boundingBox())!.height - (height - 8))).toBeLessThan(3);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  const drawing = (await page.locator(".live-chart svg").boundingBox())!;
  await drag(page, { x: drawing.x + 12, y: drawing.y + 200 }, { x: drawing.x + 12, y: drawing.y + 50 });
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
});

test.each(SCREENS)("a slider is on the screen, and moves the chart (%s)", async (_, screen) => {
  const page = await example("interactive-countries", screen);
  const slider = page.getByRole("slider");
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await slider.boundingBox())!;
  expect([x > 0, x + width < screen.viewport!.width]).toEqual([true, true]);
  expect(await page.locator(".chart-frame").evaluate((frame) => frame.scrollWidth - frame.clientWidth)).toBe(0);
  await drag(page, { x: x + width / 2, y: y + height / 2 }, { x: x + width, y: y + height / 2 });
  await page.locator(".live-chart svg text", { hasText: "2005" }).waitFor();
});

test("on a phone a chart's labels stay readable: it is laid out again, or else scrolls and says so", async () => {
  const page = await example("scatter", PHONE);
  const scrolls = { scatter: false, "scatter-facets": false, diagnostics: false, survival: false, heatmap: true };
  for (const [name, expected] of Object.entries(scrolls)) {
    await page.goto(`/gallery/${name}.html`);
    await page.locator('.live-chart[aria-busy="false"]').waitFor();
    const { scale, isWider } = await page.locator(".live-chart svg").evaluate((svg: SVGSVGElement) => ({
      scale: svg.getScreenCTM()!.a,
      isWider: svg.getBoundingClientRect().right > innerWidth,
    }));
    expect(scale, name).toBeGreaterThan(0.9);
    expect([isWider, await page.getByText("Scroll sideways").isVisible()], name).toEqual([expected, expected]);
  }
});
