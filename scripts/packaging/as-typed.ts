// Follows the manual's first pages word for word, in a fresh clone. Changes that are not committed go unchecked.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shownSource } from "../../apps/docs/src/generate/gallery-source.ts";
import { markdownBlocks } from "../examples/extract.ts";
import { root } from "../workspace.ts";
import { run, runAsTyped } from "./commands.ts";
import { checkInstalled } from "./whole-installs.ts";

export function freshClone(scratch: string): string {
  const clone = join(scratch, "my projects", "ogive");
  mkdirSync(clone, { recursive: true });
  run(scratch, "git", "clone", "--quiet", root, clone);
  return clone;
}

/** The text under a heading of one of the clone's pages. */
function section(clone: string, page: string, heading: string): string {
  const sections = readFileSync(join(clone, "docs", `${page}.md`), "utf8").split(/^## /m);
  return sections.find((text) => text.startsWith(`${heading}\n`)) ?? assert.fail(`${page} has no "${heading}".`);
}

function shellBlocks(text: string): string[] {
  const blocks = Array.from(text.matchAll(/^```sh\n([^]*?)^```$/gm), (match) => match[1]!);
  assert.ok(blocks.length > 0, `There are no commands under "${text.split("\n")[0]}".`);
  return blocks;
}

/** Types a block that starts in the clone, and gives the folder in which it ends. */
function install(clone: string, block: string): string {
  return runAsTyped(clone, `${block}echo; pwd`).trim().split("\n").at(-1)!;
}

function checkProgram(project: string, text: string): void {
  const blocks = markdownBlocks(text);
  writeFileSync(join(project, "analysis.ts"), blocks.map(({ code }) => code).join("\n"));
  assert.equal(runAsTyped(project, "npx tsx analysis.ts"), blocks.map(({ output }) => output?.text ?? "").join(""));
}

/** Runs an example as the site shows it, after the command in its first line. This one loads a data set of Vega's. */
function checkGalleryExample(clone: string, project: string): void {
  const source = shownSource(readFileSync(join(clone, "packages/plot/gallery/interactive-weather.ts"), "utf8"));
  writeFileSync(join(project, "chart.ts"), source);
  const needed = /npm install .*/.exec(source)![0];
  const printed = runAsTyped(project, `${needed}\nBROWSER=none TMPDIR=. npx tsx chart.ts`);
  assert.match(readFileSync(join(project, /The plot is in (.*)/.exec(printed)![1]!), "utf8"), /"weather":"drizzle"/);
}

/** After each way of installing, the rest of the page and the gallery work. */
export function checkGettingStarted(clone: string): void {
  const under = (heading: string): string => section(clone, "getting-started", heading);
  for (const block of shellBlocks(under("Install"))) {
    const project = install(clone, block);
    assert.match(runAsTyped(project, shellBlocks(under("Look at a file")).join("")), /Ozone +37 +42\.13/);
    assert.match(readFileSync(join(project, "report.html"), "utf8"), /Solar\.R/);
    checkProgram(project, under("Write a program"));
    assert.match(readFileSync(join(project, "ozone.svg"), "utf8"), /Ozone \(ppb\)/);
    checkGalleryExample(clone, project);
    checkInstalled(project);
  }
  const alone = under("Install just one package");
  checkProgram(install(clone, shellBlocks(alone).join("")), alone);
}

/** The figures are R's. */
export function checkTemplate(clone: string): void {
  const project = install(clone, shellBlocks(section(clone, "your-project", "Start from the template")).join(""));
  runAsTyped(project, "npm run check\nnpm run word");
  const result = (name: string) => readFileSync(join(project, "results", name), "utf8");
  assert.match(result("report.html"), /use 116 days, and leave out 37[^]*explain 58\.2%[^]*<svg[^]*<math/);
  assert.match(result("report.docx"), /word\/media\//);
  assert.match(result("by-month.csv"), /^5,26,23\.615/m);
  assert.match(result("ozone.svg"), /Temperature \(°F\)/);
  checkGalleryExample(clone, project);
}
