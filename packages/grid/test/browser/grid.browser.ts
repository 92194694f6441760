import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { chromium, type Browser, type BrowserContextOptions } from "playwright-core";
import { build, defaultClientConditions, type Rolldown } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { edit, view } from "../../src/index.ts";
import { everyType } from "../every-type.ts";

let browser: Browser;

beforeAll(async () => {
  const executablePath = process.env
    .PATH!.split(delimiter)
    .map((at) => join(at, "chromium"))
    .find(existsSync);
  if (!executablePath) throw new Error("These tests need chromium on PATH.");
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
});
afterAll(() => browser?.close());

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 60_000 });

async function open(frame: DataFrame, editable = false, options: BrowserContextOptions = {}) {
  const printed = new Promise<string>((resolve) => vi.spyOn(console, "log").mockImplementation(resolve));
  const ending = new AbortController();
  const result = (editable ? edit : view)(frame, { open: false, signal: ending.signal });
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ viewport: { width: 1000, height: 600 }, permissions, ...options });
  const page = await context.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await context.close();
    ending.abort();
    expect(errors).toEqual([]);
  });
  await page.goto(/http:\S+/.exec(await printed)![0]);
  const cell = (row: number, column: number) =>
    page.locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`);
  const shows = (row: number, column: number, text: string) =>
    eventually(() => cell(row, column).allTextContents()).toEqual([text]);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.locator(".count", { hasText: `${frame.ncol.toLocaleString("en")} column` }).waitFor();
  return { page, cell, shows, press, edited: async () => ((await result) as DataFrame).toColumns() };
}

const people = dataFrame({ name: ["Ada", "Bo", "Cy", "Di"], age: [36, 7, 51, 20] });

test("every one of 10,000,000 rows can be reached, and only those in sight are drawn", async () => {
  const { page, cell, shows, press } = await open(dataFrame({ i: new Int32Array(1e7).map((_, i) => i) }));
  await press("Control+End");
  await shows(9_999_999, 0, "9999999");
  expect(await page.getByRole("row").count()).toBeLessThan(30);
  expect(await page.getByRole("grid").getAttribute("aria-rowcount")).toBe("10000001");
  await page.getByLabel("Go to row").fill("5,000,001");
  await press("Enter");
  await shows(5_000_001, 0, "5000001");
  const { y } = (await cell(5_000_001, 0).boundingBox())!;
  await page.mouse.move(300, 300);
  await page.mouse.wheel(0, 260);
  await eventually(async () => (await cell(5_000_011, 0).boundingBox())!.y).toBe(y);
  await page.locator(".scroller").evaluate((scroller) => (scroller.scrollTop = scroller.scrollHeight));
  await shows(9_999_999, 0, "9999999");
});

test("the header and the first of 10,000 columns stay in place", async () => {
  const columns = Array.from(
    { length: 1e4 },
    (_, j) => [`v${j}`, Array.from({ length: 50 }, (_, i) => j * 100 + i)] as const,
  );
  const { page, cell, shows, press } = await open(dataFrame(new Map(columns)));
  await shows(0, 0, "0");
  const corner = await cell(-1, 0).boundingBox();
  await press("Control+End");
  await shows(49, 9999, "999949");
  await shows(49, 0, "49");
  expect(await cell(-1, 0).boundingBox()).toEqual(corner);
  expect(await page.getByRole("columnheader").count()).toBeLessThan(15);
});

test("at phone width, a number is drawn whole or not at all, and markup stays text", async () => {
  const { page, cell, shows, press } = await open(everyType, false, { viewport: { width: 360, height: 640 } });
  await shows(1, 0, "NA");
  expect(await cell(1, 0).getAttribute("aria-label")).toBeNull();
  expect(await cell(2, 0).getAttribute("aria-label")).toBe("missing");
  expect(await page.locator("img").count()).toBe(0);
  const cut = () =>
    page.locator("[role=gridcell].number:not(.sliver) > :first-child").evaluateAll((spans) =>
      spans
        .filter((span) => {
          const [own, room] = [span.getBoundingClientRect(), span.parentElement!.getBoundingClientRect()];
          return /\d/.test(span.textContent) && (own.left < room.left || own.right > Math.min(room.right, innerWidth));
        })
        .map((span) => span.textContent),
    );
  for (let left = 0; left < 600; left += 37) {
    await page.locator(".scroller").evaluate(async (scroller, to) => {
      scroller.scrollLeft = to;
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    }, left);
    expect(await cut()).toEqual([]);
  }
  await press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight");
  await shows(2, 4, "-9223372036854775808");
});

test("sorts, filters, searches and copies from the keyboard", async () => {
  const { page, cell, shows, press } = await open(people);
  await press("ArrowRight", "ArrowUp", "Enter");
  await shows(0, 0, "Bo");
  expect(await cell(-1, 1).getAttribute("aria-sort")).toBe("ascending");
  await page.getByLabel("Go to row").fill("2");
  await press("Enter");
  await eventually(() => page.locator(".value").textContent()).toBe("age: 51");
  await press("Alt+ArrowDown");
  await eventually(() => page.locator("dl").textContent()).toContain("Mean28.5");
  await page.keyboard.type("> 10\n");
  await shows(0, 0, "Di");
  await press("Escape", "Control+a", "Control+c");
  await page.getByText("Copied 3 rows").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("name\tage\nDi\t20\nAda\t36\nCy\t51");
  await press("Control+f", "c", "Enter");
  await shows(0, 0, "Cy");
  expect(await page.getByRole("status").textContent()).toBe("1 of 4 rows, 2 columns");
});

test("edits the right rows while sorted, with a refusal, a paste, undo and redo", async () => {
  const { page, cell, shows, press, edited } = await open(people, true);
  await cell(-1, 1).locator(".name").click();
  await shows(0, 0, "Bo");
  await cell(0, 1).click();
  await page.keyboard.type("9x\n");
  await eventually(() => page.getByRole("alert").textContent()).toContain('Row 1 of "age": "9x" is not a whole number');
  await press("Backspace", "9", "Enter");
  await shows(0, 1, "99");
  await page.evaluate(() => navigator.clipboard.writeText("NA\t1\r\n\t2\r\n"));
  await press("ArrowLeft", "Control+v");
  await shows(2, 1, "2");
  await press("Control+z");
  await shows(2, 1, "36");
  await press("Control+y");
  await shows(2, 1, "2");
  await cell(3, 0).dblclick();
  await page.getByRole("textbox", { name: "name" }).pressSequentially("ril");
  await page.getByRole("button", { name: "Done" }).click();
  expect(await edited()).toEqual({ name: [null, "Bo", "Cyril", "NA"], age: [2, 99, 51, 1] });
  await page.getByText("Editing has ended, with 6 cells changed.").waitFor();
});

test("a reload goes on with the editing, and closing the tab gives every accepted edit", async () => {
  const { page, shows, press, edited } = await open(people, true);
  await press("X", "Enter");
  await shows(0, 0, "X");
  await page.reload();
  await shows(0, 0, "X");
  await press("ArrowRight", "1", "Enter", "2", "Enter");
  await shows(1, 1, "2");
  await page.close();
  expect(await edited()).toEqual({ name: ["X", "Bo", "Cy", "Di"], age: [1, 2, 51, 20] });
});

test("Discard asks about the edits that another tab has made", async () => {
  const { page, shows, press, edited } = await open(people, true);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByRole("gridcell", { name: "Ada" }).waitFor();
  await press("X", "Enter");
  await shows(0, 0, "X");
  const asked = other.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => dialog.message()));
  await other.getByRole("button", { name: "Discard" }).click();
  expect(await asked).toBe("Discard the changes to 1 cell?");
  await other.getByRole("button", { name: "Done" }).click();
  expect((await edited()).name).toEqual(["X", "Bo", "Cy", "Di"]);
});

test("while a search goes on, the rows scroll and a new search replaces it", async () => {
  const { page, shows, press } = await open(people);
  await page.route("**/ask", (route) =>
    route.request().postData()!.includes("endless")
      ? route.fulfill({ json: { result: { progress: 0.5 } } })
      : route.continue(),
  );
  await page.getByRole("searchbox").fill("endless");
  await press("Enter");
  await page.getByText("Searching, 50% done").waitFor();
  await page.getByLabel("Go to row").fill("2");
  await press("Enter");
  await page.getByText("name: Cy").waitFor();
  await page.getByRole("searchbox").fill("Di");
  await shows(0, 0, "Di");
});

test("follows the theme, and the page's own colours", async () => {
  const { page } = await open(people, false, { colorScheme: "dark" });
  const grid = page.locator("ogive-grid");
  const background = () => grid.evaluate((element) => getComputedStyle(element).backgroundColor);
  expect(await background()).toBe("rgb(27, 27, 31)");
  await page.emulateMedia({ colorScheme: "light" });
  expect(await background()).toBe("rgb(255, 255, 255)");
  await page.evaluate(() => document.body.style.setProperty("--ogive-grid-background", "rgb(1, 2, 3)"));
  expect(await background()).toBe("rgb(1, 2, 3)");
});

test.each([people.head(0), dataFrame({})])("an empty frame opens, and keys do no harm", async (frame) => {
  const { page, press, edited } = await open(frame, true);
  await press("ArrowDown", "Control+End", "a", "Delete", "Control+a", "Alt+ArrowDown");
  await page.getByRole("button", { name: "Done" }).click();
  expect(await edited()).toEqual(frame.toColumns());
});

test("a finger selects with one tap and edits with a second", async () => {
  const { page, cell, shows, edited } = await open(people, true, {
    hasTouch: true,
    viewport: { width: 360, height: 640 },
  });
  await shows(2, 1, "51");
  await cell(2, 1).tap();
  await cell(2, 1).tap();
  await page.getByRole("textbox", { name: "age" }).fill("52");
  await page.getByRole("button", { name: "Done" }).tap();
  expect((await edited()).age).toEqual([36, 7, 52, 20]);
});

test("dragging selects a block, and Discard asks before it drops the edits", async () => {
  const { page, cell, shows, press, edited } = await open(people, true);
  await shows(1, 0, "Bo");
  await cell(1, 0).dragTo(cell(2, 1));
  await press("Delete");
  await eventually(() => page.getByLabel("missing", { exact: true }).count()).toBe(4);
  page.once("dialog", (dialog) => void dialog.accept());
  await page.getByRole("button", { name: "Discard" }).click();
  expect(await edited()).toEqual(people.toColumns());
});

test("in a page with no server, edit and view lay the grid over it", async () => {
  const [bundle] = (await build({
    configFile: false,
    logLevel: "error",
    resolve: { conditions: ["ogive-source", ...defaultClientConditions] },
    build: { write: false, lib: { entry: join(import.meta.dirname, "page.ts"), formats: ["iife"], name: "page" } },
  })) as Rolldown.RolldownOutput[];
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.addScriptTag({ content: bundle!.output[0].code });
  await page.getByRole("gridcell", { name: "2" }).click();
  await page.keyboard.type("5\n");
  await page.getByRole("button", { name: "Done" }).click();
  await page.locator("[aria-readonly=true]:not([inert] *)").getByRole("gridcell", { name: "5" }).waitFor();
  await page.getByRole("button", { name: "Close" }).click();
  await eventually(() => page.locator("body").textContent()).toBe("1,5");
});
