function preamble(columns: number): string {
  const numbers = Array.from({ length: columns - 2 }, (_, i) => `x${i}: "float64"`);
  return `import * as ogive from "ogive";
const schema = { id: "integer", arm: { type: "categorical", levels: ["drug", "placebo"] }, ${numbers.join(", ")} } as const;
const wide = await ogive.readCsv("wide.csv", { schema });
const sites = ogive.dataFrame({ id: [1], site: ["a"] });
`;
}

/** Twenty steps. The last line compiles only if the columns' types have come through them all. */
const PIPELINE = `const result = wide
  .where((c) => c.arm.eq("drug").or(c.x0.gt(1)))
  .dropMissing("x0", "x1")
  .mutate((c) => ({ total: c.x0.add(c.x1), scaled: c.x2.div(c.x2.sd()) }))
  .rename({ x3: "dose" })
  .drop("x4", "x5")
  .join(sites, { on: "id", how: "left" })
  .fillMissing({ site: "none" })
  .cast({ x6: "integer" })
  .mutate((c) => ogive.across(c, ogive.cols.startsWith("x1"), (x) => x.round(1)))
  .mutate((c) => ({ band: ogive.caseWhen([c.total.gt(9), "high"], { otherwise: "low" }) }))
  .relocate("band", { before: "id" })
  .drop(ogive.cols.endsWith("7"))
  .sortBy("site", ogive.desc("total"))
  .groupBy("site")
  .mutate((c) => ({ share: c.total.div(c.total.sum()) }))
  .top(100, "share")
  .distinct("id")
  .pivotLonger(["x8", "x9"], { namesTo: "visit" })
  .where((c) => c.value.isMissing().not())
  .mutate((c) => ({ change: c.value.sub(c.dose) }));
const row: { site: string; total: number; x20: number | null } = result.row(0);
`;

function models(columns: number): string {
  const terms = Array.from({ length: columns - 3 }, (_, i) => (i % 2 ? `log(x${i})` : `x${i}`));
  const formulas = Array.from({ length: 20 }, (_, i) => `x${columns - 3} ~ arm + ${terms.slice(i).join(" + ")}`);
  return formulas.map((formula) => `ogive.lm("${formula}", wide);\n`).join("");
}

/** The programs to check, by the name of their task. */
export function programs(columns: number): Record<string, string> {
  return {
    "read with a schema": preamble(columns),
    "and a pipeline of 20 steps": preamble(columns) + PIPELINE,
    "and 20 formulas of most columns": preamble(columns) + models(columns),
  };
}
