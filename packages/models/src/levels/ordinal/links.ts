import { LINKS, Mean } from "@ogive/fit/internal";

/** The function of a cumulative probability that is linear in the predictors. */
export type OrdinalLinkName = "logit" | "probit" | "cloglog" | "loglog" | "cauchit";

/** A distribution of the latent variable. */
export interface OrdinalLink {
  of(probability: number): number;
  /** Gives the distribution function, its complement and the density. */
  invert(x: number, mean: Mean): void;
  /** The derivative of the log density. */
  score(x: number, mean: Mean): number;
}

export function ordinalLink(name: OrdinalLinkName): OrdinalLink {
  switch (name) {
    case "logit":
      return { ...LINKS.logit, score: (_, mean) => mean.complement - mean.value };
    case "probit":
      return { ...LINKS.probit, score: (x) => -x };
    case "cauchit":
      return { ...LINKS.cauchit, score: (x) => (-2 * x) / (1 + x * x) };
    case "cloglog":
      return { ...LINKS.cloglog, score: (x) => -Math.expm1(Math.min(x, 700)) };
    case "loglog":
      return {
        of: (p) => -Math.log(-Math.log(p)),
        invert(x, mean) {
          LINKS.cloglog.invert(-x, mean);
          mean.set(mean.complement, mean.slope, mean.value);
        },
        score: (x) => Math.expm1(Math.min(-x, 700)),
      };
  }
}

/** The distribution between two points, either of which may be infinite. It is filled in place, for each row in turn. */
export class Band {
  probability = 0.5;
  upperDensity = 0.5;
  lowerDensity = 0.5;
  /** The derivatives of those densities. */
  upperSlope = 0.5;
  lowerSlope = 0.5;
  readonly #link: OrdinalLink;
  readonly #mean = new Mean();

  constructor(link: OrdinalLink) {
    this.#link = link;
  }

  set(lower: number, upper: number): void {
    const mean = this.#mean;
    if (lower === -Infinity) mean.set(0, 0, 1);
    else this.#link.invert(lower, mean);
    const below = mean.value;
    const notBelow = mean.complement;
    this.lowerDensity = mean.slope;
    this.lowerSlope = mean.slope && mean.slope * this.#link.score(lower, mean);
    if (upper === Infinity) mean.set(1, 0, 0);
    else this.#link.invert(upper, mean);
    this.upperDensity = mean.slope;
    this.upperSlope = mean.slope && mean.slope * this.#link.score(upper, mean);
    this.probability = below > 0.5 ? notBelow - mean.complement : mean.value - below;
  }
}
