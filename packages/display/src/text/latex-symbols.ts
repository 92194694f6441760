import { MARKS } from "../document/footnotes.ts";

const TEXT_COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
  // The default font has only a closing quotation mark there, and babel's German makes it a command.
  '"': "\\texttt{\\symbol{34}}",
  // At the start of a row, these would be read as arguments of the line break before it.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
};

/** Each word is a character, and then what sets it in mathematics. */
const MATHEMATICS =
  "α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi " +
  "οo π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega " +
  "ά\\acute\\alpha έ\\acute\\varepsilon ή\\acute\\eta ί\\acute\\iota ό\\acute{o} ύ\\acute\\upsilon ώ\\acute\\omega " +
  "Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega " +
  "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX " +
  "−- ≤\\leq ≥\\geq ≠\\neq ≈\\approx ∞\\infty √\\surd ∑\\Sigma ∆\\Delta ′' " +
  "⁰^0 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁺^+ ⁻^- ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9";

let commands: Map<string, string> | undefined;

/** What sets a character in LaTeX with no package, if the character itself does not. */
export function latexSymbol(character: string): string | undefined {
  commands ??= new Map([
    ...Object.entries(TEXT_COMMANDS),
    ...[...MARKS].map((mark) => [mark, `\\textsuperscript{${mark.normalize("NFKC")}}`] as const),
    ...MATHEMATICS.split(" ").map((word) => [word[0]!, `\\ensuremath{${word.slice(1)}}`] as const),
  ]);
  return commands.get(character);
}
