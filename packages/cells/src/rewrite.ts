import { getLineInfo, type Node, type Program } from "acorn";
import { ancestor, simple } from "acorn-walk";
import { type ParsedCell, parseJavaScript } from "./parse.ts";

/** The name through which compiled code reaches its runner. It is as long as `import`, for which it also stands. */
export const HOOK = "$cell$";

/** Text that goes in at an offset, over as many characters as `replaces` says. None has a line break. */
export interface Edit {
  at: number;
  text: string;
  replaces?: number;
}

/** The edits that send each `await` and `for await` through `waits`, or only those that are inside functions. */
export function waitEdits(program: Program, where: "everywhere" | "in functions"): Edit[] {
  const edits: Edit[] = [];
  function wrap(method: string, start: number, end: number, ancestors: Node[]): void {
    if (where === "everywhere" || ancestors.some(({ type }) => type.includes("Function")))
      edits.push({ at: start, text: ` ${HOOK}.${method}((` }, { at: end, text: "))" });
  }
  ancestor(program, {
    AwaitExpression: ({ start, end }, _, ancestors) => wrap("one", start + "await".length, end, ancestors),
    ForOfStatement: (node, _, ancestors) => node.await && wrap("each", node.right.start, node.right.end, ancestors),
  });
  return edits;
}

const inOrder = (edits: Edit[]): Edit[] => edits.toSorted((a, b) => a.at - b.at);

/** The code with the edits made. */
export function edited(code: string, edits: Edit[]): string {
  return inOrder(edits).reduceRight(
    (result, { at, text, replaces = 0 }) => result.slice(0, at) + text + result.slice(at + replaces),
    code,
  );
}

/** The cell with its waits made interruptible, and the runner's loader in place of `import(…)` and `import.meta`. */
export function rewritten(cell: ParsedCell): ParsedCell {
  const edits = waitEdits(cell.program, "everywhere");
  const added = inOrder(edits).map(({ at, text }) => ({ ...getLineInfo(cell.code, at), length: text.length }));
  function replaceImport({ start }: Node): void {
    if (cell.code.startsWith("import", start)) edits.push({ at: start, text: HOOK, replaces: HOOK.length });
  }
  simple(cell.program, { ImportExpression: replaceImport, MetaProperty: replaceImport });
  const code = edited(cell.code, edits);
  const { placeOf } = cell;
  return {
    source: cell.source,
    code,
    program: parseJavaScript(code),
    placeOf({ line, column }) {
      for (const edit of added)
        if (edit.line === line && edit.column < column) column = Math.max(edit.column, column - edit.length);
      return placeOf({ line, column });
    },
  };
}
