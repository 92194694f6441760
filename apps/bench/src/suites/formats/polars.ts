import pl from "nodejs-polars";
import { task, type Contender } from "../../harness/types.ts";
import { FLIGHTS, READ_ORDERS, READ_PARQUET } from "./inputs.ts";
import { ordersDigest, parquetPath } from "./orders.ts";

export default ((size) => ({
  [READ_PARQUET]: task(
    () => pl.readParquet(FLIGHTS),
    (flights) => {
      const last = flights.tail(1);
      return [
        flights.height,
        flights.getColumn("delay").sum(),
        flights.getColumn("distance").sum(),
        flights.getColumn("origin").nUnique(),
        Number(last.getColumn("date").cast(pl.Int64).cast(pl.Float64).get(0)) / 1000,
        last.getColumn("destination").get(0) as string,
      ];
    },
  ),
  [READ_ORDERS]: task(
    () => pl.readParquet(parquetPath(size)),
    (orders) => ordersDigest((name) => orders.getColumn(name).toArray()),
  ),
})) satisfies Contender;
