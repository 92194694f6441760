// Redraws docs/figures: runs each page that shows a figure, and keeps the files of that name which its code saves.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { copyExampleFiles } from "../../../../scripts/examples/example-files.ts";
import { markdownBlocks } from "../../../../scripts/examples/extract.ts";
import { filesIn } from "../../../../scripts/workspace.ts";
import { DOCS, empty, SITE, write } from "../build/folders.ts";

const scratch = join(SITE, ".cache/figures");

for (const page of filesIn(DOCS, ".md")) {
  const text = readFileSync(page, "utf8");
  const figures = Array.from(text.matchAll(/!\[[^\]]*\]\((?:\.\.\/)*figures\/([^)]+)\)/g), (match) => match[1]!);
  if (figures.length === 0) continue;
  empty(scratch);
  const upToLastFigure = text.slice(0, text.lastIndexOf("figures/"));
  const code = markdownBlocks(upToLastFigure).flatMap((block) => (block.runs ? block.code : []));
  write(join(scratch, "page.ts"), code.join("\n").replace(/^.*\/\/ throws:.*$/gm, ""));
  copyExampleFiles(code.join("\n"), scratch);
  execFileSync(process.execPath, [...process.execArgv, "page.ts"], {
    cwd: scratch,
    stdio: ["ignore", "ignore", "inherit"],
  });
  for (const figure of figures) {
    if (!existsSync(join(scratch, figure))) throw new Error(`${page} shows ${figure}, which its code does not save.`);
    copyFileSync(join(scratch, figure), join(DOCS, "figures", figure));
  }
}
