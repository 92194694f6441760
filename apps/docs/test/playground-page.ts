import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { REPOSITORY } from "../src/build/folders.ts";
import { visit } from "./browser.ts";

export const AIR = join(REPOSITORY, "examples/airquality.csv");
export const CARS = 'const cars = await datasets.load("mtcars");';

export const fixture = (path: string): Buffer => readFileSync(join(REPOSITORY, "packages/dfio/test/fixtures", path));
export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });
export const codeIn = (page: Page): Promise<string> => page.locator(".cm-content").innerText();

/** The text of the results, once the run has ended. */
export async function settled(page: Page): Promise<string> {
  await page.locator(".state", { hasText: /Done|Failed/ }).waitFor();
  await expect.poll(() => page.locator(".results .chart:not(:has(svg, canvas))").count()).toBe(0);
  return page.locator(".result-list").innerText();
}

export async function playground(options?: BrowserContextOptions): Promise<Page> {
  const page = await visit("/playground.html", options);
  await settled(page);
  return page;
}

/** Does something that starts a run, and waits for that run and not the last. */
export async function afterRun(page: Page, action: () => Promise<unknown>): Promise<string> {
  const before = (await page.locator(".result-list").elementHandle())!;
  await action();
  await page.waitForFunction((list) => !list.isConnected, before);
  return settled(page);
}

export async function write(page: Page, code: string): Promise<void> {
  await page.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await page.locator(".standing", { hasText: /^(Saved|Not saved)$/ }).waitFor();
}

export async function start(page: Page, code: string): Promise<void> {
  await write(page, code);
  await button(page, "Run").click();
}

export function run(page: Page, code: string): Promise<string> {
  return afterRun(page, () => start(page, code));
}

export async function choose(within: Page | Locator, menu: string, item: string | RegExp): Promise<void> {
  await button(within, menu).click();
  await within.getByRole("menuitem", { name: item }).click();
}

export async function dropFiles(page: Page, files: Record<string, Uint8Array | string>): Promise<void> {
  const encoded = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]] as const);
  const dataTransfer = await page.evaluateHandle((encoded) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of encoded) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, encoded);
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
}

/** Drops a file, and gives the text of its summary. */
export function drop(page: Page, name: string, content: Uint8Array | string): Promise<string> {
  return afterRun(page, () => dropFiles(page, { [name]: content }));
}

export async function downloaded(page: Page, action: () => Promise<unknown>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

/** A cell of the first grid, counted from 0 as the frame's are. */
export function cell(page: Page, row: number, column: number): Locator {
  const place = `[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 2}"]`;
  // A cell is drawn before its value has come.
  return page.locator("ogive-grid").first().locator(place, { hasText: /\S/ });
}
