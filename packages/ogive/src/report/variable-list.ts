import { markup, type Markup, percentText } from "./markup.ts";
import { isIdentifying, linkTo, type Variable } from "./variables.ts";

/** What a reader should know before using a variable. */
export function remarkOn(variable: Variable): string | undefined {
  const { n, missing, identifier, unique, min, max } = variable;
  if (n === 0) return missing > 0 ? "all missing" : undefined;
  if (isIdentifying(variable)) return identifier ? "looks like an identifier" : undefined;
  const isConstant = unique === 1 || (min != null && min === max) || variable.true === n || variable.false === n;
  return n > 1 && isConstant ? "constant" : undefined;
}

/** A line for each variable, which leads to its card. */
export function variableList(variables: readonly Variable[]): Markup {
  const lines = variables.map((variable, i) => {
    const { type, n, missing } = variable;
    const remark = remarkOn(variable);
    const facts = [n > 0 && type, n > 0 && missing > 0 && `${percentText(missing / (n + missing))} missing`].filter(
      Boolean,
    );
    return markup`<li>${linkTo(variables, i)}<small>${facts.join(", ")}${!!remark && markup` <span class="tag alert">${remark}</span>`}</small></li>`;
  });
  return markup`<ol class="list">${lines}</ol>`;
}
