import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Lines";
export const description = "One line for each company, on a log axis.";

const stocks = await datasets.load("vega/stocks");

export default plot.line(stocks, { x: "date", y: "price", color: "symbol", yScale: "log" });
