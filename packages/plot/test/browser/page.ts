import { dataFrame } from "@ogive/data-frame";
import * as plot from "@ogive/plot";

const chart = plot.scatter(dataFrame({ x: [1, 2, 3], y: [2, 4, 5] }), { x: "x", y: "y", trend: "lm" });

// This module is both the page's script and its worker's.
if (typeof document === "undefined") postMessage(chart.toSpec());
else Object.assign(globalThis, { plot, chart, workerUrl: import.meta.url });
