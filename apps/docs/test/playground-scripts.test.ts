import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { served, visit } from "./browser.ts";
import {
  afterRun,
  button,
  choose,
  codeIn,
  downloaded,
  drop,
  dropFiles,
  playground,
  settled,
  write,
} from "./playground-page.ts";

const nameOf = (page: Page) => page.getByLabel("Script's name");

async function newTab(from: Page, address = "/playground.html"): Promise<Page> {
  const page = await from.context().newPage();
  await page.goto(address);
  await page.locator(".cm-content").waitFor();
  return page;
}

/** The code of each script, by its name, as the menu gives them. */
async function allScripts(page: Page): Promise<Record<string, string>> {
  const found: Record<string, string> = {};
  for (let i = 1; ; i++) {
    await button(page, "My scripts").click();
    if ((await page.getByRole("menuitem").count()) === i) break;
    await page.getByRole("menuitem").nth(i).click();
    found[await nameOf(page).inputValue()] = await codeIn(page);
  }
  await page.keyboard.press("Escape");
  return found;
}

async function linkOf(page: Page): Promise<string> {
  await button(page, "Share").click();
  return page.getByLabel("Link to this code").inputValue();
}

test("a script outlives an example, a file, a link, a reload and its tab, until it is deleted", async () => {
  const page = await playground();
  const link = await linkOf(page);
  await write(page, "'mine'");
  await nameOf(page).fill("Thesis <b>é");
  await nameOf(page).press("Enter");
  await page.reload();
  expect(await codeIn(page)).toBe("'mine'");
  expect(await page.locator(".state").innerText()).toBe("Ready");
  await afterRun(page, () => choose(page, "Examples", "SQL"));
  await write(page, "'second'");
  await drop(page, "a.csv", "x\n1\n");
  await page.goto(link);
  await page.getByText("came from a link").waitFor();
  await dropFiles(page, { "old.ts": "\ufeff'third'" });
  await page.getByText("'third'").waitFor();
  await page.goto("about:blank");

  const later = await newTab(page);
  expect(await allScripts(later)).toEqual({ "Thesis <b>é": "'mine'", "SQL (edited)": "'second'", old: "'third'" });
  later.once("dialog", (dialog) => dialog.dismiss());
  await button(later, "Delete the script").click();
  expect(await codeIn(later)).toBe("'mine'");
  later.once("dialog", (dialog) => dialog.accept());
  await button(later, "Delete the script").click();
  expect(await allScripts(later)).toEqual({ "SQL (edited)": "'second'", old: "'third'" });
});

test("the arrow keys in the examples menu choose nothing", async () => {
  const page = await playground();
  await write(page, "'mine'");
  await button(page, "Examples").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp"]) await page.keyboard.press(key);
  expect(await codeIn(page)).toBe("'mine'");
  await page.keyboard.press("Enter");
  expect(await nameOf(page).inputValue()).toBe("Comparing groups");
});

test("two tabs that edit one script keep both versions", async () => {
  const first = await playground();
  await write(first, "'one'");
  const second = await newTab(first);
  expect(await codeIn(second)).toBe("'one'");
  await write(second, "'two'");
  await first.getByText("Another tab has changed").waitFor();
  expect(await codeIn(first)).toBe("'one'");
  expect(Object.values(await allScripts(first)).sort()).toEqual(["'one'", "'two'"]);
});

test("a draft that the first playground stored becomes a script", async () => {
  const page = await visit("/");
  await page.evaluate(() => sessionStorage.setItem("ogive-playground-draft", "'from before'"));
  await page.goto("/playground.html");
  expect(await codeIn(page)).toBe("'from before'");
  await page.reload();
  expect(await allScripts(page)).toEqual({ Draft: "'from before'" });
});

test("a full store is said aloud, and the script can still be reached and downloaded", async () => {
  const page = await playground();
  await page.evaluate(() => {
    for (let size = 1 << 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(`other ${i}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await write(page, "'precious'");
  expect(await page.locator(".notice.alert").innerText()).toMatch(/is not saved: this browser's storage is full/);
  await afterRun(page, () => choose(page, "Examples", "Matrices"));
  await choose(page, "My scripts", /not saved/);
  expect(String(await downloaded(page, () => button(page, "Download the script").click()))).toBe("'precious'");
  await page.evaluate(() => localStorage.clear());
  await write(page, "'kept'");
  await expect.poll(() => page.locator(".notice.alert").count()).toBe(0);
});

test("a browser that stores nothing still runs code and opens files, and says so", async () => {
  const page = await playground();
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Storage.prototype.setItem = IDBFactory.prototype.open = refuse;
  });
  await page.reload();
  await settled(page);
  expect(await drop(page, "a.csv", "x\n1\n")).toContain("1 row");
  await write(page, "1");
  expect(await page.locator(".notice.alert").allInnerTexts()).toEqual([
    expect.stringContaining("a.csv is open, but is not kept: this browser refuses"),
    expect.stringContaining("is not saved: this browser refuses"),
  ]);
});

test("a link holds the code, reaches no server, and runs only on Run", async () => {
  const author = await playground();
  const code = 'console.log("Åsa 😀", 6 * 7); // "data.csv"';
  await write(author, code);
  const link = await linkOf(author);
  const reader = await visit(link);
  expect(await codeIn(reader)).toBe(code);
  await reader.reload();
  await reader.getByText("came from a link").waitFor();
  await dropFiles(reader, { "data.csv": "x\n1\n" });
  await reader.getByText("data.csv is open").waitFor();
  expect(await reader.locator(".state").innerText()).toBe("Ready");
  expect(served.filter((request) => /code=|runtime\/worker/.test(request))).toEqual([]);
  expect(await afterRun(reader, () => button(reader, "Run").click())).toBe("Åsa 😀 42");

  await reader.goto(link.slice(0, -4));
  await reader.getByText("damaged or cut short").waitFor();
});
