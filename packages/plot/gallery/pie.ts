import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Pie";
export const description = "Each category's share of the rows.";

const weather = await datasets.load("vega/seattle-weather");

export default plot.pie(weather, { x: "weather", sort: "descending" });
