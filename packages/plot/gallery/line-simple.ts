import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Line charts";
export const title = "Simple line";
export const description = "One company's share price.";

const stocks = await datasets.load("vega/stocks");
const google = stocks.where((c) => c.symbol.eq("GOOG"));

export default plot.vegaLite({
  data: google,
  mark: "line",
  encoding: { x: { field: "date" }, y: { field: "price" } },
});
