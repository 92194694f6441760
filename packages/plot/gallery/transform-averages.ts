import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Transforms";
export const title = "Means over raw values";
export const description = "Monthly prices, and a line through each year's mean.";

const stocks = await datasets.load("vega/stocks");
const google = stocks.where((c) => c.symbol.eq("GOOG"));

export default plot.vegaLite({
  data: google,
  encoding: { x: { field: "date", timeUnit: "year", title: "Year" }, y: { field: "price", title: "price" } },
  layer: [
    { mark: { type: "point", opacity: 0.4 } },
    { mark: "line", encoding: { y: { field: "price", aggregate: "mean" } } },
  ],
});
