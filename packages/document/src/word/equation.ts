import { BuilderElement, Math as Equation, type ParagraphChild } from "docx";
import { latexToMath } from "docx/math";
import { printable } from "../printable.ts";
import { errorAt, type Formula } from "../tree.ts";

const ALIGNED = /\\begin\{(aligned|align\*?|split)\}((?:(?!\\tag|\\begin)[^])*?)\\end\{\1\}/g;
/** LibreOffice marks an operator that has nothing on one side as an error. */
const NOTHING = "\\text{\u200b}";

/** What is to be left alone, or else a sign that LibreOffice takes for an operator, or a half-open interval. */
const SIGNS =
  /\\(?:text\w*|begin\{array\})\{[^}]*\}|\\(?:left|right|middle|[bB]igg?[lrm]?)\s*[|()[\]]|\\begin\{[^}]*\}|\\.|([|*])|([([])([^()[\]\\]*,[^()[\]\\]*)([)\]])/g;

/** Commands that a page takes, and the reader of TeX for Word does not. */
const SPELLINGS: Record<string, string> = { "\\lt": "<", "\\gt": ">" };

const literal = (sign: string): string => `{\\text{${sign}}}`;

/** The same formula, in terms that Word and LibreOffice both draw well. The latter shows the `&` of `aligned`. */
function portable(tex: string): string {
  const array = (rows: string): string =>
    `\\begin{array}{rl}${rows.replace(/(?<!\\)&/g, `${NOTHING}&${NOTHING}`)}\\end{array}`;
  return tex
    .replace(/\\[a-zA-Z]+|\\./g, (command) => SPELLINGS[command] ?? command)
    .replace(ALIGNED, (_all, _name, rows: string) => array(rows))
    .replace(SIGNS, (all, sign?: string, open?: string, inside?: string, close?: string) => {
      if (sign) return literal(sign);
      if (!open) return all;
      const isPair = ["()", "[]"].includes(open + close);
      return isPair ? open + portable(inside!) + close : literal(open) + portable(inside!) + literal(close!);
    });
}

/** One of Word's own equations, which a co-author can edit. */
export function equation({ value, display, number, data }: Formula): ParagraphChild {
  try {
    const parts = [portable(printable(value)), ...(number ? [`\\qquad\\text{ (${number})}`] : [])];
    const math = new Equation({ children: parts.flatMap((tex) => latexToMath(tex)) });
    return display ? (new BuilderElement({ name: "m:oMathPara", children: [math] }) as ParagraphChild) : math;
  } catch (cause) {
    throw errorAt(data?.place, `${(cause as Error).message} (If a $ is no formula, write it as \\$.)`);
  }
}
