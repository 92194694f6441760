import * as datasets from "@ogive/datasets";
import { arima, timeSeries } from "@ogive/models";
import * as plot from "@ogive/plot";

export const section = "Model figures";
export const title = "Forecast";
export const description = "Two years ahead from a seasonal ARIMA model, with 80% and 95% prediction intervals.";

const deaths = timeSeries(await datasets.load("USAccDeaths"), { time: "date", value: "deaths" });
const fit = arima(deaths, { order: [0, 1, 1], seasonal: { order: [0, 1, 1], period: 12 } });

export default plot.forecast(fit, { h: 24, yLabel: "Accidental deaths" });
