import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { readJson, readParquet } from "@ogive/dfio";
import { sqldf } from "@ogive/sqldf";
import { task, type Contender } from "../../harness/types.ts";
import {
  FLIGHTS,
  GROUP_WITH_SQL,
  QUERY,
  READ_LINES,
  READ_NESTED_LINES,
  READ_ORDERS,
  READ_PARQUET,
  sales,
} from "./inputs.ts";
import { flatLines, nestedLines, ordersDigest, parquetPath } from "./orders.ts";

const digest = (orders: DataFrame) => ordersDigest((name) => [...orders.col(name)]);

export default ((size) => {
  const frame = dataFrame(sales(size));
  const [flat, nested] = [flatLines(size), nestedLines(size)];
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
    [READ_ORDERS]: task(() => readParquet(parquetPath(size)), digest),
    [READ_LINES]: task(() => readJson(flat), digest),
    [READ_NESTED_LINES]: task(() => readJson(nested), digest),
    [GROUP_WITH_SQL]: task(
      () => sqldf(QUERY, { sales: frame }),
      (groups) => groups.toRows().flatMap((row) => Object.values(row) as (number | string)[]),
    ),
  };
}) satisfies Contender;
