import { dataFrame } from "@ogive/data-frame";
import { metaAnalysis } from "@ogive/mixed";
import * as plot from "@ogive/plot";

export const section = "Model figures";
export const title = "Funnel plot";
export const description = "Eight made-up trials against their standard errors, with contours of significance.";

const trials = dataFrame({
  trial: ["Aalborg", "Bergen", "Cork", "Dundee", "Evora", "Faro", "Ghent", "Haarlem"],
  logRatio: [-0.62, -0.15, -0.94, -0.31, 0.12, -0.48, -1.1, -0.27],
  se: [0.31, 0.12, 0.42, 0.18, 0.22, 0.15, 0.5, 0.09],
});
const fit = metaAnalysis(trials, { estimate: "logRatio", stdError: "se", label: "trial" });

export default plot.funnel(fit, { exponentiate: true, contours: true, xLabel: "Risk ratio" });
