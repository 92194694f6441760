import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { type Browser, chromium } from "playwright-core";
import { build, defaultClientConditions } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import * as plot from "../../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "ogive-browser-"));
let browser: Browser;

beforeAll(async () => {
  const candidates = process.env
    .PATH!.split(delimiter)
    .flatMap((at) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(at, name)));
  const executablePath = candidates.find(existsSync);
  if (!executablePath) throw new Error("These tests need chromium on PATH.");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  browser = await chromium.launch({ executablePath, args });
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Opens a page, and collects its errors and its requests for anything outside `home`, which are refused. */
async function open(url: string, home = url) {
  const context = await browser.newContext({
    offline: url.startsWith("file:"),
    timezoneId: "America/Los_Angeles",
    viewport: { width: 1000, height: 800 },
  });
  const problems: string[] = [];
  await context.route(
    (request) => !request.href.startsWith(home),
    (route) => (problems.push(route.request().url()), route.abort()),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && problems.push(message.text()));
  await page.goto(url);
  return { page, problems };
}

async function openSaved(chart: plot.Plot, name: string) {
  await chart.save(join(folder, name));
  return open(pathToFileURL(join(folder, name)).href);
}

test("a saved page works offline, and a brush picks out the same rows in every panel", async () => {
  const { page, problems } = await openSaved(
    plot.pairs(await load("iris"), { columns: ["Petal.Length", "Petal.Width"] }),
    "pairs.html",
  );
  const panels = page.locator(".mark-symbol.role-mark");
  const { x, y, width, height } = (await panels.first().boundingBox())!;
  await page.mouse.move(x - 4, y + height + 4);
  await page.mouse.down();
  await page.mouse.move(x + 0.35 * width, y + 0.72 * height, { steps: 4 });
  await page.mouse.up();
  // That corner holds the 50 setosa flowers, and no others.
  for (const panel of await panels.all())
    await expect.poll(() => panel.locator('[opacity="0.75"]').count(), { timeout: 30_000 }).toBe(50);
  expect([await panels.count(), problems]).toEqual([2, []]);
});

test("a tooltip shows text as text, and the day that the frame holds", async () => {
  const markup = "</script><img src=x onerror=console.error(1)>";
  const frame = dataFrame({ day: [new Date("2020-03-01")], v: [1], image: [markup] });
  const { page, problems } = await openSaved(
    plot.scatter(frame, { x: "day", y: "v", tooltip: "image" }),
    "tooltip.html",
  );
  await page.locator(".mark-symbol.role-mark path").hover();
  const text = await page.locator("#vg-tooltip-element.visible").innerText();
  expect([text.includes(markup), text.includes("Mar 01, 2020"), await page.locator("img").count(), problems]).toEqual([
    true,
    true,
    0,
    [],
  ]);
});

test("in a bundle, a worker builds a specification and the page mounts it", async () => {
  await build({
    configFile: false,
    logLevel: "error",
    resolve: { conditions: ["ogive-source", ...defaultClientConditions] },
    build: {
      outDir: join(folder, "site"),
      minify: false,
      lib: { entry: join(import.meta.dirname, "page.ts"), formats: ["es"], fileName: () => "page.js" },
    },
  });
  const server = createServer(({ url }, response) => {
    const isPage = url === "/";
    response.setHeader("content-type", isPage ? "text/html" : "text/javascript");
    response.end(
      isPage
        ? '<link rel="icon" href="data:,"><div id="here"></div><script type="module" src="page.js"></script>'
        : readFileSync(join(folder, "site", url!)),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const { page, problems } = await open(`http://127.0.0.1:${server.address().port}/`);
  const result = await page.evaluate(async () => {
    const { plot, chart, workerUrl } = globalThis;
    const spec = await new Promise((resolve, reject) => {
      Object.assign(new Worker(workerUrl, { type: "module" }), {
        onmessage: ({ data }) => resolve(data),
        onerror: ({ message }) => reject(new Error(message)),
      });
    });
    const mounted = await plot.vegaLite(spec).mount("#here");
    const drawn = document.querySelectorAll("#here .mark-symbol.role-mark path").length;
    mounted.unmount();
    const wide = await chart.with({ width: "container" }).mount("#here");
    const fills = document.querySelector("#here svg")!.clientWidth / document.body.clientWidth > 0.95;
    wide.unmount();
    return {
      fills,
      pdf: new TextDecoder().decode(await chart.toPdf()).includes("/FontFile2"),
      drawn,
      left: document.querySelector("#here")!.childElementCount,
      png: [...(await chart.toPng()).subarray(1, 4)],
    };
  });
  expect([result, problems]).toEqual([{ drawn: 3, fills: true, pdf: true, left: 0, png: [80, 78, 71] }, []]);
});
