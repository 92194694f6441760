import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Dot plot";
export const description = "Equal values piled up.";

const iris = await datasets.load("iris");

export default plot.strip(iris, { x: "Sepal.Length", y: "Species", color: "Species", method: "stack", height: 320 });
