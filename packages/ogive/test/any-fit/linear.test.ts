import { afterAll } from "vitest";
import { arima, glm, lm, remote, surveyDesign } from "../../src/index.ts";
import { allBut, data, OF_ESTIMATES, OF_LEAST_SQUARES, testAnyFit, xs } from "./checks.ts";

const database = await remote.duckdb();
afterAll(() => database.close());
const table = await database.upload("data", data);

testAnyFit({
  lm: [lm("y ~ x + g", data), ["profile"]],
  "a weighted lm": [lm("y ~ x + g", data, { weights: "w" }), ["profile"]],
  "an lm with HC3 errors": [lm("y ~ x + g", data, { vcov: "HC3" }), ["profile", "boxCox"]],
  "a clustered lm": [lm("y ~ x + g", data, { weights: "w" }).withVcov({ cluster: "site" }), ["profile", "boxCox"]],
  "a logistic glm": [glm("ok ~ x + g", data, { family: "binomial" }), OF_LEAST_SQUARES],
  "a gamma glm": [glm("y ~ x + g", data, { family: "gamma", link: "log", weights: "w" }), OF_LEAST_SQUARES],
  "a clustered glm": [
    glm("ok ~ x + g", data, { family: "binomial", vcov: { cluster: "site" } }),
    [...OF_LEAST_SQUARES, "profile"],
  ],
  "a survey's glm": [
    surveyDesign(data, { weights: "w", cluster: "firm" }).glm("ok ~ x + g", { family: "binomial" }),
    [...OF_LEAST_SQUARES, "profile", "withVcov", "givenVcov", "step"],
  ],
  "a remote lm": [await table.lm("y ~ x + g"), allBut(...OF_ESTIMATES, "anova", "effectSizes", "vif")],
  "a remote glm": [await table.glm("ok ~ x + g", { family: "binomial" }), allBut(...OF_ESTIMATES, "vif")],
  arima: [arima(xs, { order: [1, 0, 0] }), allBut(...OF_ESTIMATES)],
});
