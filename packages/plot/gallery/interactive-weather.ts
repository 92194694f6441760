import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Interaction";
export const title = "Linked views";
export const description = "Drag across the days to count their weather; click a bar to see only its days.";

const weather = await datasets.load("vega/seattle-weather");
const sky = {
  domain: ["sun", "fog", "drizzle", "rain", "snow"],
  range: ["#e69f00", "#b0b0b0", "#56b4e9", "#0072b2", "#cc79a7"],
};

export default plot.vegaLite({
  data: weather,
  title: "Seattle, 2012 to 2015",
  vconcat: [
    {
      width: 520,
      height: 260,
      params: [{ name: "season", select: { type: "interval", encodings: ["x"] } }],
      transform: [{ filter: { param: "kind" } }],
      mark: "point",
      encoding: {
        x: { field: "date", timeUnit: "monthdate", title: null, axis: { format: "%b" } },
        y: { field: "temp_max", title: "Highest temperature (°C)", scale: { domain: [-5, 40] } },
        size: { field: "precipitation", scale: { domain: [-1, 50] } },
        color: { condition: { param: "season", field: "weather", scale: sky }, value: "lightgray" },
      },
    },
    {
      width: 520,
      height: 110,
      params: [{ name: "kind", select: { type: "point", encodings: ["color"] } }],
      transform: [{ filter: { param: "season" } }],
      mark: "bar",
      encoding: {
        x: { aggregate: "count", title: "Days" },
        y: { field: "weather", title: null },
        color: { condition: { param: "kind", field: "weather", scale: sky }, value: "lightgray" },
      },
    },
  ],
});
