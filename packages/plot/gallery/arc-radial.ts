import { dataFrame } from "@ogive/data-frame";
import * as plot from "@ogive/plot";

export const section = "Circular plots";
export const title = "Radial plot";
export const description = "Both the angle and the radius grow with the amount.";

export default plot.vegaLite({
  data: dataFrame({ amount: [12, 23, 47, 6, 52, 19] }),
  width: 300,
  height: 300,
  encoding: {
    theta: { field: "amount", stack: true },
    radius: { field: "amount", scale: { type: "sqrt", zero: true, rangeMin: 20 } },
    color: { field: "amount", type: "nominal", legend: null },
  },
  layer: [
    { mark: { type: "arc", innerRadius: 20, stroke: "white" } },
    { mark: { type: "text", radiusOffset: 14, fontSize: 13 }, encoding: { text: { field: "amount" } } },
  ],
});
