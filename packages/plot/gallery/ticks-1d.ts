import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Ticks on one axis";
export const description = "Four years of daily rainfall.";

const weather = await datasets.load("vega/seattle-weather");

export default plot.vegaLite({
  data: weather,
  mark: "tick",
  encoding: { x: { field: "precipitation" } },
});
