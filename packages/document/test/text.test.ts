import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dataFrame } from "@ogive/data-frame";
import * as plot from "@ogive/plot";
import { expect, test } from "vitest";
import { saveDocument } from "../src/index.ts";
import { folder, html, markdown } from "./saved.ts";

const frame = dataFrame({ x: [1, 2, 3], y: [0.25, 0.5, 0.125] });
const chart = plot.scatter(frame, { x: "x", y: "y" });
const words = (page) => page.replace(/<svg[^]*?<\/svg>|<[^>]+>/g, "").trim();

test.each([
  "$5 and $10",
  "$20,000-$30,000",
  "($5) ($6)",
  "5$ or 10$",
  "$5 a month in US$ terms",
  "$$ a lot",
  "$ x $",
  "$30,000; 5$",
  "$900 (2020 US$)",
  "$5/day, US$",
])("%s is no formula", async (text) => expect(await html(text)).toBe(`<p>${text}</p>\n`));

test.each(["$0.05$", "$1, 2, 3$", "$2 N$", "$1 - (0, 1]$", "$2 f(x; y)$"])("%s is a formula", async (text) =>
  expect(await html(text)).toContain("<math"),
);

test("a picture's description stays text in Markdown", async () =>
  expect(await markdown({ content: chart, alt: "<b>a</b>\n\n# b" })).toMatch(/^!\[&lt;b>a&lt;\/b> # b\]\(/));

test("the mark of a footnote that does not exist stays text", async () =>
  expect(await html("a[^B] [^0-9] \\[^c] d[^c]\n\n[^c]: e")).toMatch(/^<p>a\[\^B\] \[\^0-9\] \[\^c\] d<sup/));

test("a formula is MathML, and nothing in it is read as Markdown", async () => {
  const page = await html("$a_1 * b_2 * c$\n\n$$\nx\n- y\n$$ {#eq-a}\n\n@eq-a");
  expect(page.match(/<math/g)).toHaveLength(2);
  expect(page).not.toMatch(/<em|<li/);
  expect(words(page)).toMatch(/x−y\(1\)\nEquation 1$/);
  expect(words(await html("$p = 5% + x$"))).toBe("p=5%+x");
  await expect(html("a\n\n$\\frac{1$")).rejects.toThrow("parts[0], line 3");
});

test("figures and tables are counted apart, whether computed or written, and may be cited before they appear", async () => {
  const page = await html(
    [
      "# One\n\n## Two {#sec-b}\n\n@tbl-b, [@fig-a], @tbl-a, @sec-b, \\@fig-z, me@fig-z",
      { content: frame, label: "tbl-a", caption: "First", format: { y: "percent" } },
      { content: chart, label: "fig-a" },
      "| a |\n|---|\n| 1 |\n\n: Second {#tbl-b}",
    ],
    { numberSections: true, toc: true },
  );
  expect(words(page)).toContain("Table 2, Figure 1, Table 1, Section 1.1, @fig-z, me@fig-z");
  expect(page.match(/<figcaption>.*/g).map(words)).toEqual(["Table 1. First", "Figure 1", "Table 2. Second"]);
  expect(page).toContain("12.5%");
  for (const [, id] of page.matchAll(/href="#([^"]+)"/g)) expect(page).toContain(` id="${id}"`);
});

test.each([
  [["a\nb @fig-cras", { content: chart, label: "fig-cars" }], /parts\[0\], line 2: .*Did you mean "fig-cars"/],
  [["# a {#sec-a}", "# b {#sec-a}"], "is used already"],
  [[{ content: frame, label: "fig-a" }], "no figure here"],
  [[{ content: frame, capton: "a" }], 'Did you mean "caption"'],
  [["a", undefined], "parts[1] must be"],
  [[Promise.resolve("a")], "Await it"],
  [["![](absent.png)"], "no such file"],
  [["![](https://example.org/a.png)"], "fetches none"],
  [[dataFrame({ x: new Float64Array(100_001) })], "too large"],
])("a fault is named, and the old file stays: %#", async (parts, message) => {
  const path = join(folder(), "old.html");
  writeFileSync(path, "kept");
  await expect(saveDocument(parts, path)).rejects.toThrow(message);
  expect(readFileSync(path, "utf8")).toBe("kept");
});

test("other formats and unknown options are refused", async () => {
  await expect(saveDocument([], "a.pdf")).rejects.toThrow(".html, .md or .docx");
  await expect(html([], { titel: "a" })).rejects.toThrow('Did you mean "title"');
});

test("tags and unsafe links do nothing, but for those that every format has", async () => {
  const page = await html(
    "<script>a</script>\n\nH<sub>2</sub><img src=x> [b](javascript:c)<!-- d -->\n\n<!--\ne\n\nf -->",
  );
  expect(page).toBe("<p>&lt;script&gt;a&lt;/script&gt;</p>\n<p>H<sub>2</sub>&lt;img src=x&gt; b</p>\n");
});

test("each text has its own footnotes, and one that is never cited is reported", async () => {
  const warnings = [];
  const parts = ["a[^1]\n\n[^1]: one", "b[^1]\n\n[^1]: two\n[^2]: lost"];
  const text = await markdown(parts, { onWarning: ({ code }) => warnings.push(code) });
  expect(text).toBe("a[^1]\n\nb[^2]\n\n[^1]: one\n\n[^2]: two\n");
  expect(warnings).toEqual(["unused-footnote"]);
});

test("a page holds its images, and Markdown has them beside it", async () => {
  const home = folder();
  const image = join(home, "my chart.png");
  await chart.save(image);
  expect(await html(`![A *chart*](<${image}>){width=2in}`)).toMatch(
    /src="data:image\/png;base64,iVBOR.*alt="A chart".*width:192px/,
  );
  await saveDocument([chart], pathToFileURL(join(home, "new", "my paper.md")));
  const [, address] = /\]\((.*)\)/.exec(readFileSync(join(home, "new", "my paper.md"), "utf8"));
  expect(existsSync(join(home, "new", decodeURIComponent(address)))).toBe(true);
});

test("a table too wide to print goes on paper in pieces, with every column", async () => {
  const names = Array.from({ length: 40 }, (_, j) => `column_${j}`);
  const [, paper] = (await html(dataFrame(Object.fromEntries(names.map((name) => [name, [1]]))))).split("on-paper");
  expect(paper.match(/<table/g).length).toBeGreaterThan(1);
  expect([...new Set(paper.match(/column_\d+/g))]).toEqual(names);
});
