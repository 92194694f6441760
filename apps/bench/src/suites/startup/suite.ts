import { groupTableCsv } from "../../data/group-table.ts";
import type { Suite } from "../../harness/types.ts";

const suite: Suite = {
  title: "Whole processes",
  sizes: [1_000_000],
  contenders: [
    { name: "Ogive", module: "ogive.ts" },
    { name: "Polars", module: "polars.ts" },
    { name: "Node alone", module: "node.ts" },
  ],
  prepare: groupTableCsv,
};

export default suite;
