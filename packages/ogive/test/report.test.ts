import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { column, dataFrame, Random } from "../src/index.ts";
import { reportPage } from "../src/report/report-page.ts";
import { sandbox } from "./processes.ts";

test("profiles a file, with the reader's warnings and nothing from the network", () => {
  const text = readFileSync(new URL("../../../examples/airquality.csv", import.meta.url), "utf8");
  const { run, path } = sandbox({ "air.csv": `Readings\n\n${text}` });
  expect(run(["report", path("air.csv"), "-o", "air.html"]).status).toBe(0);
  const page = readFileSync(path("air.html"), "utf8");
  // R: sum(complete.cases(airquality)), mean(Ozone, na.rm = TRUE), cor(Ozone, Temp, use = "pairwise")
  expect(page).toMatch(
    /<b>111<\/b>complete rows[^]*Readings[^]*<td>37<[^]*Ozone.{1,80}Temp.{1,30}<td>0\.698<\/td><td>116<[^]*<dd>42\.13</,
  );
  expect(page.match(/<img /g)).toHaveLength(5);
  expect(page).not.toMatch(/<script|https?:/);
  expect(page).not.toContain(path(""));
});

test("keeps the data's text as text", async () => {
  const tag = "<b onclick=x>";
  const page = await reportPage(
    dataFrame({ [tag]: [tag, tag, null], x: column([1.5, 2, 3], { unit: tag, label: tag }) }, { title: tag }),
    tag,
    [{ code: "x", message: tag }],
  );
  const pictures = [...page.matchAll(/base64,([^"]*)/g)].map(([, data]) => Buffer.from(data, "base64").toString());
  for (const part of [page, pictures[0]])
    expect([part.includes(tag), part.includes("&lt;b onclick")]).toEqual([false, true]);
});

test("lists no value that singles out a row", async () => {
  const rows = Array.from({ length: 30 }, (_, i) => i);
  const frame = dataFrame({
    name: rows.map((i) => `Person ${i}`),
    namesake: rows.map((i) => `Person ${i || 1}`),
    few: rows.map((i) => (i < 3 ? `Person ${i}` : null)),
    town: rows.map((i) => (i === 0 ? "Person's farm" : "Leeds")),
    account: rows.map((i) => 73_500_000 + 7 * i),
  });
  const page = await reportPage(frame, "t", []);
  const pictures = [...page.matchAll(/base64,([^"]*)/g)].map(([, data]) => Buffer.from(data, "base64").toString());
  expect(page.replace(/base64,[^"]*/g, "") + pictures.join()).not.toMatch(/Person|73,?500/);
  expect(page).toMatch(/Leeds<\/th><td>29<.*1 other value, in one row only/);
});

test("does not grow with the rows", async () => {
  const random = new Random(1);
  const sizeAt = async (length) => {
    const frame = dataFrame({
      x: Array.from({ length }, () => random.uniform()),
      id: Array.from({ length }, (_, i) => `k${i}`),
    });
    return (await reportPage(frame, "t", [])).length;
  };
  expect(await sizeAt(100_000)).toBeLessThan(1.3 * (await sizeAt(1000)));
});

test("copes with every type, with constants, infinities, and no rows", async () => {
  const frame = dataFrame({
    none: [null, null, null],
    same: [4, 4, 4],
    far: [1, Infinity, 2],
    big: [2n ** 60n, 1n, null],
    flag: [true, false, null],
    day: [new Date("2020-01-02"), new Date("2021-01-02"), null],
    thing: [{}, [], null],
  });
  expect((await reportPage(frame, "t", [])).match(/<article>|not drawn: 1/g)).toHaveLength(8);
  expect(await reportPage(frame.head(0), "t", [])).toContain("<b>0</b>rows");
});

describe("a wide survey", async () => {
  const random = new Random(1);
  const rows = <T>(value: (row: number) => T) => Array.from({ length: 200 }, (_, row) => value(row));
  const question = "Thinking about your most recent visit, how satisfied were you with item ";
  const answers = ["in the last twelve months", "but not in the last twelve months"].map(
    (end) => `Yes, I have used the service ${end}`,
  );
  const frame = dataFrame({
    id: rows((row) => row + 1),
    ...Object.fromEntries(
      Array.from({ length: 40 }, (_, i) => [question + i, rows(() => Math.ceil(5 * random.uniform()))]),
    ),
    used: rows((row) => answers[row < 150 ? 0 : 1]),
    rating: column(
      rows((row) => (row < 20 ? "Low" : "High")),
      { levels: ["Low", "High"] },
    ),
    other: rows(() => null),
    rare: rows((row) => [1, 2, 4][row] ?? null),
    income: rows((row) => (row % 10 === 5 ? null : 1000.123456 + row)),
    spending: rows((row) => (row % 4 === 1 ? null : 0.5 - 2 * row)),
  });
  const page = await reportPage(frame, "survey", []);
  const between = (from: string, to: string) => page.slice(page.indexOf(from), page.indexOf(to, page.indexOf(from)));
  const words = (html: string) =>
    html
      .replace(/<\/(td|th|i|a|dt|dd)>/g, " ")
      .replace(/<[^>]*>/g, "")
      .replace(/\s+/g, " ");

  test("shows each answer whole with its count, and levels in their order", () => {
    expect(words(page)).toContain(`${answers[0]} 150 75% ${answers[1]} 50 25%`);
    expect(words(page)).toContain("Low 20 10% High 180 90%");
  });

  test("lists every variable with a link to its card", () => {
    const links = Array.from(between("<ol", "</ol>").matchAll(/href="#(v\d+)"/g), ([, id]) => id);
    expect(links).toEqual(Array.from(page.matchAll(/<h3 id="(v\d+)"/g), ([, id]) => id));
    expect(links).toHaveLength(frame.ncol);
    expect(words(between("<ol", "</ol>"))).toContain("44 other all missing");
  });

  test("finds the strongest pair among the last columns, past an identifier and a pair of a few rows", () => {
    // 20 rows lack income, 50 lack spending, and 10 lack both.
    const pairs = words(between("Strongest pairs", "</table>"));
    expect(pairs).toContain("Rows 46 income 47 spending -1.000 140 ");
    expect(pairs).not.toMatch(/ (id|rare) /);
  });

  test("names the heat map's rows whole, and keeps the strongest among them", () => {
    const names = Array.from(between('class="map', "<h2").matchAll(/<\/i>(.*?)<\/a>/g), ([, name]) => words(name));
    expect(new Set(names).size).toBe(30);
    expect(frame.names).toEqual(expect.arrayContaining(names));
    expect(names.slice(-2)).toEqual(["income", "spending"]);
  });

  test("gives extremes with all their digits", () => {
    expect(words(page)).toContain("Minimum 1000.123456 ");
  });
});

test("folds a long list of answers, whose counts add up, and names labelled codes", async () => {
  const frame = dataFrame({
    town: Array.from({ length: 300 }, (_, i) => `Town ${i % 100}`),
    vote: column(
      Array.from({ length: 300 }, (_, i) => i % 2),
      { valueLabels: new Map([[1, "For"]]) },
    ),
  });
  const page = await reportPage(frame, "t", []);
  expect(page.match(/>Town \d+<\/th><td>3</g)).toHaveLength(60);
  expect(page).toMatch(/<details>.*40 other values<\/em><\/th><td>120</);
  expect(page).toContain(">1: For</th><td>150<");
});
