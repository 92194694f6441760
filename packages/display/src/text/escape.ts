import { latexSymbol } from "./latex-symbols.ts";

const NAMED_CONTROLS: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Spells out control characters, line separators, direction overrides and lone surrogates. */
export function escapeTerminal(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu,
    (control) => NAMED_CONTROLS[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** As `escapeTerminal`, but line breaks stay. */
export function escapeTerminalLines(text: string): string {
  return text.replace(/[^\n]+/g, escapeTerminal);
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** Safe between tags and in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

/** Safe between tags, with its line breaks kept and its other control characters spelled out. */
export function escapeHtmlLines(text: string): string {
  return text
    .split(/\r?\n/)
    .map((line) => escapeHtml(escapeTerminal(line)))
    .join("<br>");
}

/** Safe in a cell of a GitHub-flavoured Markdown table. */
export function escapeMarkdown(text: string): string {
  // An underscore inside a word is never emphasis (CommonMark 6.2), and names are full of them.
  // No tag begins with a digit or a space, so p-values such as <0.001 stay readable.
  return escapeTerminal(text)
    .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
    .replace(/[&>]|<(?![\d ])/g, (character) => ENTITIES[character]!);
}

/** Safe as a line of a Markdown paragraph, whose first characters could also begin a list, a heading or a rule. */
export function escapeMarkdownLine(text: string): string {
  return escapeMarkdown(text.trim())
    .replace(/^[#+=:-]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

const BARS = "▁▂▃▄▅▆▇█";

/** Safe in a paragraph or a cell. Greek letters, common signs and bars become commands, since pdfLaTeX lacks them. */
export function escapeLatex(text: string): string {
  return escapeTerminal(text)
    .normalize()
    .replace(/ ~ |[&%$#_{}]|[\\~^<>|[\]*`"]|[^ -~]|([-',])(?=\1)/gu, (character) => {
      // The tilde of text is an accent, too high and small for a formula.
      if (character === " ~ ") return " \\ensuremath{\\sim} ";
      if ("&%$#_{}".includes(character)) return `\\${character}`;
      // Two of these in a row would be set as one dash or quotation mark.
      if ("-',".includes(character)) return `${character}{}`;
      if (BARS.includes(character)) return `\\rule{0.5em}{${(BARS.indexOf(character) + 1) / 5}ex}`;
      return latexSymbol(character) ?? character;
    });
}
