import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inlineTex, inlineText } from "../src/render/inline-value.ts";
import { paramsOf } from "../src/render/params.ts";
import { sandbox } from "./processes.ts";

const block = (code, options = "") => `\`\`\`ts ${options}\n${code}\n\`\`\`\n\n`;

function rendered(text, files = {}, words = []) {
  const box = sandbox({ "my paper/é.md": text, ...files });
  const run = box.run(["render", "my paper/é.md", "-o", "out.md", ...words]);
  expect(run.status, run.stderr).toBe(0);
  return { ...run, text: readFileSync(box.path("out.md"), "utf8") };
}

test("a document saved on Windows finds its files, takes parameters, and shows what its blocks ask for", () => {
  const source = [
    "---\ntitle: Slope `{ts} fit.coef('wt').estimate`\nparams:\n  times: 1\nexecute:\n  echo: false\n---\n\n",
    block(
      'import { twice } from "./helper.ts";\nconst data = await readCsv("data.csv");\nsetInterval(() => {}, 99);',
      "include=false",
    ),
    block('//| echo: true\nconsole.log("first");\ntwice(params.times);\nconst silent = data.nrow;\nsilent;'),
    block("//| eval: false\n//| echo: true\nnever();"),
    block('//| label: tbl-a\n//| caption: All `{ts} data.nrow` rows\ndata;\nparseCsv("day\\n01/02/2024\\n").nrow;'),
    block('const fit = lm("mpg ~ wt", await datasets.load("mtcars"));\n"hidden";', "output=false"),
    block('for (const name of ["A", "B"]) console.log(`## ${name}`);', "output=asis"),
    block("absent;", "error=true"),
    "See @tbl-a.\n",
  ].join("");
  const files = {
    "my paper/helper.ts": "export const twice = (x: number) => 2 * x;",
    "my paper/data.csv": "v\n7\n8\n",
  };
  const { text, stderr } = rendered(`\ufeff${source.replaceAll("\n", "\r\n")}`, files, ["--param", "times=21"]);
  // coef(lm(mpg ~ wt, mtcars))
  expect(text).toMatch(/^# Slope -5\.344\n\n```ts\nconsole\.log/);
  expect(text).toContain("```text\nfirst\n42\n2\n```\n\n```ts\nnever();\n```");
  expect(text).toMatch(/\*\*Table 1\.\*\* All 2 rows\n\n\| +v \|[^]*Warning: .*dateOrder/);
  expect(text).toMatch(/## A\n\n## B\n\n```text\nReferenceError: absent is not defined\n```\n\nSee \[Table 1\]/);
  expect(text).not.toMatch(/hidden|readCsv|\/\/\|/);
  expect(stderr).toMatch(/^warning: my paper\/é\.md, line 33: .*dateOrder/);
  expect(stderr).toContain("The code left something running");
});

test("values from data stay text in Markdown", () => {
  const values = ["# a", "<b>*c*</b>", "[d](e) $f$ @fig-g `{ts} 1`", "h|i\n- j"];
  const text = `${block(`const v = ${JSON.stringify(values)};`, "echo=false")}\`{ts} v[0]\` \`{ts} v[1]\` \`{ts} v[2]\`

\`{ts} 1\`. Then

| x |
|---|
| \`{ts} v[3]\` |`;
  expect(rendered(text).text.split("\n").filter(Boolean)).toEqual([
    "\\# a &lt;b>\\*c\\*&lt;/b> \\[d]\\(e) \\$f\\$ @fig-g \\`{ts} 1\\`",
    "1\\. Then",
    "| x        |",
    "| -------- |",
    "| h\\|i - j |",
  ]);
});

test.each([
  [`---\ntitle: a\n---\n${block("//| echo: false\nconst a = 1;\nabsent(a);")}`, "line 7: ReferenceError"],
  [`- item\n\n  \`\`\`ts\n  const = 1;\n  \`\`\``, "line 4: SyntaxError"],
  ["one\ntwo `{ts} [].lenght`", "line 2: `{ts} [].lenght`: The value is undefined"],
  ["\n\nSee @fig-a.", "line 3: Nothing has the label"],
  [block("//| ecoh: false\n1"), 'line 2: A block has no option "ecoh". Did you mean "echo"'],
  [block("1;\n//| echo: false"), "line 3: Options begin"],
  [block("//| caption: Site #2\n1"), "line 2: A # begins a comment"],
  ["---\ntitle: a\ntoc: maybe\n---\n", "line 3: toc must be"],
  [block("#| echo: false\n1"), "line 2: Options begin with //|"],
  ["---\nparams:\n  site: 007\n---\n", "line 3: 007 would be read as the number 7"],
  [block("1;\nvoid setTimeout(() => absent, 200);") + block("2;"), "line 3: ReferenceError: absent"],
  [block("process.exit(0);"), "line 2: The code ended the process"],
  [block("await new Promise(() => {});"), "line 2: The code ended the process, or waits"],
  [block('void Promise.reject(new Error("Late."));'), "line 2: Late."],
])("a failure gives its line and the status 1, and keeps the old output: %j", (source, message) => {
  const box = sandbox({ "a.md": source, "a.html": "kept" });
  const { status, stderr } = box.run(["render", "a.md"]);
  expect(stderr).toContain(`ogive: a.md, ${message}`);
  expect([status, readFileSync(box.path("a.html"), "utf8")]).toEqual([1, "kept"]);
});

test("a failure in an imported file gives the line of both", () => {
  const box = sandbox({
    "a.md": block('import { f } from "./b.ts";\nf();'),
    "b.ts": "type A = 1;\nexport const f = () => absent;",
  });
  expect(box.run(["render", "a.md"]).stderr).toMatch(/a\.md, line 3: ReferenceError.* \(in .*b\.ts, line 2\)/);
});

test("work that nothing awaited is finished", () => {
  const box = sandbox({ "a.md": block('void setTimeout(() => writeCsv(dataFrame({ a: [1] }), "late.csv"), 200);') });
  expect(box.run(["render", "a.md"]).stderr).toBe("Wrote a.html\n");
  expect(readFileSync(box.path("late.csv"), "utf8")).toBe("a\n1\n");
});

test("a document in UTF-16 runs its blocks in any case, and its title and captions cite footnotes", () => {
  const code = "//| echo: false\n//| caption: Sizé[^B]\nconsole.info(dataFrame({ a: [1] }));";
  const source = `\ufeff---\ntitle: T[^a]\n---\n\`\`\`TypeScript\n${code}\n\`\`\`\n\n\`{ts}1 + 1\`\n\n[^b]: Two.\n[^a]: One.\n`;
  const { text, stderr } = rendered(Buffer.from(source, "utf16le"));
  expect(text).toMatch(
    /^# T\[\^1\]\n\n\*\*Table 1\.\*\* Sizé\[\^2\]\n\n\|[^]*\n2\n\n\[\^1\]: One\.\n\n\[\^2\]: Two\.\n$/,
  );
  expect(stderr).toBe("Wrote out.md\n");
});

test("the document is never its own output", () => {
  const box = sandbox({ "a.md": "`{ts} 1`" });
  symlinkSync("a.md", box.path("link.html"));
  for (const output of ["./a.md", "link.html", "absent/../a.md"])
    expect(box.run(["render", "a.md", "-o", output]).stderr).toContain("would overwrite the document");
  expect(readFileSync(box.path("a.md"), "utf8")).toBe("`{ts} 1`");
});

test("--watch starts each run afresh, outlives a failure and an endless loop, and sees imported files", async () => {
  const box = sandbox({ "a.md": block("const old = 1;"), "b.ts": "export const b = 2;" });
  const terminal = box.terminal(["render", "a.md", "--watch"]);
  await terminal.until(/Wrote a\.html\s+Watching/);
  writeFileSync(box.path("a.md"), "`{ts} old`");
  await terminal.until(/old is not defined\s+Watching/);
  writeFileSync(box.path("a.md"), block('console.warn("Looping"); for (;;);'));
  await terminal.until(/Looping/);
  writeFileSync(box.path("a.md"), `${block('import { b } from "./b.ts";')}b is \`{ts} b\``);
  await terminal.until(/Wrote a\.html\s+Watching/);
  writeFileSync(box.path("b.ts"), "export const b = 3;");
  await terminal.until(/Wrote a\.html\s+Watching/);
  expect(existsSync(box.path("a.html")) && readFileSync(box.path("a.html"), "utf8")).toContain("b is 3");
  terminal.press("\x03");
  expect(await terminal.exited).toBe(0);
});

test.each([
  [2024, "2024"],
  [1234.56, "1234.56"],
  [0.1 + 0.2, "0.3"],
  [2 / 3, "0.6667"],
  [1234567.891234, "1234568"],
  [0.049996, "0.049996"],
  [0.99999, "0.99999"],
  [-1.2346e-10, "-1.235e-10"],
  [-0, "0"],
  [null, "NA"],
  [2n ** 64n, "18446744073709551616"],
  [new Date("2024-03-01"), "2024-03-01"],
  [new Date("2024-03-01T14:30Z"), "2024-03-01 14:30:00 UTC"],
  [Float64Array.of(4, 6, 8), "4, 6 and 8"],
])("%s is written in a sentence as %s", (value, text) => expect(inlineText(value)).toBe(text));

test("text in a formula opens no tag", () => expect(inlineTex("<b>_<")).toBe("\\lt\\text{b>\\_}\\lt"));

test("an object has no form in a sentence", () => expect(() => inlineText({ a: 1 })).toThrow("Pick one of its values"));

test("a parameter has the type of its default", () => {
  const defaults = { n: 1, code: "1", all: false, years: [2020] };
  const params = paramsOf(defaults, ["n=2.5", "code=007=a", "all=true", "years=2021, 2022"]);
  expect({ ...params }).toEqual({ n: 2.5, code: "007=a", all: true, years: [2021, 2022] });
  expect(() => params.yeras).toThrow('Did you mean "years"');
  for (const wrong of ["n=", "n=1,5", "n=9007199254740993", "all=yes", "years=a"])
    expect(() => paramsOf(defaults, [wrong])).toThrow("as its default is");
  expect(() => paramsOf(defaults, ["m=1"])).toThrow('no parameter "m"');
});
