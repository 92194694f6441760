import type { DataFrame } from "@ogive/data-frame";
import { readData } from "@ogive/dfio";
import { task, type Contender, type Digest } from "../../harness/types.ts";
import { EXTENSIONS, surveyStem } from "./files.ts";

function digest(survey: DataFrame): Digest {
  const totals = survey.summarize((c) => ({
    first: c("x1").sum(),
    last: c("x16").sum(),
    agree: c("q20").eq("Agree").sum(),
    towns: c("town").nUnique(),
    codes: c("code").nUnique(),
  }));
  const day = Number(survey.col("day").get(survey.nrow - 1)) / 86_400_000;
  return [survey.nrow, ...(Object.values(totals.row(0)) as number[]), day];
}

export default ((size) =>
  Object.fromEntries(
    EXTENSIONS.map((extension) => [
      `read .${extension}`,
      task(() => readData(`${surveyStem(size)}.${extension}`), digest),
    ]),
  )) satisfies Contender;
