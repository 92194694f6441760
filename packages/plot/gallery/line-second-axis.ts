import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "A second y axis";
export const description = "Two units over the same days. Missing readings leave gaps.";

const air = await datasets.load("airquality");
const may = air.where((c) => c.Month.eq(5));

export default plot.line(may, { x: "Day", y: "Ozone", y2: "Temp", points: true });
