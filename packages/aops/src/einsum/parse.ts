import { checkString, quoted } from "@ogive/numeric/internal";

/** Stands for any number of axes. */
export const ELLIPSIS = "...";

/** The labels of each operand's axes and of the result's. A label is a letter or the ellipsis. */
export interface Subscripts {
  inputs: string[][];
  output: string[];
}

/** The result that NumPy infers: the ellipsis, then the letters that occur once, in code point order. */
function impliedOutput(labels: readonly string[]): string[] {
  const once = [...new Set(labels)].filter(
    (label) => label !== ELLIPSIS && labels.indexOf(label) === labels.lastIndexOf(label),
  );
  return [...(labels.includes(ELLIPSIS) ? [ELLIPSIS] : []), ...once.sort((a, b) => (a < b ? -1 : 1))];
}

/** Parses `term ("," term)* ("->" term)?`, where a term is letters and at most one ellipsis. Spaces are ignored. */
export function parseSubscripts(text: string): Subscripts {
  checkString(text, "subscripts");
  const invalid = (problem: string) => new RangeError(`Invalid einsum subscripts ${quoted(text)}: ${problem}.`);
  let term: string[] = [];
  const inputs = [term];
  let output: string[] | undefined;
  for (const { 0: token, index } of text.matchAll(/\.\.\.|->|\S/gu)) {
    if (token === "," && !output) inputs.push((term = []));
    else if (token === "->" && !output) term = output = [];
    else if (token === ELLIPSIS ? !term.includes(ELLIPSIS) : /^[A-Za-z]$/.test(token)) term.push(token);
    else throw invalid(`unexpected ${quoted(token)} at position ${index}`);
  }
  const labels = inputs.flat();
  if (!output) return { inputs, output: impliedOutput(labels) };
  for (const [position, label] of output.entries()) {
    if (output.indexOf(label) < position) throw invalid(`the result repeats "${label}"`);
    if (label !== ELLIPSIS && !labels.includes(label)) throw invalid(`the result has "${label}", which no operand has`);
  }
  return { inputs, output };
}
