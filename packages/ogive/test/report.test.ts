import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dataFrame, Random } from "../src/index.ts";
import { reportPage } from "../src/report/report-page.ts";
import { sandbox } from "./processes.ts";

test("profiles a file, with the reader's warnings and nothing from the network", () => {
  const text = readFileSync(new URL("../../../examples/airquality.csv", import.meta.url), "utf8");
  const { run, path } = sandbox({ "air.csv": `Readings\n\n${text}` });
  expect(run(["report", path("air.csv"), "-o", "air.html"]).status).toBe(0);
  const page = readFileSync(path("air.html"), "utf8");
  // R: sum(complete.cases(airquality)), mean(Ozone, na.rm = TRUE), cor(Ozone, Temp, use = "pairwise")
  expect(page).toMatch(
    /<b>111<\/b>complete rows[^]*Readings[^]*<dd>42\.13<[^]*<td>37<[^]*Ozone<\/th><th>Temp<\/th><td>0\.698</,
  );
  expect(page.match(/<img /g)).toHaveLength(7);
  expect(page).not.toMatch(/<script|https?:/);
  expect(page).not.toContain(path(""));
});

test("keeps the data's text as text", async () => {
  const tag = "<b onclick=x>";
  const page = await reportPage(dataFrame({ [tag]: [tag, tag, null] }, { title: tag }), tag, [
    { code: "x", message: tag },
  ]);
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
  expect(pictures.join()).toContain("Leeds");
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
