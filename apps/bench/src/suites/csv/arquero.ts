import { loadCSV, type ColumnTable } from "arquero";
import type { Contender } from "../../harness/types.ts";
import { digestOf, sumOf } from "./digest.ts";
import { csvTasks } from "./tasks.ts";

const contender: Contender = (size) =>
  csvTasks<ColumnTable>(size, {
    name: "arquero",
    read: (path) => loadCSV(path),
    digest: (frame, table) =>
      digestOf(table, {
        rows: frame.numRows(),
        sum: (name) => sumOf(frame.array(name) as unknown[]),
        last: (name) => frame.get(name, frame.numRows() - 1),
      }),
  });

export default contender;
