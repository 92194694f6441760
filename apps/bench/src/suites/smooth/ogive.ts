import { dataFrame } from "@ogive/data-frame";
import { gam, type GamFit } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

const digest = ({ smooths, deviance }: GamFit) => [...smooths.col("edf"), deviance];

/** `Random` gives R's stream, so with-r.R has the same data. */
export default ((n) => {
  const random = new Random(1);
  const uniforms = () => new Float64Array(n).map(() => random.uniform());
  const [a, b, c] = [uniforms(), uniforms(), uniforms()];
  const signal = a.map((x, i) => Math.sin(6 * x) + 4 * (b[i]! - 0.5) ** 2 + Math.cos(9 * c[i]!) / 2);
  const y = signal.map((mean) => mean + random.normal());
  const ok = signal.map((logit) => Number(random.uniform() < 1 / (1 + Math.exp(-logit))));
  const frame = dataFrame({ a, b, c, y, ok });
  const cubic = 'y ~ s(a, bs = "cr") + s(b, bs = "cr") + s(c, bs = "cr")';
  return {
    "gam, three smooths": task(() => gam("y ~ s(a) + s(b) + s(c)", frame), digest),
    "gam, three cubic smooths": task(() => gam(cubic, frame), digest),
    "logistic gam, three smooths": task(() => gam("ok ~ s(a) + s(b) + s(c)", frame, { family: "binomial" }), digest),
  };
}) satisfies Contender;
