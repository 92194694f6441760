import pl from "nodejs-polars";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";

export default ((size) => ({
  "read, then group": task(
    () => pl.readCSV(groupTableCsv(size)).groupBy("id3").agg(pl.col("v3").mean()),
    (means) => [means.height, means.getColumn("v3").sum()],
    { once: true },
  ),
})) satisfies Contender;
