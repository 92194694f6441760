import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Line charts";
export const title = "Lines with points";
export const description = "The mean price in each year.";

const stocks = await datasets.load("vega/stocks");

export default plot.vegaLite({
  data: stocks,
  mark: { type: "line", point: true },
  encoding: {
    x: { field: "date", timeUnit: "year", title: "Year" },
    y: { field: "price", aggregate: "mean" },
    color: { field: "symbol" },
  },
});
