import type { Node, Pattern, VariableDeclaration } from "acorn";
import { ancestor } from "acorn-walk";

/** The names that a pattern binds. */
export function namesIn(pattern: Pattern | null): string[] {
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

/** A `var` that belongs to the top level, although it stands in a block or a loop. */
export interface HoistedVar {
  declaration: VariableDeclaration;
  /** Whether it is in the head of a `for`, and so not a statement. */
  isInHead: boolean;
}

/** The `var` declarations inside a top-level statement, but for those of its functions. */
export function hoistedVars(statement: Node): HoistedVar[] {
  const found: HoistedVar[] = [];
  ancestor(statement, {
    VariableDeclaration(declaration, _, ancestors) {
      if (declaration.kind !== "var" || ancestors.some(({ type }) => /Function|StaticBlock/.test(type))) return;
      const parent = ancestors.at(-2)!;
      found.push({
        declaration,
        isInHead: "body" in parent && /^For/.test(parent.type) && parent.body !== declaration,
      });
    },
  });
  return found;
}
