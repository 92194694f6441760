import type { ExprNode } from "./node.ts";

interface Recording {
  readonly made: ExprNode[];
  readonly withheld: ReadonlySet<number> | undefined;
}

let current: Recording | undefined;

/** What a callback gave, and the node of every expression that it made, in order. */
export interface Run {
  readonly result: unknown;
  readonly made: readonly ExprNode[];
}

/** Runs `build`. It gets undefined in place of the expressions at the `withheld` positions of that order. */
export function record(build: () => unknown, withheld?: ReadonlySet<number>): Run {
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
  return current.withheld?.has(position) ? (undefined as never) : expression;
}
