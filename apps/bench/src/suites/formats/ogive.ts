import { dataFrame } from "@ogive/data-frame";
import { readParquet } from "@ogive/dfio";
import { sqldf } from "@ogive/sqldf";
import { task, type Contender } from "../../harness/types.ts";
import { FLIGHTS, GROUP_WITH_SQL, QUERY, READ_PARQUET, sales } from "./inputs.ts";

export default ((size) => {
  const frame = dataFrame(sales(size));
  return {
    [READ_PARQUET]: task(
      () => readParquet(FLIGHTS),
      (flights) => {
        const totals = flights.summarize((c) => ({
          delay: c("delay").sum(),
          distance: c("distance").sum(),
          origins: c("origin").nUnique(),
        }));
        const last = flights.row(flights.nrow - 1);
        return [
          flights.nrow,
          ...(Object.values(totals.row(0)) as number[]),
          Number(last.date),
          String(last.destination),
        ];
      },
    ),
    [GROUP_WITH_SQL]: task(
      () => sqldf(QUERY, { sales: frame }),
      (groups) => groups.toRows().flatMap((row) => Object.values(row) as (number | string)[]),
    ),
  };
}) satisfies Contender;
