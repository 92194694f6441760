import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";
import { roc } from "@ogive/stats";

export const section = "Model figures";
export const title = "ROC curves";
export const description = "How well two blood tests tell which patients with liver disease have an enlarged liver.";

const patients = await datasets.load("pbc");

export default plot.roc({
  Bilirubin: roc(patients, { observed: "hepato", score: "bili" }),
  Albumin: roc(patients, { observed: "hepato", score: "albumin", direction: "lower" }),
});
