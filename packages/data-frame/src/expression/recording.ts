import type { ExprNode } from "./node.ts";

/** The expressions that a callback is not to get, by the order in which it makes them, and what it gets instead. */
export interface Withheld {
  readonly positions: ReadonlySet<number>;
  readonly standIn: unknown;
}

interface Recording {
  readonly made: ExprNode[];
  readonly withheld: Withheld | undefined;
}

let current: Recording | undefined;

/** What a callback gave, and the node of every expression that it made, in order. */
export interface Run {
  readonly result: unknown;
  readonly made: readonly ExprNode[];
}

export function record(build: () => unknown, withheld?: Withheld): Run {
  const outer = current;
  const { made } = (current = { made: [], withheld });
  try {
    return { result: build(), made };
  } finally {
    current = outer;
  }
}

/** Every new expression passes through here. */
export function recorded<E extends { readonly node: ExprNode }>(expression: E): E {
  if (!current) return expression;
  const position = current.made.push(expression.node) - 1;
  return current.withheld?.positions.has(position) ? (current.withheld.standIn as E) : expression;
}
