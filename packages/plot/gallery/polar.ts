import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Polar chart";
export const description = "The days of each month in four years, by their weather.";

export default plot.polar(await datasets.load("vega/seattle-weather"), {
  x: "date",
  color: "weather",
  xLabel: null,
  yLabel: "Days",
});
