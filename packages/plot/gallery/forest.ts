import * as datasets from "@ogive/datasets";
import { coxph } from "@ogive/survival";
import * as plot from "@ogive/plot";

export const section = "Model figures";
export const title = "Forest plot";
export const description = "Hazard ratios from a Cox model, with a row for each reference level.";

const veterans = await datasets.load("veteran");
const fit = coxph("Surv(time, status) ~ celltype + karno + age", veterans);

export default plot.forest(fit, { exponentiate: true });
