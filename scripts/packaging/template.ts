import assert from "node:assert/strict";
import { copyFileSync, cpSync, mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../workspace.ts";
import { run } from "./commands.ts";

/** Follows docs/your-project.md with a copy of the template. The figures are R's. */
export function checkTemplate(scratch: string, tarballs: string[]): void {
  const project = join(scratch, "my-analysis");
  cpSync(join(root, "examples", "analysis-project"), project, { recursive: true });
  mkdirSync(join(project, "vendor"));
  const vendored = tarballs.map((tarball) => `./vendor/${basename(tarball)}`);
  tarballs.forEach((tarball, i) => copyFileSync(tarball, join(project, vendored[i]!)));
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...vendored);
  run(project, "npm", "run", "check");
  run(project, "npm", "start");
  const result = (name: string) => readFileSync(join(project, "results", name), "utf8");
  assert.match(result("report.md"), /use 116 days, and leave out 37[^]*explain 58\.2%/);
  assert.match(result("by-month.csv"), /^5,26,23\.615/m);
  assert.match(result("ozone.svg"), /Temperature \(°F\)/);
}
