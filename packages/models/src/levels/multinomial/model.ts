import { keptColumns, largestCombination, multiplyInto, orthogonalized, predictLinear } from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";
import { rowMajor } from "@ogive/linalg/internal";
import type { LevelsModel } from "../estimation.ts";
import { aliasTolerance, type LevelsOptions, searchSettings } from "../options.ts";
import type { LevelsResponse } from "../response.ts";
import { complementOf, MultinomialLikelihood, toProbabilities } from "./likelihood.ts";

/** The information matrix has the square of this many entries. */
const MOST_COEFFICIENTS = 5000;

export function multinomialModel(
  data: ModelData,
  response: LevelsResponse,
  reference: number,
  options: LevelsOptions,
): LevelsModel {
  const { design, weights, length, omitted } = data;
  const { levels, totals } = response;
  const others = [...levels.keys()].filter((k) => k !== reference);
  if (others.length * data.columns.length > MOST_COEFFICIENTS) {
    const count = `${data.columns.length} coefficients for each of ${others.length} levels`;
    throw new RangeError(`The model would have ${count}, but may have at most ${MOST_COEFFICIENTS} in all.`);
  }
  const { factor, columns, basis } = orthogonalized(data.columns, weights, length, aliasTolerance(options));
  const [width, size] = [columns.length, columns.length * others.length];
  const positions = levels.map((_, k) => others.indexOf(k) + 1);
  const codes = response.codes.map((code) => positions[code]!);
  const likelihood = new MultinomialLikelihood({ columns, weights, codes, levelCount: levels.length });
  const setsOf = (all: Float64Array) => others.map((_, k) => all.subarray(k * width, (k + 1) * width));

  const start = new Float64Array(size);
  const bases = rowMajor(size, size);
  others.forEach((level, k) => {
    if (design.intercept) start[k * width] = Math.log(totals[level]! / totals[reference]!);
    for (let i = 0; i < width; i++)
      bases.data.set(basis.data.subarray(i * width, (i + 1) * width), (k * width + i) * size + k * width);
  });
  return {
    model: "a multinomial regression",
    ratio: "Relative risk ratio",
    parameters: others.flatMap((level) =>
      design.columns.map(({ name, term }, j) => ({
        name,
        term,
        outcome: levels[level]!,
        aliased: !factor.kept.includes(j),
      })),
    ),
    data,
    response,
    problem: {
      at: (working) => likelihood.at(working),
      reach: (step) => Math.max(...setsOf(step).map((set) => largestCombination(columns, set))),
      start,
      basis: bases,
      ...searchSettings(options, weights),
    },
    scores: (working) => likelihood.scores(working, keptColumns(factor, data.columns)),
    predict(estimates, rows, scale, settings) {
      const none = new Float64Array(rows.length);
      const logOdds = setsOf(estimates).map((coefficients, k) =>
        predictLinear(
          { design, factor, coefficients, dispersion: 1, n: length, omitted },
          rows,
          k === 0 ? settings : { onWarning() {} },
        ),
      );
      if (scale === "link") {
        return others.map((level, k) => ({
          outcome: levels[level]!,
          values: logOdds[k]!,
          derivatives: () => others.flatMap((other) => rows.columns.map((column) => (other === level ? column : none))),
        }));
      }
      const probabilities = logOdds.toSpliced(reference, 0, none);
      toProbabilities(probabilities);
      return probabilities.map((values, level) => ({
        outcome: levels[level]!,
        values,
        derivatives: () =>
          others.flatMap((other) => {
            const share = other === level ? complementOf(probabilities, level) : probabilities[other]!.map((p) => -p);
            multiplyInto(share, share, values);
            return rows.columns.map((column) => multiplyInto(new Float64Array(rows.length), column, share));
          }),
      }));
    },
  };
}
