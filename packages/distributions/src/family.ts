import type { Numbers } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import type { Distribution, FittedDistribution } from "./distribution.ts";
import { FittedLaw } from "./fitting/fitted-law.ts";
import { type DataRange, type FitOptions, usableData } from "./fitting/usable-data.ts";
import { LawDistribution } from "./law-distribution.ts";
import type { Law } from "./law/law.ts";

/** An argument that may be left out if all of its fields may. */
type Argument<Fields> = Partial<Fields> extends Fields ? [fields?: Fields] : [fields: Fields];

/** A family of distributions: call it with parameters, or `fit` it to a sample. */
export interface Family<Given, Params = Required<Given>, Known = unknown> {
  (...params: Argument<Given>): Distribution<Params>;
  /**
   * The maximum-likelihood fit. Missing values are skipped. Throws for a value outside the family's
   * support, and for data whose likelihood has no maximum.
   */
  fit(x: Numbers, ...options: Argument<Known & FitOptions>): FittedDistribution<Params>;
}

export interface FamilyDefinition<Given, Params, Known> {
  readonly name: string;
  readonly parameters: readonly (keyof Given & string)[];
  /** Checks the parameters and fills in the defaults. */
  resolve(given: Given): Params;
  law(params: Params): Law;
  /** The values that a fit accepts. */
  readonly data: DataRange;
  /** The options of `fit` that state something known. */
  readonly known?: readonly (keyof Known & string)[];
  /** Maximum-likelihood estimates, from at least one value. */
  estimate(x: Float64Array, known: Known): Given;
  /** How many parameters the fit chose; all of them if absent. */
  estimated?(params: Params, known: Known): number;
}

export function defineFamily<Given extends object, Params extends object, Known>(
  definition: FamilyDefinition<Given, Params, Known>,
): Family<Given, Params, Known> {
  const { name, parameters } = definition;

  function make(given = {} as Given): Distribution<Params> {
    if (typeof given === "number") {
      throw new TypeError(`${name} takes one object of named parameters: ${name}({ ${parameters.join(", ")} }).`);
    }
    checkOptions(given, parameters, name);
    const params = definition.resolve(given);
    return new LawDistribution(name, params, definition.law(params));
  }

  function fit(values: Numbers, options = {} as Known & FitOptions): FittedDistribution<Params> {
    checkOptions(options, ["missing", ...(definition.known ?? [])], `${name}.fit`);
    const x = usableData(values, options, definition.data, name);
    const params = definition.resolve(definition.estimate(x, options));
    const estimated = definition.estimated?.(params, options) ?? parameters.length;
    return new FittedLaw(name, params, definition.law(params), x, estimated);
  }

  return Object.assign(make, { fit }) as Family<Given, Params, Known>;
}
