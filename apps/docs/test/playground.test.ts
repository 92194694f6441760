import { readData } from "ogive";
import { expect, test } from "vitest";
import {
  afterRun,
  button,
  CARS,
  cell,
  choose,
  downloaded,
  playground,
  run,
  settled,
  start,
} from "./playground-page.ts";

test("it opens with a table and a chart, and every example runs", async () => {
  const page = await playground();
  expect(await cell(page, 0, 2).innerText()).toMatch(/^26\.66/);
  expect(await page.locator(".chart .mark-symbol.role-mark path").count()).toBe(32);
  await button(page, "Examples").click();
  const names = await page.getByRole("menuitem").allInnerTexts();
  await page.keyboard.press("Escape");
  expect(names.length).toBe(6);
  for (const name of names) {
    expect(await afterRun(page, () => choose(page, "Examples", name)), name).toMatch(/\d/);
    expect(await page.locator(".results :is(.error, .warning)").allInnerTexts(), name).toEqual([]);
  }
});

test("TypeScript runs, sqldf works, and errors name their cause and their line", async () => {
  const page = await playground();
  const query = `import { sqldf } from "ogive";
const limit: number = 6
${CARS}
sqldf("select count(*) as n from cars where cyl > ?", { cars }, { params: [limit] })`;
  await run(page, query);
  expect(await cell(page, 0, 0).innerText()).toBe("14");
  const faults: [string, RegExp][] = [
    ['type A = 1;\n(\n1\n);\ndataFrame({ mpg: [1] }).col("mgp");', /Line 5:[^]*Did you mean "mpg"/],
    ["\nconst = 1", /Line 2:[^]*SyntaxError/],
    [`${CARS}\nfunction fit() {\n  return lm("mpg ~ log(wtt)", cars);\n}\nfit();`, /Line 3:[^]*Did you mean "wt"/],
    ['import { maen } from "ogive"; maen', /"ogive" does not export maen/],
    ['1;\n\nawait readData("absent.csv")', /Line 3:[^]*no such file is open/],
    ['setTimeout(() => {\n  throw new Error("late");\n});', /Line 2:[^]*late/],
  ];
  for (const [code, expected] of faults) expect(await run(page, code)).toMatch(expected);
  expect(await page.locator(".cm-line.failed").innerText()).toContain("late");
});

test.each([
  ["a loop that prints", 'for (;;) console.log("again");', "Only the first 300 results"],
  ["a loop that draws", "for (;;) await plot.histogram([1, 2, Math.random()]).show();", "Only the first 300 results"],
  ["a timer", 'let n = 0; void setInterval(() => console.log("tick", ++n), 5);', "tick 3"],
])("Stop ends %s, and the tables still work", async (_, code, sign) => {
  const page = await playground();
  await start(page, `dataFrame({ x: [7] });\n${code}`);
  await page.locator(".results").getByText(sign).first().waitFor();
  await button(page, "Stop").click();
  expect(await page.locator(".state").innerText()).toBe("Stopped");
  await expect.poll(() => page.workers().filter((worker) => worker.url().endsWith("/worker.js")).length).toBe(0);
  expect(String(await downloaded(page, () => choose(page.locator(".frame"), "Download", "CSV")))).toBe("x\n7\n");
  expect(await run(page, "mean([1, 2, 6])")).toBe("3");
});

test("a grid reaches every row and column", async () => {
  const page = await playground();
  const columns =
    "Array.from({ length: 80 }, (_, j) => [`c${j}`, Array.from({ length: 5000 }, (_, i) => i * 100 + j)])";
  expect(await run(page, `await view(dataFrame(Object.fromEntries(${columns})), { title: "Wide" })`)).toMatch(
    /^Wide · 5,000 rows × 80 columns/,
  );
  await cell(page, 0, 0).click();
  await page.keyboard.press("Control+End");
  expect(await cell(page, 4999, 79).innerText()).toBe("499979");
});

test("a long column, its groups and a large array print only their start", async () => {
  const page = await playground();
  const long = "const long = dataFrame({ x: new Float64Array(1e5) });";
  expect(await run(page, `${long}\nlong.col("x"); long.groupBy("x"); aops.zeros([500, 500]);`)).toContain("more rows");
  expect(await button(page.locator(".results"), "Download").count()).toBe(0);
});

