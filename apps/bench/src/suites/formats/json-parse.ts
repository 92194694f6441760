import { readFileSync } from "node:fs";
import { task, type Contender } from "../../harness/types.ts";
import { READ_LINES, READ_NESTED_LINES } from "./inputs.ts";
import { flatLines, nestedLines, ordersDigest } from "./orders.ts";

/** It ends with an object for each row: no columns, and the times still text. */
const parseLines = (path: string) =>
  task(
    () =>
      readFileSync(path, "utf8")
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line) as Record<string, unknown>),
    (rows) => ordersDigest((name) => rows.map((row) => row[name])),
  );

export default ((size) => ({
  [READ_LINES]: parseLines(flatLines(size)),
  [READ_NESTED_LINES]: parseLines(nestedLines(size)),
})) satisfies Contender;
