import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import {
  Displayable,
  displayWidth,
  type Document,
  heading,
  paragraph,
  table,
  type View,
  withForms,
} from "../src/internal.ts";
import { documentOf } from "../src/displayable.ts";

class Baseline extends Displayable {
  protected toDocument(view: View): Document {
    const columns = [
      { heading: "", cells: ["Age", "Sex", "female", "Rows"] },
      { heading: "Control", cells: ["61.25 (9.1)", "", "7 (70%)", "10"], align: "decimal" },
      { heading: "Drug", cells: ["-0.5", "", null, "112"], align: "decimal" },
      { heading: "p", cells: [...view.numbers("pValue", [0.0002, 0.5]), "", ""], align: "decimal" },
    ] as const;
    const rows = [undefined, { group: true }, { indent: 1 }, { ruleAbove: true }];
    const spans = [{ text: "Arm", start: 1, count: 2 }];
    return [table(columns, { spans, rows, notes: ["Welch's t test"], stub: 1, ruled: true })];
  }
}

const baseline = new Baseline();
const options = { format: { pValue: "pValue" }, missing: "-" } as const;

test("text has spanning heads, indents, aligned decimals and notes", () => {
  expect(baseline.toString({ ...options, width: 80 }).split("\n")).toEqual([
    "                 Arm",
    "          ──────────────────",
    "              Control   Drug       p",
    "────────────────────────────────────",
    "Age       61.25 (9.1)   -0.5  <0.001",
    "Sex                            0.500",
    "  female   7 (70%)       -",
    "────────────────────────────────────",
    "Rows      10           112",
    "────────────────────────────────────",
    "Welch's t test",
  ]);
});

test("text that is too wide goes on below, with the stub repeated and a span kept whole", () => {
  const lines = baseline.toString({ ...options, width: 30 }).split("\n");
  expect(lines.filter((line) => line.startsWith("Age"))).toEqual(["Age       61.25 (9.1)   -0.5", "Age       <0.001"]);
});

test("Markdown joins a spanning head to the headings under it", () => {
  const lines = baseline.toMarkdown(options).replace(/ +/g, " ").split("\n");
  expect(lines[0]).toBe("| | Arm: Control | Arm: Drug | p |");
  expect(lines.slice(3, 5)).toEqual(["| **Sex** | | | 0.500 |", "| &emsp;female | 7 (70%) | - | |"]);
  expect(lines.at(-1)).toBe("Welch's t test");
});

test("HTML and LaTeX span columns and keep each number in one piece", () => {
  const html = baseline.toHtml({ ...options, caption: "Baseline" });
  expect(html).toMatch(/<caption>Baseline<.*<th colspan="2"[^>]*><div[^>]*>Arm<.*>61\.25 \(9\.1\)<.*<tfoot>/s);
  const latex = baseline.toLatex({ ...options, caption: "Baseline" });
  expect(latex).toContain("\\caption{Baseline}");
  expect(latex).toContain(" & \\multicolumn{2}{c}{Arm} &  \\\\");
  expect(latex).toContain("$-0.5$");
});

test("a result shows itself in a terminal and a notebook, and hands out its document", () => {
  expect(inspect(baseline)).toBe(String(baseline));
  expect(inspect({ baseline })).toContain(`baseline: \n  ${String(baseline).split("\n")[0]}`);
  const bundle = (baseline as unknown as Record<symbol, () => unknown>)[Symbol.for("Jupyter.display")]!();
  expect(bundle).toEqual({ "text/html": baseline.toHtml(), "text/plain": String(baseline) });
  expect(documentOf(baseline)).toMatchObject([{ kind: "table", notes: ["Welch's t test"] }]);
  expect([null, "text", {}].map((value) => documentOf(value))).toEqual([undefined, undefined, undefined]);
});

test("an unknown option or column is an error", () => {
  expect(() => baseline.toHtml({ width: 3 } as never)).toThrow('toHtml has no option "width"');
  expect(() => baseline.toLatex({ digits: { pvalue: 2 } })).toThrow('Did you mean "pValue"?');
});

test("a record with forms still holds its fields alone", () => {
  const record = withForms({ title: "Plain" }, ({ title }) => [heading(title)]);
  expect({ ...record }).toStrictEqual({ title: "Plain" });
  expect([String(record), record.toMarkdown()]).toEqual(["Plain", "**Plain**"]);
});

test("a paragraph's text never becomes markup", () => {
  const lines = ["# one", "- two", "3. three", "===", "[α] ≤ 5% -- `x`\u001b"];
  const prose = withForms({}, () => [paragraph(lines)]);
  expect(prose.toMarkdown().split("\\\n").slice(0, 4)).toEqual(["\\# one", "\\- two", "3\\. three", "\\==="]);
  expect(prose.toLatex().split("\n").at(-1)).toBe(
    "{[}\\ensuremath{\\alpha}{]} \\ensuremath{\\leq} 5\\% -{}- \\textasciigrave{}x\\textasciigrave{}\\textbackslash{}u001b",
  );
});

test("LaTeX sets a formula's tilde on the line, and quotation marks straight", () => {
  expect(withForms({}, () => [paragraph(['y ~ x, "a" ~b'])]).toLatex()).toBe(
    String.raw`y \ensuremath{\sim} x, \texttt{\symbol{34}}a\texttt{\symbol{34}} \textasciitilde{}b`,
  );
});

test("widths follow Unicode", () => {
  const texts = ["abc", "日本語", "e\u0301", "👩‍👩‍👧", "🇫🇷", "❤️", "ｱ", "한글"];
  expect(texts.map(displayWidth)).toEqual([3, 6, 1, 2, 2, 2, 1, 4]);
});

describe("a table that wraps", () => {
  const labels = [
    "A label that is far too long for one line of a narrow page",
    ...Array.from({ length: 59 }, (_, i) => `level ${i}`),
  ];
  const figure = (i: number, j: number) => `${1000 * (j + 1) + i}.5 (1.25, 2.75)`;
  const figures = [0, 1, 2, 3, 4, 5].map((j) => ({
    heading: `Group ${j}`,
    cells: labels.map((_, i) => figure(i, j)),
    align: "centered" as const,
  }));
  const layout = {
    spans: [{ text: "Arm", start: 1, count: 6 }],
    stub: 1,
    wraps: true,
    ruled: true,
    notes: ["A note."],
  };
  const large = withForms({}, () => [table([{ heading: "", cells: labels }, ...figures], layout)]);
  const lost = (text: string) => figures.flatMap(({ cells }) => cells).filter((cell) => text.split(cell).length !== 2);

  test("fits a terminal and loses nothing", () => {
    const lines = large.toString({ width: 60 }).split("\n");
    expect(lines.filter((line) => line.length > 60)).toEqual([]);
    expect(lost(lines.join("\n"))).toEqual([]);
    expect(lines.map((line) => line.trim().split("  ")[0]).join(" ")).toContain(labels[0]);
  });

  test("goes on in further tabulars and floats in LaTeX, unless the page has no limit", () => {
    const latex = large.toLatex({ caption: "Large" });
    expect(lost(latex)).toEqual([]);
    expect([
      latex.match(/\\caption/g)!.length,
      latex.match(/\(continued\)/g)!.length,
      latex.match(/A note/g)!.length,
    ]).toEqual([1, 3, 1]);
    expect(large.toLatex({ width: Infinity }).match(/\\begin\{tabular/g)).toHaveLength(1);
  });
});
