import { caseWhen, type DataFrame } from "@ogive/data-frame";
import { readCsv } from "@ogive/dfio";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";
import { digestOf } from "./digest.ts";

const making = (name: string, run: () => DataFrame) => task(run, (result) => digestOf(result.col(name).toArray()));

export default (async (size) => {
  const groups = await readCsv(groupTableCsv(size));
  return {
    "caseWhen: text": making("y", () =>
      groups.mutate((c) => ({
        y: caseWhen([c("v3").gt(75), "high"], [c("v1").le(2), "low"], [c("id1").eq("id001"), "first"], {
          otherwise: "middle",
        }),
      })),
    ),
    "caseWhen: numbers": making("y", () =>
      groups.mutate((c) => ({
        y: caseWhen([c("v3").gt(75), c("v3")], [c("v1").le(2), c("v3").mul(2)], { otherwise: 0 }),
      })),
    ),
  };
}) satisfies Contender;
