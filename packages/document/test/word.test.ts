import { dataFrame } from "@ogive/data-frame";
import { load } from "@ogive/datasets";
import { lm, modelTable } from "@ogive/models";
import * as plot from "@ogive/plot";
import { expect, test } from "vitest";
import { all, cellsOf, textOf, word } from "./saved.ts";

const cars = await load("mtcars");
const values = (node, name, attribute = "w:val") => all(node, name).map(({ attributes }) => attributes[attribute]);

test("a table of models has spanning heads that repeat, R's estimates and its notes", async () => {
  const { body } = await word(modelTable({ Crude: lm("mpg ~ wt", cars), Adjusted: lm("mpg ~ wt + hp", cars) }));
  const [table] = all(body, "w:tbl");
  expect(cellsOf(table)[0]).toEqual(["", "Crude", "Adjusted"]);
  expect(values(table, "w:gridSpan")).toEqual(["2", "2"]);
  expect(all(table, "w:tblHeader")).toHaveLength(2);
  // confint(lm(mpg ~ wt, mtcars))
  expect(cellsOf(table)[3][1]).toBe("-5.34 (-6.49, -4.20)");
  expect(textOf(body)).toContain("Standard errors are classical.");
  // 0.753 ends two digits further from its point than 166.0 does, and a digit of 10-point Times is 100 twips.
  const right = (label) => {
    const row = all(table, "w:tr").find((one) => textOf(one).startsWith(label));
    return Number(values(all(row, "w:tc")[1], "w:ind", "w:right")[0]);
  };
  expect(right("AIC") - right("R²")).toBe(200);
});

test("a long and wide frame keeps every cell, in pieces that fit the page", async () => {
  const columns = Array.from({ length: 60 }, (_, j) => [`v${j}`, Array.from({ length: 70 }, (_, i) => 1000 * j + i)]);
  const { body } = await word(dataFrame(Object.fromEntries(columns)));
  const tables = all(body, "w:tbl");
  const read = tables.map(cellsOf).flatMap((rows, i) => {
    expect(rows[0][0]).toBe("v0");
    return rows[0].map((name, j) => [name, rows.slice(1).map((row) => Number(row[j]))]).slice(i === 0 ? 0 : 1);
  });
  expect(read).toEqual(columns);
  const [page, margin] = [values(body, "w:pgSz", "w:w")[0], values(body, "w:pgMar", "w:left")[0]];
  for (const table of tables)
    expect(values(table, "w:gridCol", "w:w").reduce((a, b) => a + Number(b), 0)).toBeLessThanOrEqual(page - 2 * margin);
});

test("characters that XML forbids are spelled out wherever they stand", async () => {
  const odd = "a\u0001\ud800\uffff<w:t>&";
  const frame = dataFrame({ [odd]: [odd], y: [1] });
  const parts = [`# ${odd}\n\n[x](<https://example.org/\u0001é>) \`${odd}\``, { content: frame, caption: odd }];
  const chart = { content: plot.bar(frame, { x: odd, y: "y" }), alt: odd };
  const { body } = await word([...parts, chart], { title: odd, authors: [odd], toc: true });
  const spelled = "a\\u0001\\ud800\\uffff<w:t>&";
  expect(cellsOf(all(body, "w:tbl")[0]).map(([first]) => first)).toEqual([spelled, spelled]);
});

test("a figure is an SVG with a PNG of 400 dots to the inch, its size, its alt text and a numbered caption", async () => {
  const content = plot.histogram(cars, { x: "mpg" });
  const figure = { content, caption: "Fuel", label: "fig-a", alt: "Skewed", width: 4, height: 3 };
  const { body, files } = await word(["See @fig-a.", figure]);
  const media = (ending) => files[Object.keys(files).find((name) => name.endsWith(ending))];
  expect(media(".svg")).toBeDefined();
  const inches = ["cx", "cy"].map((side) => values(body, "wp:extent", side)[0] / 914_400);
  expect(inches[0]).toBeCloseTo(4, 1);
  expect(inches[1]).toBeCloseTo(3, 1);
  expect(Buffer.from(media(".png")).readUint32BE(16) / inches[0]).toBeCloseTo(400, -1);
  expect(values(body, "wp:docPr", "descr")).toEqual(["Skewed"]);
  expect(all(body, "w:p").map(textOf)).toEqual(["See Figure 1.", "", "Figure 1. Fuel"]);
  const [bookmark] = values(body, "w:bookmarkStart", "w:name");
  const fields = all(body, "w:instrText").map(({ text }) => text.split(" \\")[0]);
  expect(fields).toEqual([`REF ${bookmark}`, "SEQ Figure"]);
});

test("formulas are Word's own equations", async () => {
  const { body } = await word("Let $\\beta_1$ cost $5 or $10.\n\n$$\n\\frac{|a|}{b}\n+ c\n$$");
  expect(all(body, "m:oMath").map(({ text }) => text)).toEqual(["β1", "|a|b+c"]);
  expect(all(all(body, "m:oMathPara")[0], "m:f")).toHaveLength(1);
  expect(textOf(body)).toBe("Let  cost $5 or $10.");
  await expect(word("\n$\\nothing$")).rejects.toThrow(/parts\[0\], line 2: .*nothing/);
});

test("lists count by themselves, footnotes are Word's, and every style that is used exists", async () => {
  const text = "# A\n\n1. a\n   - b\n\ntext[^n]\n\n5. c\n\n> d `e`\n\n```ts\nconst f = 1;\n```\n\n[^n]: A note.";
  const options = { title: "T", authors: [{ name: "N", affiliation: "U" }], abstract: "S", date: "D", toc: true };
  const { body, trees } = await word([text, lm("mpg ~ wt", cars)], options);
  expect(new Set(values(body, "w:numId")).size).toBe(3);
  expect(values(trees["word/numbering.xml"], "w:start")).toContain("5");
  expect(textOf(trees["word/footnotes.xml"]).trim()).toBe("A note.");
  const defined = values(trees["word/styles.xml"], "w:style", "w:styleId");
  expect(new Set(defined).size).toBe(defined.length);
  expect([...values(body, "w:pStyle"), ...values(body, "w:rStyle")].filter((id) => !defined.includes(id))).toEqual([]);
});

test("an address that Word would refuse the file for is no link", async () => {
  const { body, trees } = await word("[a](http://[bad) [b](http://) [c](https://example.org/é) [d](notes.pdf)");
  const links = all(trees["word/_rels/document.xml.rels"], "Relationship").filter(
    ({ attributes }) => attributes.TargetMode,
  );
  expect(links.map(({ attributes }) => attributes.Target)).toEqual(["https://example.org/%C3%A9", "notes.pdf"]);
  expect(textOf(body)).toBe("a b c d");
});

test("only a tall row may run on to the next page", async () => {
  const long = "word ".repeat(2000);
  const { body } = await word([dataFrame({ note: ["short", long] }), `| a |\n|-|\n| ${long} |`]);
  const isWhole = (row) => all(row, "w:cantSplit").length > 0;
  expect(all(body, "w:tr").map(isWhole)).toEqual([true, true, false, true, false]);
});

test("an equation's number stands apart from it", async () => {
  const { body } = await word("$$p \\lt 1$$ {#eq-a}");
  expect(all(body, "m:oMath")[0].text).toMatch(/^p<1\u2003+ \(1\)$/);
});
