import { type ModuleDeclaration, parse, type Statement } from "acorn";
import { transform } from "sucrase";

/** The global function to which compiled code hands the values that it shows. */
export const SHOW = "__ogiveShow";

interface Edit {
  start: number;
  end: number;
  text: string;
}

function editsOf(node: Statement | ModuleDeclaration, addressOf: (name: string) => string): Edit[] {
  if ("source" in node && node.source) {
    const { start, end, value } = node.source;
    return [{ start, end, text: JSON.stringify(addressOf(String(value))) }];
  }
  if (node.type !== "ExpressionStatement" || node.directive === "use strict") return [];
  if (["AssignmentExpression", "UpdateExpression"].includes(node.expression.type)) return [];
  const { start, end } = node.expression;
  return [
    { start: node.start, end: start, text: `;${SHOW}(await (` },
    { start: end, end: node.end, text: "));" },
  ];
}

/** TypeScript as a module that shows the value of each top-level expression. Every line keeps its number. */
export function compile(source: string, addressOf: (name: string) => string): string {
  const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true });
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  return body
    .flatMap((node) => editsOf(node, addressOf))
    .reduceRight((result, { start, end, text }) => {
      const lineBreaks = code.slice(start, end).replace(/[^\n]/g, "");
      return result.slice(0, start) + text + lineBreaks + result.slice(end);
    }, code);
}
