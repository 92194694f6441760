import { DatabaseSync } from "@photostructure/sqlite";
import { task, type Contender, type Digest } from "../../harness/types.ts";
import { GROUP_WITH_SQL, QUERY, sales } from "./inputs.ts";

export default ((size) => {
  const { id, region, product, units, price } = sales(size);
  return {
    // Only the inserts are timed: one prepared statement, in one transaction. The query runs afterwards.
    [GROUP_WITH_SQL]: task(
      () => {
        const database = new DatabaseSync(":memory:");
        database.exec("begin; create table sales (id integer, region text, product text, units integer, price real)");
        const insert = database.prepare("insert into sales values (?, ?, ?, ?, ?)");
        for (let row = 0; row < size; row++) insert.run(id[row], region[row], product[row], units[row], price[row]);
        database.exec("commit");
        return database;
      },
      (database) =>
        database
          .prepare(QUERY)
          .all()
          .flatMap((row: object) => Object.values(row) as Digest),
    ),
  };
}) satisfies Contender;
