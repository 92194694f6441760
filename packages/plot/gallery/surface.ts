import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Surface";
export const description = "A function of two variables, coloured by its height.";

export default plot.surface((x, y) => x * Math.exp(-x * x - y * y), { xLimits: [-2, 2], yLimits: [-2, 2] });
