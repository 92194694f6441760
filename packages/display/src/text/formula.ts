const FORMULA = /^'*(?:[\t\r]|[ \t\r\n]*[=+\-@])/;

/** Whether a spreadsheet would run `text`, or it is such text behind apostrophes. */
export function looksLikeFormula(text: string): boolean {
  return FORMULA.test(text);
}

export function withoutFormulaEscape(text: string): string {
  return text[0] === "'" && looksLikeFormula(text) ? text.slice(1) : text;
}
