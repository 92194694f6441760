import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DIST } from "../src/build/folders.ts";
import { served, visit } from "./browser.ts";
import { PHONE } from "./screens.ts";

test("the front page shows code with its result, and does not load Ogive", async () => {
  const page = await visit("/");
  expect(await page.locator(".showcase").innerText()).toMatch(/readData\("colon.sav"\)[^]*saveDocument\(/);
  await expect
    .poll(() => page.locator(".showcase img").evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(0);
  expect(served.filter((request) => request.includes("/runtime/"))).toEqual([]);
});

test("on a phone no table is cut at the edge, on any page", async () => {
  const page = await visit("/tests.html", PHONE);
  const files = readdirSync(DIST, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
  const cut: string[] = [];
  for (const file of files) {
    const tables = readFileSync(join(DIST, file), "utf8").match(/<table[^]*?<\/table>/g) ?? [];
    const overflowing = await page.locator(".vp-doc").evaluate((text, html) => {
      text.innerHTML = html;
      return [...text.querySelectorAll("table")]
        .filter((table) => table.scrollWidth > table.clientWidth + 1)
        .map((table) => table.innerText.slice(0, 60));
    }, tables.join(""));
    cut.push(...overflowing.map((start) => `${file}: ${start}`));
  }
  expect(cut).toEqual([]);
});

test("on a phone a figure keeps a size that can be read", async () => {
  const page = await visit("/", PHONE);
  const scale = (image: HTMLImageElement) =>
    image.naturalWidth && image.getBoundingClientRect().width / image.naturalWidth;
  await expect.poll(() => page.locator(".showcase img").evaluate(scale)).toBeGreaterThan(0.8);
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
