import { readCsv } from "@ogive/dfio";
import { summary } from "@ogive/stats";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";

export default ((size) => ({
  "read, then summarise": task(
    async () => summary(await readCsv(groupTableCsv(size))),
    (result) => [result.numeric.nrow],
    { once: true },
  ),
})) satisfies Contender;
