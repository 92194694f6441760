import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Autocorrelations";
export const description = "The ten-year cycle in lynx trappings.";

const lynx = await datasets.load("lynx");

export default plot.correlogram(lynx, { x: "trappings" });
