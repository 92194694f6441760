import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Interaction";
export const title = "Brushed matrix";
export const description = "Drag to pan and scroll to zoom; drag with Shift to pick out cars in every panel.";

const cars = await datasets.load("vega/cars");
const measures = ["Horsepower", "Acceleration", "Miles_per_Gallon"];
const drag = (condition: string) => `[pointerdown[${condition}], window:pointerup] > window:pointermove!`;

export default plot.vegaLite({
  data: cars,
  repeat: { row: measures, column: measures },
  spec: {
    width: 150,
    height: 130,
    mark: { type: "point", size: 14 },
    params: [
      {
        name: "brush",
        select: {
          type: "interval",
          resolve: "union",
          on: drag("event.shiftKey"),
          translate: drag("event.shiftKey"),
          zoom: false,
        },
      },
      { name: "window", bind: "scales", select: { type: "interval", translate: drag("!event.shiftKey") } },
    ],
    encoding: {
      x: { field: { repeat: "column" }, scale: { zero: false } },
      y: { field: { repeat: "row" }, scale: { zero: false } },
      color: { condition: { param: "brush", field: "Origin" }, value: "lightgray" },
    },
  },
});
