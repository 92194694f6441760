import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "A line for each subject";
export const description = "Lines kept apart by one column and coloured by another, in the dark theme.";

const plants = await datasets.load("CO2");

export default plot.line(plants, { x: "conc", y: "uptake", group: "Plant", color: "Type", theme: "dark" });
