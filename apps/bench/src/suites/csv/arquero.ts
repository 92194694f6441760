import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fromCSV, loadCSV, type ColumnTable } from "arquero";
import type { Contender } from "../../harness/types.ts";
import { digestOf, sumOf } from "./digest.ts";
import { csvTasks } from "./tasks.ts";

const contender: Contender = (size) =>
  csvTasks<ColumnTable>(size, {
    name: "arquero",
    // loadCSV is the quicker, but it loses rows of the reviews, whose quoted text runs across its chunks.
    read: (path) => (basename(path).startsWith("reviews") ? fromCSV(readFileSync(path, "utf8")) : loadCSV(path)),
    digest: (frame, table) =>
      digestOf(table, {
        rows: frame.numRows(),
        sum: (name) => sumOf(frame.array(name) as unknown[]),
        last: (name) => frame.get(name, frame.numRows() - 1),
      }),
  });

export default contender;
