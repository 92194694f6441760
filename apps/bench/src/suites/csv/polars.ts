import pl from "nodejs-polars";
import type { Contender } from "../../harness/types.ts";
import { digestOf } from "./digest.ts";
import { csvTasks } from "./tasks.ts";

const contender: Contender = (size) =>
  csvTasks<pl.DataFrame>(size, {
    name: "polars",
    read: (path) => pl.readCSV(path, { tryParseDates: true }),
    write: (frame, path) => frame.writeCSV(path),
    digest: (frame, table) =>
      digestOf(table, {
        rows: frame.height,
        sum: (name) => Number(frame.getColumn(name).sum()),
        last: (name) => frame.getColumn(name).slice(-1, 1).toArray()[0],
      }),
  });

export default contender;
