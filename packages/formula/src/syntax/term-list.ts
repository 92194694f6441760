/** An interaction of variables: their numbers, ascending. A main effect has one. */
export type Term = readonly number[];

/** Distinct terms in the order in which they arose, each under its `termKey`. */
export type TermList = Map<string, Term>;

export function termKey(term: Term): string {
  return term.join();
}

export function termList(terms: Iterable<Term>): TermList {
  const list: TermList = new Map();
  for (const term of terms) list.set(termKey(term), term);
  return list;
}

/** The term that holds every variable of the given ones. */
export function mergeTerms(terms: readonly Term[]): Term {
  const variables = new Set<number>();
  for (const term of terms) for (const variable of term) variables.add(variable);
  return [...variables].sort((a, b) => a - b);
}
