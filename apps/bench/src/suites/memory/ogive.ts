import { readCsv } from "@ogive/dfio";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";

export default ((size) => ({
  "read, then group": task(
    async () => (await readCsv(groupTableCsv(size))).groupBy("id3").summarize((c) => ({ v3: c("v3").mean() })),
    (means) => [means.nrow, (means.col("v3").toArray() as number[]).reduce((a, b) => a + b)],
    { once: true },
  ),
})) satisfies Contender;
