import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Tables";
export const title = "Table with labels";
export const description = "Counts from the frame, written over their colours.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars.count("Origin", "Cylinders"),
  width: { step: 64 },
  height: { step: 64 },
  encoding: { x: { field: "Cylinders", type: "ordinal", axis: { labelAngle: 0 } }, y: { field: "Origin" } },
  layer: [
    { mark: "rect", encoding: { color: { field: "count" } } },
    {
      mark: { type: "text", fontSize: 13 },
      encoding: {
        text: { field: "count" },
        color: { condition: { test: "datum.count < 60", value: "white" }, value: "black" },
      },
    },
  ],
});