test("edit waits for the user, and gives the program the edited frame", async () => {
  const page = await playground();
  await start(
    page,
    'const fixed = await edit(dataFrame({ x: [1, 2, 3] }));\n`sum ${fixed.col("x").toArray().join("+")}`',
  );
  await page.getByText("The program waits").waitFor();
  await cell(page, 1, 0).getByText("2").click();
  await page.keyboard.type("20\n");
  await page.getByText("1 cell changed").waitFor();
  // The question is dismissed, so the edit stays.
  await Promise.all([page.waitForEvent("dialog").then((dialog) => dialog.dismiss()), button(page, "Run").click()]);
  await button(page, "Done").click();
  expect(await settled(page)).toContain("sum 1+20+3");
});

test("a table, a chart and a fit can each be downloaded", async () => {
  const page = await playground();
  await run(page, `${CARS}\ncars;\nplot.scatter(cars, { x: "wt", y: "mpg" });\nlm("mpg ~ wt", cars);`);
  const from = (selector: string, format: string) =>
    downloaded(page, () =>
      choose(page.locator(`.result-list > ${selector}`), "Download", new RegExp(`^${format}\\s*$`)),
    );
  for (const format of ["CSV", "Excel", "Parquet", "JSON", "SPSS", "Stata", "R"]) {
    const table = await readData(await from(".frame", format), { onWarning() {} });
    expect([table.nrow, table.ncol, table.col("mpg").toArray()[31]], format).toEqual([32, 12, 21.4]);
  }
  const signs = { PNG: "PNG\r\n", SVG: "<svg", PDF: "%PDF-", "Web page": "vegaEmbed(", "Vega-Lite": '"$schema"' };
  for (const [format, sign] of Object.entries(signs))
    expect((await from(".plot", format)).includes(sign), format).toBe(true);
  // R's slope is -5.3445.
  for (const format of ["HTML", "Markdown", "LaTeX"])
    expect(String(await from(".text", format)), format).toContain("5.344");
});

test("every writer and save downloads its file, which the program can read back", async () => {
  const page = await playground();
  const names: string[] = [];
  page.on("download", (download) => names.push(download.suggestedFilename()));
  const files = {
    Csv: "a.csv.gz",
    Excel: "a.xlsx",
    Json: "a.json",
    Parquet: "a.parquet",
    Arrow: "a.arrow",
    Spss: "a.sav",
    Stata: "a.dta",
    Rds: "a.rds",
    Data: "a.tsv",
  };
  const lines = Object.entries(files).map(
    ([kind, name]) => `await write${kind}(cars, "out/${name}"); rows += (await readData("out/${name}")).nrow;`,
  );
  const database = 'await writeSqlite(cars, "a.db", "cars"); rows += (await readSqlite("a.db")).nrow;';
  const charts = ["png", "pdf", "svg"].map((type) => `await plot.histogram([1, 2]).save("b.${type}");`);
  expect(
    await run(page, [CARS, "let rows = 0;", ...lines, database, ...charts, "`${rows} rows`"].join("\n")),
  ).toContain("320 rows");
  await expect.poll(() => names.toSorted()).toEqual([...Object.values(files), "a.db"].sort());
  // Those after the tenth wait for a click.
  const image = await downloaded(page, () =>
    button(page.locator(".written", { hasText: "b.png" }), "Download").click(),
  );
  expect(image.subarray(1, 4).toString()).toBe("PNG");
});

test("saveDocument downloads Word and HTML, with tables, charts and mathematics", async () => {
  const page = await playground();
  const parts = `${CARS}\nconst parts = ["Heavy &amp; slow: $x^2$", lm("mpg ~ wt", cars), plot.histogram([1, 2])];`;
  const save = (name: string) => downloaded(page, () => run(page, `${parts}\nawait saveDocument(parts, "${name}");`));
  const word = await save("cars.docx");
  for (const part of ["word/document.xml", ".png", ".svg"]) expect(word.includes(part), part).toBe(true);
  const html = String(await save("cars.html"));
  for (const part of ["<math", "data:font/woff2;base64,d09GMg", "<svg", "5.344"]) expect(html, part).toContain(part);
  expect(await run(page, `${parts}\nawait saveDocument(parts, "cars.md");`)).toContain("Save it as .docx or .html");
});
