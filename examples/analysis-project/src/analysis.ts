import { mkdir } from "node:fs/promises";
import { count, lm, plot, writeCsv } from "ogive";
import { air } from "./data.ts";

export const byMonth = air.groupBy("Month").summarize((c) => ({ days: count(), ozone: c.Ozone.mean() }));
export const fit = lm("log(Ozone) ~ Temp + Wind", air);
export const chart = plot.scatter(air, { x: "Temp", y: "Ozone", yScale: "log", trend: "lm" });

await mkdir("results", { recursive: true });
await writeCsv(byMonth, "results/by-month.csv");
await chart.save("results/ozone.svg");
