import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Line charts";
export const title = "Several series";
export const description = "Types and titles come from the columns, so the channels name only their fields.";

const stocks = await datasets.load("vega/stocks");

export default plot.vegaLite({
  data: stocks.withMetadata({ price: { label: "Share price", unit: "USD" }, symbol: { label: "Company" } }),
  mark: "line",
  encoding: { x: { field: "date" }, y: { field: "price" }, color: { field: "symbol" } },
});
