import { formatNumber } from "@ogive/numeric/internal";
import { FormulaError } from "./formula-error.ts";
import type { Syntax } from "./syntax.ts";

/** Every variable is labelled first, so this bounds the recursion of whatever walks it afterwards. */
const MAX_DEPTH = 500;

const UNSPACED = ["^", "/", ":", "%%", "%/%"];
const PLAIN_NAME = /^(?:\p{L}|\.(?!\d))[\p{L}\p{M}\p{N}._]*$/u;
const RESERVED = /^(?:if|else|repeat|while|function|for|in|next|break|NULL)$/;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };

/** The name that R gives to a variable, whatever spacing it was written with: `I(2*x)` is `I(2 * x)`. */
export function labelOf(variable: Syntax, formula: string): string {
  return written(variable, formula, numberLabel);
}

/** The label, but with every digit of its numbers, so that it reads back as the same variable. */
export function sourceOf(variable: Syntax, formula: string): string {
  return written(variable, formula, (value) =>
    Number(numberLabel(value)) === value || !Number.isFinite(value) ? numberLabel(value) : String(value),
  );
}

function written(variable: Syntax, formula: string, writeNumber: (value: number) => string): string {
  const write = (node: Syntax, depth: number): string => {
    if (depth > MAX_DEPTH) {
      throw new FormulaError(`A calculation may chain at most ${MAX_DEPTH} operations`, formula, node.position);
    }
    const inner = (child: Syntax) => write(child, depth + 1);
    switch (node.kind) {
      case "name":
        return nameLabel(node.name);
      case "number":
        return writeNumber(node.value);
      case "text":
        return quoted(node.value, '"');
      case "group":
        return `(${inner(node.inner)})`;
      case "unary":
        return node.operator + inner(node.operand);
      case "binary": {
        const space = UNSPACED.includes(node.operator) ? "" : " ";
        return inner(node.left) + space + node.operator + space + inner(node.right);
      }
      case "call": {
        const args = node.args.map(({ name, value }) => (name ? `${nameLabel(name)} = ` : "") + inner(value));
        return `${nameLabel(node.name)}(${args.join(", ")})`;
      }
    }
  };
  return write(variable, 0);
}

/** A column's name as it is written in a formula, in backticks where it needs them. */
export function nameLabel(name: string): string {
  return PLAIN_NAME.test(name) && !RESERVED.test(name) ? name : quoted(name, "`");
}

/** A double as R names it: to 15 digits, and even a whole number in scientific notation where that is shorter. */
export function numberLabel(value: number): string {
  const text = formatNumber(value, 15);
  const scientific = value.toExponential().replace(/(?<=e[+-])\d$/, "0$&");
  return Number.isInteger(value) && scientific.length < text.length ? scientific : text;
}

function quoted(text: string, quote: string): string {
  const escaped = text.replace(/[\n\r\t\\]/g, (character) => ESCAPES[character]!).replaceAll(quote, `\\${quote}`);
  return quote + escaped + quote;
}
