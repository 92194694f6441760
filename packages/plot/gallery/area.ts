import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Areas";
export const description = "Three industries piled up over time.";

const jobless = await datasets.load("vega/unemployment-across-industries");
const trades = jobless.where((c) => c.series.isIn(["Construction", "Finance", "Manufacturing"]));

export default plot.area(trades, { x: "date", y: "count", color: "series", yLabel: "Unemployed (thousands)" });
