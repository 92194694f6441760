import { readFileSync } from "node:fs";
import { inferSchema, initParser } from "udsv";
import type { Contender } from "../../harness/types.ts";
import { digestOf, sumOf } from "./digest.ts";
import { csvTasks } from "./tasks.ts";

const contender: Contender = (size) =>
  csvTasks<Record<string, unknown[]>>(size, {
    name: "udsv",
    read(path) {
      const text = readFileSync(path, "utf8");
      const schema = inferSchema(text);
      const columns = initParser(schema).typedCols(text) as unknown[][];
      return Object.fromEntries(schema.cols.map(({ name }, i) => [name, columns[i]!]));
    },
    digest: (columns, table) =>
      digestOf(table, {
        rows: Object.values(columns)[0]!.length,
        sum: (name) => sumOf(columns[name]!),
        last: (name) => columns[name]!.at(-1),
      }),
  });

export default contender;
