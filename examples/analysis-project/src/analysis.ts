import { mkdir, writeFile } from "node:fs/promises";
import { count, lm, plot, writeCsv } from "ogive";
import { air, incompleteDays } from "./data.ts";

const byMonth = air.groupBy("Month").summarize((c) => ({ days: count(), ozone: c.Ozone.mean() }));
const fit = lm("log(Ozone) ~ Temp + Wind", air);
const chart = plot.scatter(air, { x: "Temp", y: "Ozone", yScale: "log", trend: "lm" });

const report = `# Ozone and the weather

These results use ${air.nrow} days, and leave out ${incompleteDays} with a missing reading.

${byMonth.toMarkdown({ digits: 1 })}

![Ozone against temperature](ozone.svg)

Temperature and wind explain ${(100 * fit.rSquared).toFixed(1)}% of the variance of log ozone.

${fit.toMarkdown()}
`;

await mkdir("results", { recursive: true });
await writeFile("results/report.md", report);
await writeCsv(byMonth, "results/by-month.csv");
await chart.save("results/ozone.svg");
console.log("Wrote results/report.md");
