import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { cachePath } from "../../data/cached-file.ts";

/** with-r.R has the same list. */
export const EXTENSIONS = ["sav", "zsav", "dta", "sas7bdat", "xpt", "rds"];

/** The path of the survey, without an extension. */
export function surveyStem(rows: number): string {
  return cachePath(`survey-${rows}`);
}

/** Has R write the survey in each format in which it is not there yet. */
export function writeSurveys(rows: number): void {
  const script = join(import.meta.dirname, "write-survey.R");
  execFileSync("Rscript", [script, String(rows), surveyStem(rows), ...EXTENSIONS], { stdio: "inherit" });
}
