import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DIST, REPOSITORY } from "../src/build/folders.ts";
import { served, visit } from "./browser.ts";

test("the front page shows code with its result, and does not load Ogive", async () => {
  const page = await visit("/");
  expect(await page.locator(".showcase").innerText()).toMatch(/readData\("colon.sav"\)[^]*saveDocument\(/);
  await expect
    .poll(() => page.locator(".showcase img").evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(0);
  expect(served.filter((request) => request.includes("/runtime/"))).toEqual([]);
});

test("search finds both the manual and the reference", async () => {
  const page = await visit("/getting-started.html");
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill("tukeyHsd");
  await page.locator('.VPLocalSearchBox a[href^="/tests.html"]').first().waitFor();
  await page.locator('.VPLocalSearchBox a[href="/api/stats.html#tukeyHsd"]').click();
  await page.locator("h3#tukeyHsd").waitFor();
  expect(await page.locator("h3#tukeyHsd + div").innerText()).toContain("function tukeyHsd<");
});

test("the gallery has every example, and a brush in one view filters the other", async () => {
  const page = await visit("/gallery.html");
  const examples = readdirSync(join(REPOSITORY, "packages/plot/gallery")).filter((file) => file.endsWith(".ts"));
  expect(await page.locator(".gallery a").count()).toBe(examples.length);
  expect(served.filter((request) => /\/runtime\/|\/charts\/.*json/.test(request))).toEqual([]);

  await page.locator('.gallery a[href$="/interactive-weather.html"]').click();
  await page.locator('.live-chart[aria-busy="false"]').waitFor();
  expect(await page.locator(".language-ts").innerText()).toContain('load("vega/seattle-weather")');
  const days = async () => {
    const labels = await page
      .locator('.live-chart [aria-label^="Days: "]')
      .evaluateAll((bars) => bars.map((bar) => bar.ariaLabel!));
    return labels.reduce((total, label) => total + Number(/\d+/.exec(label)), 0);
  };
  expect(await days()).toBe(365 * 4 + 1);
  const { x, y, width, height } = (await page.locator(".live-chart .mark-symbol.role-mark").first().boundingBox())!;
  await page.mouse.move(x + 0.25 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.5 * width, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(days).toBeLessThan(420);
  expect(await days()).toBeGreaterThan(300);

  await page.getByRole("link", { name: "Edit this in the playground" }).click();
  await page.locator(".results .chart svg").waitFor();
  expect(await page.locator(".results").innerText()).toContain("Seattle, 2012 to 2015");
});

test("no page is wider than a phone", async () => {
  const page = await visit("/", { viewport: { width: 375, height: 740 }, colorScheme: "dark" });
  const paths = [
    "index",
    "gallery",
    "gallery/pairs",
    "playground",
    "tutorials/regression",
    "phrase-book",
    "api/index",
    "api/models",
  ];
  for (const path of paths) {
    await page.goto(`/${path}.html`);
    if (/\/pairs|playground/.test(path)) await page.locator(".chart svg").waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375);
  }
});

test("the notices cover what the pages and the playground bundle", () => {
  const notices = readFileSync(join(DIST, "third-party-notices.txt"), "utf8");
  for (const name of [
    "vitepress",
    "@codemirror/view",
    "@fontsource-variable/inter",
    "vega-lite",
    "sql.js",
    "sucrase",
    "hyparquet",
  ])
    expect(notices).toContain(`\n${name} `);
  expect(notices).toContain("@stdlib/");
});
