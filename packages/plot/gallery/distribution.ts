import * as dist from "@ogive/distributions";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Distributions";
export const description = "A binomial distribution under the normal one that approximates it.";

export default plot.distribution([dist.binomial({ n: 20, p: 0.3 }), dist.normal({ mean: 6, sd: 2.05 })], {
  legend: "top-right",
});
