import { uniforms } from "../../data/uniforms.ts";
import { type Task, task } from "../../harness/types.ts";

/** A family's cdf and quantile for two parameters, of which it may ignore the second. */
export type Family = (first: number, second: number) => { cdf(x: number): number; quantile(p: number): number };

type Name = "normal" | "t" | "gamma" | "beta";

/** How many calls share one pair of parameters. */
const RUN = 100;

/** A point within about three standard deviations of the centre, from a logistic deviate `z`. */
const POINT: Record<Name, (first: number, second: number, z: number) => number> = {
  normal: (mean, sd, z) => mean + sd * z,
  t: (_df, _, z) => z,
  gamma: (shape, scale, z) => shape * scale * Math.exp(z / Math.sqrt(shape + 1)),
  beta: (a, b, z) => 1 / (1 + (b / a) * Math.exp(z * Math.sqrt(1 / (a + 1) + 1 / (b + 1)))),
};

/** Times each family with parameters from 0.5 to 200, log-uniformly. */
export function tasksFor(families: Record<Name, Family>, size: number): Record<string, Task> {
  const next = uniforms(20_240_229);
  const parameters = (): Float64Array =>
    Float64Array.from({ length: Math.ceil(size / RUN) }, () => 0.5 * 400 ** next());
  const [first, second] = [parameters(), parameters()];
  const p = Float64Array.from({ length: size }, next);

  const timed = (family: Family, method: "cdf" | "quantile", at: Float64Array): Task =>
    task(
      () => {
        const results = new Float64Array(size);
        for (let run = 0; run * RUN < size; run++) {
          const evaluate = family(first[run]!, second[run]!)[method];
          for (let i = run * RUN; i < Math.min((run + 1) * RUN, size); i++) results[i] = evaluate(at[i]!);
        }
        return results;
      },
      (results) => [results.reduce((sum, value) => sum + Math.log1p(Math.abs(value)), 0)],
    );

  return Object.fromEntries(
    (Object.keys(POINT) as Name[]).flatMap((name) => {
      const x = p.map((u, i) => {
        const run = Math.floor(i / RUN);
        return POINT[name](first[run]!, second[run]!, 0.6 * Math.log(u / (1 - u)));
      });
      return [
        [`${name} cdf`, timed(families[name], "cdf", x)],
        [`${name} quantile`, timed(families[name], "quantile", p)],
      ];
    }),
  );
}
