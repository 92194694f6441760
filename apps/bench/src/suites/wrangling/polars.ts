import pl from "nodejs-polars";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";
import { digestOf } from "./digest.ts";

const { col, lit, when } = pl;

const making = (name: string, run: () => pl.DataFrame) =>
  task(run, (result) => digestOf(result.getColumn(name).toArray() as unknown[]));

export default ((size) => {
  const groups = pl.readCSV(groupTableCsv(size), { rechunk: true });
  return {
    "caseWhen: text": making("y", () =>
      groups.withColumns(
        when(col("v3").gt(75))
          .then(lit("high"))
          .when(col("v1").ltEq(2))
          .then(lit("low"))
          .when(col("id1").eq(lit("id001")))
          .then(lit("first"))
          .otherwise(lit("middle"))
          .alias("y"),
      ),
    ),
    "caseWhen: numbers": making("y", () =>
      groups.withColumns(
        when(col("v3").gt(75))
          .then(col("v3"))
          .when(col("v1").ltEq(2))
          .then(col("v3").mul(2))
          .otherwise(lit(0))
          .alias("y"),
      ),
    ),
  };
}) satisfies Contender;
