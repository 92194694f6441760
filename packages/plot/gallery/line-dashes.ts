import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Line charts";
export const title = "Dashes";
export const description = "Series that can be told apart without colour.";

const stocks = await datasets.load("vega/stocks");

export default plot.vegaLite({
  data: stocks,
  mark: { type: "line", strokeWidth: 1.5 },
  encoding: { x: { field: "date" }, y: { field: "price" }, strokeDash: { field: "symbol" } },
});
