import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { dataFrame, encodeData, readCsv, writeExcel, writeSqlite } from "ogive";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { readWhole } from "../src/worker/files.ts";
import { served } from "./browser.ts";
import {
  afterRun,
  AIR,
  button,
  cell,
  codeIn,
  drop,
  dropFiles,
  fixture,
  playground,
  run,
  write,
} from "./playground-page.ts";

function temporary(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), "ogive-site-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

const pick = (page: Page, path: string) => page.locator("input[type=file]").setInputFiles(path);
const errorsIn = (page: Page) => page.locator(".results .error").allInnerTexts();
const field = (page: Page, label: string) => page.locator(`.reader-field:has(span:text-is("${label}")) > :last-child`);
const select = (page: Page, label: string, choice: string) =>
  afterRun(page, () => field(page, label).selectOption({ label: choice }));

test("a dropped file of any format gets its summary and charts, and is sent nowhere", async () => {
  const page = await playground();
  const air = (await readCsv(AIR)).cleanNames().select("ozone", "wind");
  for (const format of ["csv", "xlsx", "parquet", "arrow", "jsonl", "sav", "zsav", "dta", "rds"] as const) {
    expect(await drop(page, `air.${format}`, await encodeData(air, format)), format).toMatch(/ozone +37 +42\.13/);
    expect(await codeIn(page)).toContain(`readData("air.${format}")`);
    expect(await page.locator(".results .chart svg").count()).toBe(2);
  }
  expect(served.filter((request) => !request.startsWith("GET ") || /air\.\w+$|\?/.test(request))).toEqual([]);
});

test("so do the files that other programs wrote", async () => {
  const page = await playground();
  const files = {
    North: ["excel/libreoffice/report.xls", "excel/libreoffice/report.ods"],
    Málaga: ["t.csv.bz2", "t.csv.xz", "t.csv.zst", "with-litter.zip"].map((name) => `wrappers/${name}`),
    Åsa: ["sas/visits.sas7bdat.gz", "sas/visits-5.xpt"],
    mpg: ["r/ascii.rda"],
  };
  for (const [shown, paths] of Object.entries(files))
    for (const path of paths) {
      expect(await drop(page, basename(path), fixture(path)), path).toContain(shown);
      expect(await errorsIn(page), path).toEqual([]);
    }
});

test("a sheet, a database's table and a workspace's frame can be chosen", async () => {
  const page = await playground();
  const [may, june] = [dataFrame({ rain: [1, 2] }), dataFrame({ sun: [3, 4] })];
  const [book, database] = [temporary("months.xlsx"), temporary("months.db")];
  await writeExcel({ May: may, 'J"une': june }, book);
  await writeSqlite(may, database, "May");
  await writeSqlite(june, database, 'J"une');
  for (const [path, label] of [
    [book, "Sheet"],
    [database, "Table"],
  ] as const) {
    expect(await afterRun(page, () => pick(page, path))).toContain("rain");
    expect(await select(page, label, 'J"une')).toContain("sun");
  }
  await drop(page, "session.RData", fixture("r/session.RData"));
  const [, second] = await field(page, "Data frame").locator("option").allInnerTexts();
  await select(page, "Data frame", second!);
  expect(await codeIn(page)).toContain(`{ object: "${second}" }`);
  expect(await errorsIn(page)).toEqual([]);

  const logged = readFileSync(database).fill(2, 18, 20);
  expect(await drop(page, "logged.db", logged)).toContain("write-ahead log");
});

test("a file that needs an encoding or widths offers them", async () => {
  const page = await playground();
  expect(await drop(page, "towns.csv", Buffer.from("town;n\nMálaga;1\nÅre;-99\n", "latin1"))).toContain("encoding");
  expect(await select(page, "Encoding", "Western (Windows-1252)")).toContain("Málaga");
  await field(page, "Missing values").fill("-99");
  await afterRun(page, () => field(page, "Missing values").press("Enter"));
  expect(await codeIn(page)).toContain('{ encoding: "windows-1252", missing: ["-99"] }');

  await drop(page, "cards.txt", "12345\n67890\n");
  await page.locator(".reader-options summary").click();
  await field(page, "Fixed widths").fill("2, 3");
  await afterRun(page, () => field(page, "Fixed widths").press("Enter"));
  expect(await cell(page, 1, 1).innerText()).toBe("890");
});

