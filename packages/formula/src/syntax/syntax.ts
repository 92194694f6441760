/** A node of a parsed formula. `position` is where its name, literal or operator stands in the text. */
export type Syntax = { readonly position: number } & (
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "group"; readonly inner: Syntax }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Syntax }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Argument[] }
);

export interface Argument {
  readonly name: string | undefined;
  readonly value: Syntax;
}

export type Call = Extract<Syntax, { kind: "call" }>;
export type Binary = Extract<Syntax, { kind: "binary" }>;

function childrenOf(node: Syntax): readonly Syntax[] {
  switch (node.kind) {
    case "group":
      return [node.inner];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "call":
      return node.args.map(({ value }) => value);
    default:
      return [];
  }
}

export function withoutParentheses(node: Syntax): Syntax {
  return node.kind === "group" ? withoutParentheses(node.inner) : node;
}

export function isDot(node: Syntax): boolean {
  return node.kind === "name" && node.name === ".";
}

export function namesIn(node: Syntax): string[] {
  const nodes = [node];
  for (const each of nodes) nodes.push(...childrenOf(each));
  return nodes.flatMap((each) => (each.kind === "name" ? [each.name] : []));
}
