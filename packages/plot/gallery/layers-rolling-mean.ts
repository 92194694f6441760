import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Layered plots";
export const title = "Rolling mean";
export const description = "Daily highs under their mean over 31 days.";

const weather = await datasets.load("vega/seattle-weather");

export default plot.vegaLite({
  data: weather,
  transform: [{ window: [{ op: "mean", field: "temp_max", as: "smooth" }], frame: [-15, 15] }],
  encoding: { x: { field: "date" }, y: { title: "Highest temperature (°C)" } },
  layer: [
    { mark: { type: "circle", size: 14, opacity: 0.35 }, encoding: { y: { field: "temp_max" } } },
    { mark: { type: "line", color: "#d55e00" }, encoding: { y: { field: "smooth" } } },
  ],
});
