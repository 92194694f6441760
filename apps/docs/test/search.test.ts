import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { DIST } from "../src/build/folders.ts";
import { finder } from "../src/search/finder.ts";
import type { SearchIndex } from "../src/search/search-index.ts";
import { served, visit } from "./browser.ts";
import { DESKTOP, SCREENS } from "./screens.ts";
import { SEARCHES } from "./searches.ts";

const indexText = (): string => readFileSync(join(DIST, "search.json"), "utf8");

test("a method's usual name, or its function in R or pandas, reaches the right section first", async () => {
  const page = await visit("/getting-started.html", DESKTOP);
  await page.keyboard.press("/");
  const first = page.getByRole("option").first();
  for (const [query, wanted, heading] of SEARCHES) {
    await page.getByRole("combobox", { name: "Search" }).fill(query);
    expect.soft(await first.getAttribute("href"), query).toMatch(new RegExp(`^/${wanted}\\.html`));
    expect.soft((await first.locator("strong").innerText()).toLowerCase(), query).toContain(heading);
  }
});

test.each(SCREENS)("a result says what Ogive calls the function, and opens its section (%s)", async (_, screen) => {
  const page = await visit("/getting-started.html", screen);
  expect(served).not.toContain("GET /search.json");
  await page.getByRole("button", { name: "Search" }).click();
  const box = page.getByRole("combobox", { name: "Search" });
  await box.fill("qwxzjk");
  await page.getByText("Nothing matches “qwxzjk”.").waitFor();
  await box.fill("pivot_longer");
  expect(await page.getByRole("option").first().innerText()).toMatch(/pivot_longer.* in R → d\.pivotLonger/);
  await box.press("Enter");
  const heading = page.getByRole("heading", { name: /wide to long/ });
  await expect.poll(async () => Math.abs((await heading.boundingBox())!.y)).toBeLessThan(300);
  expect(await page.getByRole("dialog").count()).toBe(0);

  await page.keyboard.press("Control+k");
  expect(await box.inputValue()).toBe("pivot_longer");
  await box.press("ArrowDown");
  await box.press("Enter");
  await page.waitForURL("/api/data-frame.html#DataFrame-pivotLonger");
});

test("every result is a heading of the site, and every function's name finds its section", () => {
  const index = JSON.parse(indexText()) as SearchIndex;
  for (const file of new Set(index.sections.map(({ url }) => url.split("#")[0]!))) {
    const html = readFileSync(join(DIST, file), "utf8");
    const anchors = index.sections.flatMap(({ url }) => (url.startsWith(`${file}#`) ? url.split("#")[1]! : []));
    expect(anchors.filter((anchor) => !html.includes(` id="${anchor}"`))).toEqual([]);
  }
  const find = finder(index);
  const lost = index.names.filter(({ name, sections, isMinor }) => {
    if (isMinor) return false;
    const urls = find(name).map(({ url }) => url);
    return !urls.includes(index.sections[sections[0]!]!.url);
  });
  expect(lost.map(({ name }) => name)).toEqual([]);
});

test("the index is small enough for a phone", () => {
  expect(gzipSync(indexText()).length).toBeLessThan(450_000);
});
