import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Filled contours";
export const description = "The heights of a function of two variables.";

const ripples = (x: number, y: number) => Math.sin(x) * Math.cos(1.5 * y) + x / 4;

export default plot.contour(ripples, { xLimits: [-3, 3], yLimits: [-2, 2], filled: true });
