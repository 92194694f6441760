import { join } from "node:path";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";
import { runModule, runNode } from "./run-node.ts";

const BIN = join(import.meta.dirname, "../../../node_modules/ogive/bin.js");

const contender: Contender = (size) => ({
  import: task(
    () => runModule('import "ogive"; console.log("started");'),
    (output) => [output],
  ),
  "summarise a CSV file": task(
    () => runNode(BIN, "summary", groupTableCsv(size), "--json"),
    (output) => {
      const { mean, sd, median } = JSON.parse(output).variables.at(-1);
      return [mean, sd, median];
    },
  ),
});

export default contender;
