import { cachePath } from "../../data/cached-file.ts";
import type { Suite } from "../../harness/types.ts";
import { writeSurveys } from "./files.ts";

export default {
  title: "Reading a survey of n rows and 40 columns from the files of statistical programs (500,000 rows are 100 MB)",
  sizes: [50_000, 500_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "R with haven", command: ["Rscript", "with-r.R"], env: { SURVEY: cachePath("survey") } },
  ],
  prepare: writeSurveys,
} satisfies Suite;
