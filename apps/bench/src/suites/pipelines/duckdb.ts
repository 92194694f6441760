import { DuckDBInstance, type DuckDBResultReader } from "@duckdb/node-api";
import type { Contender } from "../../harness/types.ts";
import { tasksOf } from "./pipelines.ts";

export default (async (size) => {
  const connection = await (await DuckDBInstance.create()).connect();
  const answer = (query: string) => () => connection.runAndReadAll(query);
  return tasksOf<unknown, DuckDBResultReader>(
    size,
    (path, name) => connection.run(`create or replace table ${name} as from read_csv($path)`, { path }),
    (result) => result.getColumnsJS(),
    {
      "orders: filter, derive, group, five aggregates": answer(
        `select status, channel, sum(quantity), sum(price * quantity * (1 - discount)), avg(price), avg(discount), count(*)
         from orders where shipped <= '2024-09-01' group by all order by status, channel`,
      ),
      "orders: several conditions, one sum": answer(
        `select sum(price * discount) from orders
         where ordered >= '2021-01-01' and ordered < '2022-01-01' and discount between 0.05 and 0.07 and quantity < 24`,
      ),
      "orders: join, filter, group, sort": answer(
        `select country, sum(price * quantity) as sales from orders join customers using (customer)
         where segment = 'trade' and status <> 'returned' group by all order by sales desc`,
      ),
      "orders: sort by two keys, first 20 rows": answer("from orders order by price desc, id limit 20"),
      "orders: above the group's mean, count": answer(
        `select category, count(*) from orders
         join (select product, avg(weight) as mean from orders group by all) using (product)
         where weight > mean group by all order by category`,
      ),
      "orders: month, group, count distinct": answer(
        "select date_trunc('month', ordered) as month, count(distinct customer) from orders group by all order by month",
      ),
      "visits: conditions on text, count": answer(
        `select clinic, kind, count(*) from visits
         where kind in ('urgent', 'remote') and (starts_with(diagnosis, 'I') or age >= 80) group by all order by clinic, kind`,
      ),
      "visits: drop missing, band, mean and sd": answer(
        `select case when age < 18 then 'child' when age < 65 then 'adult' else 'older' end as band, kind,
           avg(systolic), stddev(systolic)
         from visits where age is not null and systolic is not null group by all order by band, kind`,
      ),
      "visits: total by patient, top ten": answer(
        "select patient, sum(cost) as total, max(minutes), count(*) from visits group by all order by total desc limit 10",
      ),
      "visits: left join on text, filter, median": answer(
        `select district, median(cost) from visits left join patients using (patient)
         where sex = 'female' and glucose > 7 group by all order by district`,
      ),
      "visits: year and weekday, share": answer(
        "select year(seen), isodow(seen), avg(admitted::int) from visits group by all order by 1, 2",
      ),
      "visits: filter, sort, each patient's first": answer(
        `select clinic, avg(minutes), count(*)
         from (select distinct on (patient) clinic, minutes from visits where kind = 'urgent' order by seen, rowid)
         group by all order by clinic`,
      ),
    },
  );
}) satisfies Contender;
