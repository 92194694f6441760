import type { ImportDeclaration, ModuleDeclaration, Node, Position, Statement } from "acorn";
import { hoistedVars, namesIn } from "./declarations.ts";
import type { ParsedCell } from "./parse.ts";
import { type Edit, edited, HOOK } from "./rewrite.ts";

/** A top-level statement, or one of its declarations, with its names turned into assignments to lasting variables. */
export interface Step {
  /**
   * The body of an async function, which returns what is to be shown: declarations and assignments are silent, as in R.
   * After its first line, each line and column is the cell's.
   */
  body: string;
  start: Position;
  declares: string[];
}

/** How often a name stands as a word in some text. */
export function mentions(text: string, name: string): number {
  return (text.match(/[\p{ID_Continue}$]+/gu) ?? []).filter((word) => word === name).length;
}

function importStep(node: ImportDeclaration, { source, code }: ParsedCell): Step {
  const isOnlyAType = (name: string): boolean => mentions(code, name) === 1 && mentions(source, name) > 1;
  const bindings = node.specifiers.map((specifier) => {
    const local = specifier.local.name;
    if (specifier.type === "ImportNamespaceSpecifier") return `${local} = ${HOOK}.module;`;
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
    const name = imported?.type === "Identifier" ? imported.name : (imported?.value ?? "default");
    return `${local} = ${HOOK}.pick(${JSON.stringify(name)}, ${isOnlyAType(local)});`;
  });
  const { start } = node.loc!;
  const body = `${"\n".repeat(start.line)}await ${HOOK}.one(${HOOK}.open(${node.source.raw})); ${bindings.join(" ")}`;
  return { body, start, declares: node.specifiers.map(({ local }) => local.name) };
}

/** The steps that run a cell, its functions first. */
export function stepsOf(cell: ParsedCell): Step[] {
  const { code } = cell;
  const declared = new Set<string>();
  function step(node: Node, before: string, after: string, declares: string[] = [], edits: Edit[] = []): Step {
    const { start } = node.loc!;
    const own = edited(
      code.slice(node.start, node.end),
      edits.map((edit) => ({ ...edit, at: edit.at - node.start })),
    );
    for (const name of declares) declared.add(name);
    return { body: before + "\n".repeat(start.line) + " ".repeat(start.column) + own + after, start, declares };
  }
  /** Any other statement, with each `var` in it turned into assignments. */
  function compoundStep(node: Node): Step {
    const vars = hoistedVars(node);
    const names = vars.flatMap(({ declaration }) => declaration.declarations.flatMap(({ id }) => namesIn(id)));
    // `0,` keeps a pattern from being read as a block.
    const edits = vars.map(({ declaration, isInHead }) => ({
      at: declaration.start,
      text: isInHead ? "   " : "0, ",
      replaces: 3,
    }));
    return step(
      node,
      names.map((name) => `if (typeof ${name} === "undefined") ${name} = undefined;`).join(""),
      "",
      names,
      edits,
    );
  }
  function stepsOfNode(node: Statement | ModuleDeclaration): Step[] {
    switch (node.type) {
      case "ExpressionStatement": {
        if (node.directive === "use strict") return [];
        const assigns = ["AssignmentExpression", "UpdateExpression"].includes(node.expression.type);
        // An assigned promise is not awaited, so that several can run at once.
        return [step(node.expression, assigns ? "(" : "return (", ");")];
      }
      case "VariableDeclaration":
        // A second `var x` keeps the value, on which TypeScript relies to merge enums.
        return node.declarations
          .filter(({ id, init }) => init || !declared.has(namesIn(id)[0]!))
          .map((one) => step(one, "(", one.init ? ");" : " = undefined);", namesIn(one.id)));
      case "FunctionDeclaration": {
        const { name, start, end } = node.id;
        // Inside a named function expression, the name would mean that function whatever the variable has become.
        const callsItself = mentions(code.slice(end, node.end), name) > 0;
        const unnamed = { at: start, text: " ".repeat(end - start), replaces: end - start };
        return [step(node, `${name} =`, ";", [name], callsItself ? [unnamed] : [])];
      }
      case "ClassDeclaration":
        return [step(node, `${node.id.name} =`, ";", [node.id.name])];
      case "ImportDeclaration":
        return [importStep(node, cell)];
      case "ExportNamedDeclaration":
        return node.declaration ? stepsOfNode(node.declaration) : [];
      case "ExportDefaultDeclaration": {
        const { declaration } = node;
        const isNamed = declaration.type.endsWith("Declaration") && "id" in declaration && declaration.id;
        return isNamed ? stepsOfNode(declaration as Statement) : [step(declaration, "(", ");")];
      }
      case "ExportAllDeclaration":
      case "EmptyStatement":
        return [];
      default:
        return [compoundStep(node)];
    }
  }
  const isFunction = (node: Statement | ModuleDeclaration): number =>
    Number(("declaration" in node ? node.declaration : node)?.type === "FunctionDeclaration");
  return cell.program.body.toSorted((a, b) => isFunction(b) - isFunction(a)).flatMap(stepsOfNode);
}
