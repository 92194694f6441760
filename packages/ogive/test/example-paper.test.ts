import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sandbox } from "./processes.ts";

const REPOSITORY = join(import.meta.dirname, "../../..");
const PAPER = join(REPOSITORY, "examples/colon-paper.md");

test("the tutorial shows the example paper as it is", () => {
  const tutorial = readFileSync(join(REPOSITORY, "docs/tutorials/clinical-study.md"), "utf8");
  expect(tutorial).toContain(readFileSync(PAPER, "utf8"));
});

test("the example paper renders with no warning, and has the hazard ratios of R's survival and mice", () => {
  const { run, path } = sandbox();
  expect(run(["render", PAPER, "-o", "paper.md"]).stderr).toBe("Wrote paper.md\n");
  const text = readFileSync(path("paper.md"), "utf8").replace(/\s+/g, " ");
  expect(text).toContain("0.69 (0.55, 0.87)");
  expect(text).toContain("adjusted hazard ratio was 0.69 (95% CI 0.55 to 0.88;");
});
