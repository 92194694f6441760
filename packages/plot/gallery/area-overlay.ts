import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Area charts";
export const title = "Area with line and points";
export const description = "One mark that draws all three.";

const stocks = await datasets.load("vega/stocks");
const google = stocks.where((c) => c.symbol.eq("GOOG"));

export default plot.vegaLite({
  data: google,
  mark: { type: "area", line: true, point: true, fillOpacity: 0.3 },
  encoding: { x: { field: "date" }, y: { field: "price" } },
});
