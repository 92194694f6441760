import { DuckDBInstance } from "@duckdb/node-api";
import type { Contender } from "../../harness/types.ts";
import { tasksOf } from "./questions.ts";
import { loadTables } from "./tables.ts";

// As in db-benchmark, each answer is materialised as a table inside the database.
export default (async (size) => {
  const connection = await (await DuckDBInstance.create()).connect();
  await loadTables(size, (path, name) => connection.run(`create table "${name}" as from read_csv($path)`, { path }));
  const answer = (query: string) => () => connection.run(`create or replace table answer as ${query}`);
  const aggregate = (keys: string, summaries: string) =>
    answer(`select ${keys}, ${summaries} from groups group by ${keys}`);
  return tasksOf<unknown>(
    {
      "group: sum by id1": aggregate("id1", "sum(v1) as v1"),
      "group: sum by id1, id2": aggregate("id1, id2", "sum(v1) as v1"),
      "group: sum, mean by id3": aggregate("id3", "sum(v1) as v1, avg(v3) as v3"),
      "group: three means by id4": aggregate("id4", "avg(v1) as v1, avg(v2) as v2, avg(v3) as v3"),
      "group: three sums by id6": aggregate("id6", "sum(v1) as v1, sum(v2) as v2, sum(v3) as v3"),
      "group: median, sd by id4, id5": aggregate("id4, id5", "quantile_cont(v3, 0.5) as median, stddev(v3) as sd"),
      "group: range by id3": aggregate("id3", "max(v1) - min(v2) as range"),
      "group: largest two by id6": answer("select id6, unnest(max(v3, 2)) as v3 from groups group by id6"),
      "group: r² by id2, id4": aggregate("id2, id4", "pow(corr(v1, v2), 2) as r2"),
      "group: sum, count by six keys": aggregate("id1, id2, id3, id4, id5, id6", "sum(v3) as v3, count(*) as n"),
      "join: small, on an integer": answer("from x join small using (id1)"),
      "join: medium, on an integer": answer("from x join medium using (id2)"),
      "join: medium, left": answer("from x left join medium using (id2)"),
      "join: medium, on text": answer("from x join medium using (id5)"),
      "join: big, on an integer": answer("from x join big using (id3)"),
      filter: answer("from groups where v3 > 50 and v1 <= 3"),
      "sort by a float": answer("from groups order by v3"),
      "sort by two keys": answer("from groups order by id1, v3 desc"),
      // A frame shares the columns that it keeps, so only the new one is made here.
      mutate: answer("select v3 * v1 + v2 as y from groups"),
    },
    async (_, name) =>
      (await connection.runAndReadAll(`select "${name}"::double from answer`)).getColumns()[0] as (number | null)[],
  );
}) satisfies Contender;
