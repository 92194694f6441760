import type { ImportDeclaration, ModuleDeclaration, Node, Pattern, Position, Statement } from "acorn";
import type { ParsedCell } from "./parse.ts";
import { HOOK } from "./rewrite.ts";

/** A top-level statement, or one of its declarations, with its names turned into assignments to lasting variables. */
export interface Step {
  /** The body of an async function. After its first line, each line and column is the cell's. */
  body: string;
  start: Position;
  declares: string[];
  /** Whether its value is shown: declarations and assignments are silent, as in R. */
  shown: boolean;
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => namesIn(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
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
  return { body, start, declares: node.specifiers.map(({ local }) => local.name), shown: false };
}

/** The steps that run a cell, its functions first. */
export function stepsOf(cell: ParsedCell): Step[] {
  const { code } = cell;
  function step(node: Node, before: string, after: string, declares: string[] = [], shown = false): Step {
    const { start } = node.loc!;
    const text = "\n".repeat(start.line) + " ".repeat(start.column) + code.slice(node.start, node.end);
    return { body: before + text + after, start, declares, shown };
  }
  function stepsOfNode(node: Statement | ModuleDeclaration): Step[] {
    switch (node.type) {
      case "ExpressionStatement": {
        if (node.directive === "use strict") return [];
        const assigns = ["AssignmentExpression", "UpdateExpression"].includes(node.expression.type);
        return [step(node.expression, "return (", ");", [], !assigns)];
      }
      case "VariableDeclaration":
        return node.declarations.map((one) => step(one, "(", one.init ? ");" : " = undefined);", namesIn(one.id)));
      case "FunctionDeclaration":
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
        return [step(node, "", "")];
    }
  }
  const isFunction = (node: Statement | ModuleDeclaration): number =>
    Number(("declaration" in node ? node.declaration : node)?.type === "FunctionDeclaration");
  return cell.program.body.toSorted((a, b) => isFunction(b) - isFunction(a)).flatMap(stepsOfNode);
}
