import { cumsum, type Random } from "@ogive/numeric";
import { countAtMost, sumOf } from "@ogive/numeric/internal";
import { fineUniform } from "../sampling/uniform.ts";
import { firstInteger } from "../search/first-integer.ts";
import { reaches } from "./evaluate.ts";
import { fromScaled } from "./from-scaled.ts";
import type { Law } from "./law.ts";

/** Draws an index in constant expected time, through the guide table of Chen and Asau (1974). */
export function indexSampler(probabilities: Float64Array): (random: Random) => number {
  const cumulative = cumsum(probabilities);
  const { length } = cumulative;
  const guide = Int32Array.from({ length }, (_, i) => Math.min(countAtMost(cumulative, i / length), length - 1));
  return (random) => {
    const u = fineUniform(random);
    let index = guide[Math.floor(u * length)]!;
    while (index < length - 1 && cumulative[index]! <= u) index++;
    return index;
  };
}

/** The law on ascending distinct `values`, with positive `probabilities` that sum to 1. */
export function tableLaw(values: Float64Array, probabilities: Float64Array): Law {
  const last = values.length - 1;
  const upTo = cumsum(probabilities);
  const from = cumsum(probabilities.toReversed()).reverse();
  const indexAt = (x: number): number => countAtMost(values, x) - 1;
  const drawIndex = indexSampler(probabilities);
  const law = fromScaled({
    lower: values[0]!,
    upper: values[last]!,
    atoms: {
      below: (x) => values[indexAt(x) - Number(values[indexAt(x)] === x)] ?? -Infinity,
      above: (x) => values[indexAt(x) + 1] ?? Infinity,
      smooth: false,
    },
    density: (x) => ({ factor: values[indexAt(x)] === x ? probabilities[indexAt(x)]! : 0, exponent: 0 }),
    smallerTail(x) {
      const index = indexAt(x);
      const upper = upTo[index]! > 0.5;
      return { upper, factor: upper ? from[index + 1]! : upTo[index]!, exponent: 0 };
    },
    invert: (p, upper) => values[firstInteger((i) => reaches(law, values[i]!, p, upper), 0, last, last / 2)]!,
    draw: (random) => values[drawIndex(random)]!,
    mode: () => values[probabilities.indexOf(probabilities.reduce((most, p) => Math.max(most, p)))]!,
    mgf: (t) => sumOf(values.map((value, i) => Math.exp(t * value + Math.log(probabilities[i]!)))),
  });
  return law;
}

/** The law of a constant. */
export function pointMass(value: number): Law {
  return tableLaw(Float64Array.of(value), Float64Array.of(1));
}
