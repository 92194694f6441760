import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { encodeData, readCsv, writeData } from "ogive";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { REPOSITORY } from "../src/build/folders.ts";
import { served, visit } from "./browser.ts";

const AIR = join(REPOSITORY, "examples/airquality.csv");

async function settled(page: Page): Promise<string> {
  await page.locator(".state", { hasText: /Done|Failed/ }).waitFor();
  await expect.poll(() => page.locator(".results .chart:not(:has(svg, canvas))").count()).toBe(0);
  return page.locator(".results").innerText();
}

async function playground(): Promise<Page> {
  const page = await visit("/playground.html");
  await settled(page);
  return page;
}

async function start(page: Page, code: string): Promise<void> {
  await page.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await page.getByRole("button", { name: "Run", exact: true }).click();
}

async function run(page: Page, code: string): Promise<string> {
  await start(page, code);
  return settled(page);
}

async function drop(page: Page, name: string, bytes: Uint8Array): Promise<string> {
  const dataTransfer = await page.evaluateHandle(
    ({ name, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    { name, bytes: [...bytes] },
  );
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  return settled(page);
}

test("it opens with a table and a chart, and every example runs", async () => {
  const page = await playground();
  expect(await page.locator(".frame tbody tr").first().innerText()).toMatch(/4\s+11\s+26\.664\s+91/);
  expect(await page.locator(".chart .mark-symbol.role-mark path").count()).toBe(32);
  for (const label of await page.locator(".toolbar option:not([hidden])").allTextContents()) {
    await page.getByLabel("Examples").selectOption({ label });
    expect(await settled(page), label).toMatch(/\d/);
    expect(await page.locator(".results :is(.error, .warning)").allInnerTexts(), label).toEqual([]);
  }
});

test("TypeScript runs, sqldf works, and errors name their cause", async () => {
  const page = await playground();
  const query = `import { sqldf } from "ogive";
const limit: number = 6
const cars = await datasets.load("mtcars")
sqldf("select count(*) as n from cars where cyl > ?", { cars }, { params: [limit] })`;
  await run(page, query);
  expect(await page.locator(".frame td").allInnerTexts()).toEqual(["14"]);
  expect(await run(page, 'type A = 1;\n(\n1\n);\ndataFrame({ mpg: [1] }).col("mgp");')).toMatch(
    /Line 5: .*Did you mean "mpg"/,
  );
  expect(await run(page, "\nconst = 1")).toMatch(/SyntaxError.*\(2:/);
  expect(await run(page, 'import { maen } from "ogive"; maen')).toMatch(
    /'ogive' does not provide an export named 'maen'/,
  );
  expect(await run(page, 'await readData("absent.csv")')).toContain("no such file is open");
});

test("an endless loop can be stopped, even one that prints", async () => {
  const page = await playground();
  await start(page, 'for (;;) console.log("again");');
  await page.getByText("Only the first 300 results").waitFor();
  await page.getByRole("button", { name: "Stop" }).click();
  expect(await page.locator(".state").innerText()).toBe("Stopped");
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await run(page, "mean([1, 2, 6])")).toBe("3");
});

test("a dropped CSV, Excel or Parquet file gets its summary and charts, and is sent nowhere", async () => {
  const folder = mkdtempSync(join(tmpdir(), "ogive-site-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = await playground();
  for (const name of ["air.csv", "air.xlsx", "air.parquet"]) {
    await writeData(await readCsv(AIR), join(folder, name));
    expect(await drop(page, name, readFileSync(join(folder, name))), name).toMatch(/Ozone +37 +42\.13/);
    expect(await page.locator(".cm-content").innerText()).toContain(`readData("${name}")`);
    expect(await page.locator(".results .chart svg").count()).toBe(6);
  }
  expect(served.filter((request) => !request.startsWith("GET ") || /air\.\w+$|\?/.test(request))).toEqual([]);
});

test.each<string[]>([
  ["excel/libreoffice/report.xls", "North"],
  ["excel/libreoffice/report.ods", "North"],
  ...["t.csv.bz2", "t.csv.xz", "t.csv.zst", "with-litter.zip"].map((name) => [`wrappers/${name}`, "Málaga"]),
])("a dropped %s opens", async (path, shown) => {
  const page = await playground();
  expect(
    await drop(page, basename(path), readFileSync(join(REPOSITORY, "packages/dfio/test/fixtures", path))),
  ).toContain(shown);
  expect(await page.locator(".results .error").allInnerTexts()).toEqual([]);
});

test("the files of SPSS, Stata, SAS and R open, and those that can be written are", async () => {
  const page = await playground();
  const air = (await readCsv(AIR)).cleanNames();
  for (const format of ["sav", "zsav", "dta", "rds"] as const)
    expect(await drop(page, `air.${format}`, await encodeData(air, format)), format).toMatch(/ozone +37 +42\.13/);
  for (const name of ["sas/visits.sas7bdat.gz", "sas/visits-5.xpt", "sas/visits-8.xpt", "r/ascii.rda"]) {
    const shown = await drop(page, basename(name), readFileSync(join(REPOSITORY, "packages/dfio/test/fixtures", name)));
    expect(shown, name).toMatch(name.startsWith("sas") ? /Åsa/ : /mpg/);
    expect(await page.locator(".results .error").allInnerTexts(), name).toEqual([]);
  }
  const written = `const cars = (await datasets.load("mtcars")).cleanNames()
const means = []
for (const format of ["sav", "zsav", "dta", "rds"]) means.push(mean((await readData(await encodeData(cars, format))).col("mpg")))
means.map((value) => value.toFixed(3)).join(" ")`;
  expect(await run(page, written)).toContain("20.091 20.091 20.091 20.091");
});

test("text in a file, and in its name, stays text", async () => {
  const page = await playground();
  const csv = "<i>kind</i>,when,ok,empty,size\n<b>bold</b>,2024-01-05,true,,1.5\n{{ 1 + 1 }},2024-03-09,false,,2\n";
  const shown = await drop(page, '<u>"$&.csv', new TextEncoder().encode(csv));
  for (const text of ["<i>kind</i>", "<b>bold</b>", "{{ 1 + 1 }}"]) expect(shown).toContain(text);
  expect(await page.locator(".results .error").allInnerTexts()).toEqual([]);
  expect(await page.locator(".results .chart svg").count()).toBe(4);
  expect(await page.locator(".playground :is(b, i, u)").count()).toBe(0);
});
