import { parse, type ImportDeclaration, type ModuleDeclaration, type Program, type Statement } from "acorn";
import { transform } from "sucrase";

/** A top-level statement as the body of an async function that defines its names as globals. */
export interface Step {
  code: string;
  /** Whether its value is printed: declarations and assignments are silent, as in R. */
  shown: boolean;
}

/** The global function through which a rewritten `import` statement loads its module. */
export const IMPORT_HOOK = "__ogiveImport";

const parseJavaScript = (code: string): Program =>
  parse(code, {
    ecmaVersion: "latest",
    allowAwaitOutsideFunction: true,
    allowImportExportEverywhere: true,
    allowHashBang: true,
  });

/** Whether a parser failed only because the text stops too soon. */
function endsEarly(error: unknown, code: string): boolean {
  const { pos = -1, message } = error as SyntaxError & { pos?: number };
  return pos >= code.trimEnd().length || /Unterminated (template|comment)/i.test(message);
}

/** The code as JavaScript, with any TypeScript types taken off; undefined if more lines are needed. */
function parsed(code: string): [string, Program] | undefined {
  try {
    return [code, parseJavaScript(code)];
  } catch (error) {
    if (endsEarly(error, code)) return undefined;
    try {
      const plain = transform(code, {
        transforms: ["typescript"],
        disableESTransforms: true,
        keepUnusedImports: true,
      }).code;
      return [plain, parseJavaScript(plain)];
    } catch (typedError) {
      if (endsEarly(typedError, code)) return undefined;
      throw error;
    }
  }
}

function importCode({ source, specifiers }: ImportDeclaration): string {
  const bindings = specifiers.map((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return [specifier.local.name, "*"];
    if (specifier.type === "ImportDefaultSpecifier") return [specifier.local.name, "default"];
    const { imported } = specifier;
    return [specifier.local.name, imported.type === "Identifier" ? imported.name : imported.value];
  });
  return `await ${IMPORT_HOOK}(${source.raw}, ${JSON.stringify(bindings)}, (name) => import(name));`;
}

function stepsOf(node: Statement | ModuleDeclaration, code: string): Step[] {
  const text = ({ start, end }: { start: number; end: number }): string => code.slice(start, end);
  const silent = (statement: string): Step => ({ code: statement, shown: false });
  switch (node.type) {
    case "ExpressionStatement":
      return [{ code: `return (${text(node.expression)}\n);`, shown: node.expression.type !== "AssignmentExpression" }];
    case "VariableDeclaration":
      return node.declarations.map(({ id, init }) => silent(`(${text(id)} = (${init ? text(init) : "undefined"}));`));
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return [silent(`${node.id.name} = ${text(node)};`)];
    case "ImportDeclaration":
      return [silent(importCode(node))];
    case "ExportNamedDeclaration":
      return node.declaration ? stepsOf(node.declaration, code) : [];
    default:
      return [silent(text(node))];
  }
}

/**
 * The steps that run some input, or undefined if it is unfinished. Every top-level name becomes a plain global, so
 * that it can be listed, saved, deleted and declared again.
 */
export function toSteps(input: string): Step[] | undefined {
  const looksLikeObject = /^\s*\{[\s\S]*\}\s*$/.test(input) && /^\s*\{\s*(\}|\.\.\.|["'\w$]+\s*[:,}])/.test(input);
  const result = parsed(looksLikeObject ? `(${input})` : input);
  if (result === undefined) return undefined;
  const [code, { body }] = result;
  const hoisted = body.toSorted(
    (a, b) => Number(b.type === "FunctionDeclaration") - Number(a.type === "FunctionDeclaration"),
  );
  return hoisted.flatMap((node) => stepsOf(node, code));
}
