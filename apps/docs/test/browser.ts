import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import sirv from "sirv";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { DIST } from "../src/build/folders.ts";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The method and path of each request that reached the site's server in this test. */
export const served: string[] = [];

const server = createServer((request, response) => {
  served.push(`${request.method} ${request.url}`);
  sirv(DIST, { dev: true })(request, response);
});
let browser: Browser;

beforeAll(async () => {
  if (!existsSync(join(DIST, "index.html"))) throw new Error("Run pnpm site:build first.");
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const executablePath = process.env
    .PATH!.split(delimiter)
    .flatMap((at) => names.map((name) => join(at, name)))
    .find(existsSync);
  if (!executablePath) throw new Error("These tests need chromium on PATH.");
  browser = await chromium.launch({ executablePath, args: QUIET });
  await once(server.listen(0, "127.0.0.1"), "listening");
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

/** Opens a page of the site. The test fails if it logs an error, or asks another host for anything, which is refused. */
export async function visit(path: string, options: BrowserContextOptions = {}): Promise<Page> {
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const context = await browser.newContext({ baseURL, viewport: { width: 1360, height: 900 }, ...options });
  const problems: string[] = [];
  await context.route(
    ({ origin }) => origin !== baseURL,
    (route) => (problems.push(`Asked for ${route.request().url()}`), route.abort()),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  served.length = 0;
  await page.goto(path);
  await page.waitForFunction(() => "__vue_app__" in document.querySelector("#app")!);
  return page;
}
