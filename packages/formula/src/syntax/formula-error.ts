const CONTEXT = 36;

/** A formula that cannot be read, or that does not suit the data. The message points at the place. */
export class FormulaError extends RangeError {
  override readonly name = "FormulaError";
  /** The whole text of the formula. */
  readonly formula: string;
  /** Where the fault starts in `formula`, counted from 0. */
  readonly position: number;

  constructor(problem: string, formula: string, position: number) {
    super(`${printable(problem)} (position ${position} of the formula)\n${pointAt(formula, position)}`);
    this.formula = formula;
    this.position = position;
  }
}

function pointAt(formula: string, position: number): string {
  const start = Math.max(0, position - CONTEXT);
  const end = position + CONTEXT;
  const before = (start > 0 ? "…" : "") + printable(formula.slice(start, position));
  const after = printable(formula.slice(position, end)) + (end < formula.length ? "…" : "");
  return `  ${before}${after}\n  ${" ".repeat([...before].length)}^`;
}

/** Control characters would move the caret, or be obeyed by a terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
