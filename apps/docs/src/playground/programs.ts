import { withBase } from "vitepress";
import arrays from "./examples/arrays.ts?raw";
import frames from "./examples/frames.ts?raw";
import profile from "./examples/profile.ts?raw";
import regression from "./examples/regression.ts?raw";
import simulation from "./examples/simulation.ts?raw";
import sql from "./examples/sql.ts?raw";
import tests from "./examples/tests.ts?raw";

/** The examples in the playground's menu. */
export const EXAMPLES: Record<string, string> = {
  "Frames and a chart": frames,
  "Comparing groups": tests,
  Regression: regression,
  SQL: sql,
  Simulation: simulation,
  Matrices: arrays,
};

/** Code that summarises and draws an opened file. */
export function profileOf(file: File): string {
  return profile.replace('"data.csv"', () => JSON.stringify(file.name));
}

/** The code of the gallery's example that the address names. An address never carries code of its own. */
export async function linkedExample(): Promise<string | undefined> {
  const name = new URLSearchParams(location.search).get("gallery") ?? "";
  if (!/^[\w-]+$/.test(name)) return undefined;
  const response = await fetch(withBase(`/charts/${name}.txt`));
  return response.ok ? response.text() : undefined;
}
