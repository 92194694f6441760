import type { DataFrame } from "@ogive/data-frame";
import { readCsv, writeCsv } from "@ogive/dfio";
import type { Contender } from "../../harness/types.ts";
import { digestOf, sumOf } from "./digest.ts";
import { csvTasks } from "./tasks.ts";

const contender: Contender = (size) =>
  csvTasks<DataFrame>(size, {
    name: "ogive",
    read: (path) => readCsv(path),
    write: (frame, path) => writeCsv(frame, path),
    digest: (frame, table) =>
      digestOf(table, {
        rows: frame.nrow,
        sum: (name) => sumOf(frame.col(name)),
        last: (name) => frame.col(name).get(frame.nrow - 1),
      }),
  });

export default contender;
