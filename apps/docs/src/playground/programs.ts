import arrays from "./examples/arrays.ts?raw";
import frames from "./examples/frames.ts?raw";
import profile from "./examples/profile.ts?raw";
import regression from "./examples/regression.ts?raw";
import simulation from "./examples/simulation.ts?raw";
import sql from "./examples/sql.ts?raw";
import tests from "./examples/tests.ts?raw";
import type { Draft } from "./scripts/store.ts";

/** The examples in the playground's menu. */
export const EXAMPLES: Draft[] = Object.entries({
  "Frames and a chart": frames,
  "Comparing groups": tests,
  Regression: regression,
  SQL: sql,
  Simulation: simulation,
  Matrices: arrays,
}).map(([name, code]) => ({ name, code, origin: "example" }));

/** Code that reads, summarises and draws an opened file. A database's table is the option `table`. */
export function profileOf(name: string, options: Record<string, unknown>, isDatabase: boolean): Draft {
  const settings = Object.entries(options).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  const rest = isDatabase ? JSON.stringify(options.table) : settings.length > 0 && `{ ${settings.join(", ")} }`;
  const code = profile
    .replaceAll("readData", isDatabase ? "readSqlite" : "readData")
    .replace('"data.csv"', () => [JSON.stringify(name), rest].filter(Boolean).join(", "));
  return { name, code, origin: "file", options };
}
