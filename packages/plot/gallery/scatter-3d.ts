import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Three dimensions";
export const description = "Points in a box, each with a line to the floor.";

const trees = await datasets.load("trees");

export default plot.scatter3d(trees, { x: "Girth", y: "Height", z: "Volume" });
