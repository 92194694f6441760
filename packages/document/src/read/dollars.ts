import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import type { Code, Extension, State, Tokenizer } from "micromark-util-types";
import type { Formula } from "../tree.ts";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    formula: "formula";
    formulaText: "formulaText";
  }
}

const DOLLAR = 36;
const BACKSLASH = 92;
const BACKTICK = 96;

// micromark gives line endings the codes below -2, and tabs -2 and -1.
const isLineEnd = (code: Code): boolean => code !== null && code < -2;
const isSpace = (code: Code): boolean => code === null || code < 0 || code === 32;
const isDigit = (code: Code): boolean => code !== null && code >= 48 && code <= 57;

/** Text, then whatever is left of the last line. */
const PARTS = /^(\$\$?)([^]*)\1\s*(?:\{#([^\s{}]+)\}\s*)?$/;

/** After an amount: a word, a semicolon, a bracket that stays open, or a country's dollar. */
const PROSE = /\s\p{L}{2,}\s|^\$[\d,.]+[kKM]?;\s|\s\([^)\]]*$|\b(US|AU|CA|NZ|HK|Int)\$$/u;

function isPrice(text: string): boolean {
  const plain = text.replace(/`[^`]*`/g, "0");
  return /^\$\d[^\\]*$/.test(plain) && PROSE.test(plain);
}

/** Pandoc's rule, by which prices stay text: no space inside either single `$`, and no digit after the second. */
function isFormula(text: string, next: Code): boolean {
  if (text.startsWith("$$")) return text.length > 4;
  // In "$5 (or $`{ts} x`)" and "$`{ts} a`-$`{ts} b`", the second sign begins a price too.
  const endsInCode = text.split("`").length % 2 === 0;
  return !/^\$\s|[\s(]\$$/.test(text) && !isDigit(next) && next !== BACKTICK && !endsInCode && !isPrice(text);
}

/** As a block, `$$…$$` has its lines to itself, so that one which starts with `+` or `-` begins no list. */
function tokenizer(isBlock: boolean): Tokenizer {
  return function (effects, ok, nok) {
    let text = "";
    let isOpen = false;
    const take = (code: Code, next: State): State => {
      if (isOpen && isLineEnd(code)) effects.exit("formulaText");
      if (isLineEnd(code)) effects.enter("lineEnding");
      else if (!isOpen) effects.enter("formulaText");
      effects.consume(code);
      if (isLineEnd(code)) effects.exit("lineEnding");
      isOpen = !isLineEnd(code);
      text += isLineEnd(code) ? "\n" : isSpace(code) ? " " : String.fromCharCode(code!);
      return next;
    };
    const finish: State = (code) => {
      effects.exit("formulaText");
      effects.exit("formula");
      return ok(code);
    };
    const rest: State = (code) => {
      if (code !== null && !isLineEnd(code)) return take(code, rest);
      return PARTS.test(text) && text.split("$$").length === 3 ? finish(code) : nok(code);
    };
    const closed: State = (code) => (!isFormula(text, code) ? nok(code) : isBlock ? rest(code) : finish(code));
    const closing: State = (code) => (code === DOLLAR ? take(code, closed) : inside(code));
    const escaped: State = (code) => (code === null ? nok(code) : take(code, inside));
    const inside: State = (code) => {
      if (code === null || (isLineEnd(code) && /\n *$/.test(text))) return nok(code);
      if (code === DOLLAR) return take(code, text.startsWith("$$") ? closing : closed);
      return take(code, code === BACKSLASH ? escaped : inside);
    };
    const second: State = (code) => (code === DOLLAR ? take(code, inside) : isBlock ? nok(code) : inside(code));
    return (code) => {
      effects.enter("formula");
      return take(code, second);
    };
  };
}

/** Mathematics between dollar signs. The usual extension would take "$5 and $10" for it. */
export const dollarSyntax: Extension = {
  flow: { [DOLLAR]: { tokenize: tokenizer(true), concrete: true } },
  text: { [DOLLAR]: { tokenize: tokenizer(false) } },
};

export const dollarNodes: TreeExtension = {
  enter: {
    formula(token) {
      this.enter({ type: "formula", value: "", display: false }, token);
      this.buffer();
    },
    formulaText(token) {
      this.config.enter.data!.call(this, token);
    },
  },
  exit: {
    formulaText(token) {
      this.config.exit.data!.call(this, token);
    },
    formula(token) {
      const [, signs, tex, label] = PARTS.exec(this.resume())!;
      // In TeX, % would hide the rest of the line. In a formula of one line, it can only mean per cent.
      const value = tex!.trim().includes("\n")
        ? tex!.trim()
        : tex!.trim().replace(/`[^`]*`|\\.|%/g, (one) => (one === "%" ? "\\%" : one));
      Object.assign(this.stack.at(-1) as Formula, { value, display: signs === "$$", label });
      this.exit(token);
    },
  },
};
