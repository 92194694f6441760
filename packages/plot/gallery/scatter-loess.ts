import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Loess trend";
export const description = "A local regression with its confidence band.";

export default plot.scatter(await datasets.load("cars"), { x: "speed", y: "dist", trend: "loess" });
