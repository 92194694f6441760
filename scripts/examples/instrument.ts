import ts from "typescript";

const parse = (code: string): ts.SourceFile => ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);

/** A `// => value` or `// throws: text` comment, on the statement's line or the next, with any lines that continue it. */
const CLAIM = /^[ \t]*\n?[ \t]*\/\/ (=>|throws:)([^\n]*(?:\n[ \t]*\/\/(?: {2,}| [\]}])[^\n]*)*)/;

interface Edit {
  start: number;
  end: number;
  text: string;
}

function apply(code: string, edits: Edit[]): string {
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
}

function visit(node: ts.Node, see: (node: ts.Node) => boolean): void {
  if (!see(node)) node.forEachChild((child) => visit(child, see));
}

/** A literal with each number replaced by its spelling, which says how many digits it claims. */
function keepingDigits(literal: string): string {
  const code = `(${literal.replace(/\n[ \t]*\/\//g, " ")})`;
  const edits: Edit[] = [];
  visit(parse(code), (node) => {
    const isNumber = ts.isNumericLiteral(ts.isPrefixUnaryExpression(node) ? node.operand : node);
    const isKey = node.parent !== undefined && ts.isPropertyAssignment(node.parent) && node.parent.name === node;
    if (isNumber && !isKey)
      edits.push({ start: node.getStart(), end: node.end, text: `$example.shown("${node.getText()}")` });
    return isNumber;
  });
  return apply(code, edits);
}

/** Turns the claims in comments into checks, leaving every statement on its line. */
export function instrument(code: string): string {
  const file = parse(code);
  const edits: Edit[] = [];
  visit(file, (node) => {
    const claim =
      ts.isExpressionStatement(node) || ts.isVariableStatement(node) ? CLAIM.exec(code.slice(node.end)) : null;
    if (claim === null) return false;
    const line = file.getLineAndCharacterOfPosition(node.end).line + 1;
    const [statement, expected] = [node.getText(), claim[2]!.trim()];
    const text =
      claim[1] === "throws:"
        ? `await $example.throws(${line}, async () => { ${statement} }, ${JSON.stringify(expected)});`
        : ts.isVariableStatement(node)
          ? `${statement} $example.equal(${line}, ${node.declarationList.declarations[0]!.name.getText()}, ${keepingDigits(expected)});`
          : `$example.equal(${line}, (${statement.replace(/;$/, "")}), ${keepingDigits(expected)});`;
    edits.push({ start: node.getStart(), end: node.end, text });
    return true;
  });
  const claims = code.match(/\/\/ (=>|throws:)/g)?.length ?? 0;
  if (claims !== edits.length) throw new Error("A // => or // throws: comment does not follow a statement.");
  return apply(code, edits);
}
