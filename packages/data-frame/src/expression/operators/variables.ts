import type { Tokens } from "./tokens.ts";

/** The variables of a function's source. Scopes are not followed: a name that is set twice is simply not trusted. */
export interface Variables {
  /** How many times each name is declared or assigned, other than by building on itself. */
  readonly timesSet: ReadonlyMap<string, number>;
  /** The parameters of the function and of those inside it. */
  readonly parameters: ReadonlySet<string>;
}

export const DECLARATION = "const let var";

function opensParameters(tokens: Tokens, at: number): boolean {
  return tokens.is(at, "(") && tokens.is(tokens.after(at), "=> {") && !tokens.is(at - 1, "if while for switch");
}

function opensPattern(tokens: Tokens, at: number): boolean {
  const isAssigned = tokens.is(tokens.after(at), "=") && !tokens.isName(at - 1);
  return tokens.is(at, "[ {") && (tokens.is(at - 1, DECLARATION) || isAssigned);
}

/** Whether the name is assigned here, other than as in `a ||= b`, `a = a || b` or `a = a.and(b)`. */
function isReplaced(tokens: Tokens, at: number): boolean {
  const buildsOnItself = tokens.text(at + 2) === tokens.text(at) && tokens.is(at + 3, "|| && .");
  return tokens.is(at + 1, "??=") || (tokens.is(at + 1, "=") && !buildsOnItself);
}

export function variablesOf(tokens: Tokens): Variables {
  const timesSet = new Map<string, number>();
  const parameters = new Set<string>();
  let [parametersEnd, patternEnd] = [0, 0];
  for (let at = 0; at < tokens.length; at++) {
    if (opensParameters(tokens, at)) parametersEnd = Math.max(parametersEnd, tokens.after(at));
    if (opensPattern(tokens, at)) patternEnd = Math.max(patternEnd, tokens.after(at));
    if (!tokens.isName(at) || tokens.is(at + 1, ": .")) continue;
    const name = tokens.text(at);
    const isParameter = at < parametersEnd || tokens.is(at + 1, "=>");
    if (isParameter) parameters.add(name);
    if (isParameter || at < patternEnd || tokens.is(at - 1, DECLARATION) || isReplaced(tokens, at))
      timesSet.set(name, (timesSet.get(name) ?? 0) + 1);
  }
  return { timesSet, parameters };
}

/** The variables that the object pattern at `open` takes plainly: `a` and `d` in `{ a, b: d, e = 1 }`. */
export function destructured(tokens: Tokens, open: number): string[] {
  const names = [];
  for (let at = open + 1; at < tokens.after(open); at = tokens.after(at))
    if (tokens.isName(at) && tokens.is(at - 1, "{ , :") && tokens.is(at + 1, ", }")) names.push(tokens.text(at));
  return names;
}
