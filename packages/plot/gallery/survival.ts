import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Model figures";
export const title = "Survival curves";
export const description = "Kaplan-Meier estimates with bands, censored times and the numbers at risk.";

const lung = await datasets.load("lung");
const patients = lung.mutate((c) => ({ Sex: c.sex.recode({ 1: "Men", 2: "Women" }) }));

export default plot.survival(patients, { time: "time", event: "status", color: "Sex", riskTable: true, legend: false });
