import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Bar charts";
export const title = "Stacked bars";
export const description = "Days of each kind of weather, by month.";

const weather = await datasets.load("vega/seattle-weather");
const sky = {
  domain: ["sun", "fog", "drizzle", "rain", "snow"],
  range: ["#e69f00", "#b0b0b0", "#56b4e9", "#0072b2", "#cc79a7"],
};

export default plot.vegaLite({
  data: weather,
  mark: "bar",
  width: 480,
  encoding: {
    x: { field: "date", timeUnit: "month", type: "ordinal", title: "Month" },
    y: { aggregate: "count", title: "Days" },
    color: { field: "weather", scale: sky },
  },
});
