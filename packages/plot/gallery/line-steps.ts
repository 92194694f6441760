import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Line charts";
export const title = "Steps";
export const description = "Each price holds until the next.";

const stocks = await datasets.load("vega/stocks");
const google = stocks.where((c) => c.symbol.eq("GOOG"));

export default plot.vegaLite({
  data: google,
  mark: { type: "line", interpolate: "step-after" },
  encoding: { x: { field: "date" }, y: { field: "price" } },
});
