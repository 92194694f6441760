import * as datasets from "@ogive/datasets";
import { decompose, timeSeries } from "@ogive/models";
import * as plot from "@ogive/plot";

export const section = "Model figures";
export const title = "Seasonal decomposition";
export const description = "Airline passengers as a trend, times a season, times a remainder.";

const passengers = timeSeries(await datasets.load("AirPassengers"), { time: "date", value: "passengers" });

export default plot.decomposition(decompose(passengers, { type: "multiplicative" }));
