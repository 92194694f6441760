import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Functions";
export const description = "Named functions over an interval.";

export default plot.curve({ "sin x": Math.sin, "sin x / x": (x) => Math.sin(x) / x }, [-10, 10]);
