import { dataFrame } from "@ogive/data-frame";
import * as dist from "@ogive/distributions";
import { Random } from "@ogive/numeric";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Survival curves";
export const description = "Kaplan-Meier estimates for a simulated trial, with bands and censored times.";

const random = new Random(7);
const arm = Array.from({ length: 80 }, (_, i) => (i < 40 ? "Control" : "Treated"));
const relapse = arm.map((name) => dist.exponential({ rate: name === "Control" ? 0.1 : 0.04 }).draw({ random }));
const followUp = dist.uniform({ min: 10, max: 36 }).sample(80, { random });
const trial = dataFrame({
  arm,
  months: relapse.map((time, i) => Math.min(time, followUp[i]!)),
  relapsed: relapse.map((time, i) => time <= followUp[i]!),
});

export default plot.survival(trial, { time: "months", event: "relapsed", color: "arm" });
