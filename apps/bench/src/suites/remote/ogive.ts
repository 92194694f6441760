import { count } from "@ogive/data-frame";
import { duckdb, type RemoteFrame } from "@ogive/remote";
import { type Contender, type Digest, task } from "../../harness/types.ts";
import { salesPath } from "./sales.ts";

type Sale = { region: string; shop: number; units: number; price: number | null };

function collecting<S>(query: () => RemoteFrame<S>) {
  return task(
    () => query().collect(),
    (frame) => frame.toRows().flatMap((row) => Object.values(row as object) as Digest),
  );
}

export default (async (size) => {
  const sales = await (await duckdb()).scan<Sale>(salesPath(size));
  return {
    "count, sum and mean by text": collecting(() =>
      sales.groupBy("region").summarize((c) => ({ n: count(), units: c.units.sum(), price: c.price.mean() })),
    ),
    "mean and sd by integer": collecting(() =>
      sales.groupBy("shop").summarize((c) => ({ mean: c.price.mean(), sd: c.price.sd() })),
    ),
    "filter, product and sum": collecting(() =>
      sales
        .where((c) => c.price.gt(100))
        .groupBy("region")
        .summarize((c) => ({ revenue: c.price.mul(c.units).sum() })),
    ),
  };
}) satisfies Contender;
