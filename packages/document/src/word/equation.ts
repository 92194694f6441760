import { BuilderElement, Math as Equation, type ParagraphChild } from "docx";
import { latexToMath } from "docx/math";
import { printable } from "../printable.ts";
import { errorAt, type Formula } from "../tree.ts";

const ALIGNED = /\\begin\{(aligned|align\*?|split)\}((?:(?!\\tag|\\begin)[^])*?)\\end\{\1\}/g;
/** LibreOffice marks an operator that has nothing on one side as an error. */
const NOTHING = "\\text{\u200b}";

/** LibreOffice draws the `&` of Word's aligned equations as a sign, and both draw an array well. */
function portable(tex: string): string {
  return tex.replace(
    ALIGNED,
    (_all, _name, rows: string) => `\\begin{array}{rl}${rows.replace(/(?<!\\)&/g, `${NOTHING}&${NOTHING}`)}\\end{array}`,
  );
}

/** One of Word's own equations, which a co-author can edit. */
export function equation({ value, display, number, data }: Formula): ParagraphChild {
  try {
    const parts = [portable(printable(value)), ...(number ? [`\\text{${"\u00a0".repeat(8)}(${number})}`] : [])];
    const math = new Equation({ children: parts.flatMap((tex) => latexToMath(tex)) });
    return display ? (new BuilderElement({ name: "m:oMathPara", children: [math] }) as ParagraphChild) : math;
  } catch (cause) {
    throw errorAt(data?.place, `${(cause as Error).message} (If a $ is no formula, write it as \\$.)`);
  }
}
