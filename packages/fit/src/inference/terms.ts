import type { Estimation, Parameter } from "../contract/estimation.ts";

export interface TermParameters {
  readonly term: string;
  /** Positions among the model's parameters. */
  readonly parameters: readonly number[];
}

/** The parameters that are not aliased: those in no term, such as the intercept, and those of each term that has any. */
export function parametersByTerm({ parameters }: Estimation): { base: number[]; terms: TermParameters[] } {
  const groups = new Map<string | null, number[]>([[null, []]]);
  parameters.forEach(({ term, aliased }, j) => {
    if (aliased) return;
    if (!groups.has(term)) groups.set(term, []);
    groups.get(term)!.push(j);
  });
  const terms = [...groups].flatMap(([term, members]) => (term === null ? [] : [{ term, parameters: members }]));
  return { base: groups.get(null)!, terms };
}

/** Names that tell every parameter apart, where there is a set for each level of the response. */
export function parameterNames({ parameters }: Estimation): string[] {
  return parameters.map(({ name, outcome }) => (outcome ? `${outcome}:${name}` : name));
}

/** The positions of the parameters that are not aliased. */
export function keptParameters(parameters: readonly Parameter[]): number[] {
  return [...parameters.keys()].filter((j) => !parameters[j]!.aliased);
}

/** The number of parameters that are not aliased. */
export function rankOf({ parameters }: Estimation): number {
  return keptParameters(parameters).length;
}