test("a SAS file takes its labels from a catalogue that is dropped with it", async () => {
  const page = await playground();
  const files = Object.fromEntries(
    ["sex.sas7bcat.gz", "visits.sas7bdat.gz"].map((name) => [name, fixture(`sas/${name}`)]),
  );
  await afterRun(page, () => dropFiles(page, files));
  expect(await codeIn(page)).toContain('readData("visits.sas7bdat.gz", { catalog: "sex.sas7bcat.gz" })');
  expect(await errorsIn(page)).toEqual([]);
});

test("a file that changed on disk is asked for again, and a file is kept until it is closed", async () => {
  const page = await playground();
  const path = temporary("résumé 1.csv");
  const code = '(await readData("résumé 1.csv")).nrow';
  const runAgain = () => afterRun(page, () => button(page, "Run").click());
  writeFileSync(path, "x\n1\n");
  await afterRun(page, () => pick(page, path));
  expect(await run(page, code)).toBe("1");
  writeFileSync(path, "x\n1\n2\n");
  utimesSync(path, 1e9, 1e9);
  expect(await runAgain()).toContain("has been changed, moved or deleted since it was opened");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Open résumé 1.csv again").click(),
  ]);
  await chooser.setFiles(path);
  await page.getByText("Press Run to read it").waitFor();
  expect(await codeIn(page)).toBe(code);
  expect(await runAgain()).toBe("2");

  await expect.poll(() => page.locator(".file").innerText()).not.toContain("keeping");
  rmSync(path);
  await page.reload();
  await page.getByText(/copy of/).waitFor();
  expect(await codeIn(page)).toBe(code);
  expect(await runAgain()).toBe("2");
  await button(page, "Close résumé 1.csv").click();
  await page.locator(".file").waitFor({ state: "detached" });
  await page.reload();
  await page.locator(".cm-content").waitFor();
  expect(await runAgain()).toContain("no such file is open");
});

test("a file that has grown on disk is not cut at its old size, as Firefox would have it", async () => {
  const file = new File(["x\n11\n"], "a.csv");
  expect((await readWhole(file)).length).toBe(5);
  file.stream = () => new Blob(["x\n1111\n"]).stream();
  await expect(readWhole(file)).rejects.toThrow("has been changed");
});

test("a 100 MB file shows its progress", async () => {
  const page = await playground();
  const path = temporary("large.csv");
  writeFileSync(path, `a,b\n${"123456.789,98765.43\n".repeat(5_000_000)}`);
  await write(page, '(await readData("large.csv")).nrow');
  await pick(page, path);
  const seen = await page.evaluateHandle(() => {
    const texts = new Set<string>();
    const observer = new MutationObserver(() =>
      texts.add(document.querySelector(".reading")?.textContent?.trim() ?? ""),
    );
    observer.observe(document.querySelector(".results")!, { subtree: true, childList: true, characterData: true });
    return texts;
  });
  expect(await afterRun(page, () => button(page, "Run").click())).toBe("5000000");
  expect(await seen.evaluate((texts) => [...texts])).toContain("Reading large.csv: 52.4 MB of 100 MB");
  expect(await page.locator(".reading").count()).toBe(0);
});

test("text in a file, and in its name, stays text", async () => {
  const page = await playground();
  const csv = "<u>kind</u>,when,ok,empty,size\n<b>bold</b>,2024-01-05,true,,1.5\n{{ 1 + 1 }},2024-03-09,false,,2\n";
  const shown = await drop(page, '<u>"$&.csv', csv);
  for (const text of ["<u>kind</u>", "<b>bold</b>", "{{ 1 + 1 }}"]) expect(shown).toContain(text);
  expect(await cell(page, 0, 0).innerText()).toBe("<b>bold</b>");
  expect(await errorsIn(page)).toEqual([]);
  expect(await page.locator(".results .chart svg").count()).toBe(4);
  expect(await page.locator(".playground :is(b, u)").count()).toBe(0);
});
