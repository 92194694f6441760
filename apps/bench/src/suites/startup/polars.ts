import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";
import { runModule } from "./run-node.ts";

const contender: Contender = (size) => ({
  "summarise a CSV file": task(
    () =>
      runModule(`import pl from "nodejs-polars";
        console.log(JSON.stringify(pl.readCSV(${JSON.stringify(groupTableCsv(size))}).describe().toRecords()));`),
    (output) => {
      const rows = JSON.parse(output) as { describe: string; v3: number }[];
      return ["mean", "std", "median"].map((name) => rows.find((row) => row.describe === name)!.v3);
    },
  ),
});

export default contender;
