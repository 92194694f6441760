import { type Expansion, expandTerms } from "./expand.ts";
import { FormulaError } from "./formula-error.ts";
import { sourceOf } from "./label.ts";
import { INFIX_POWER, parseFormula, PREFIX_POWER, type Sides } from "./parse.ts";
import { isDot, type Binary, type Syntax } from "./syntax.ts";
import { otherColumns } from "./terms.ts";

/** The two texts, for errors, and the columns that a `.` in the old one stands for. */
interface Update {
  readonly old: string;
  readonly change: string;
  readonly others: readonly string[] | undefined;
}

/**
 * R's `update.formula`: `change`, with each `.` standing for that side of `old`, multiplied out. A part after a bar
 * changes its like in `old`, and the parts that are not mentioned stay. Unlike in R, subtracting an offset removes it.
 * `columns` are needed if `old` has a `.` of its own.
 */
export function updateFormula(old: string, change: string, columns?: readonly string[]): string {
  const [before, ...oldParts] = parseFormula(old);
  const [after, ...newParts] = parseFormula(change);
  const update = { old, change, others: columns && otherColumns([before, ...oldParts], columns) };

  const left = after.left ? substitute(after.left, before.left, change) : before.left;
  const response = left ? `${sourceOf(left, change)} ` : "";
  const laterParts = [false, true].flatMap((twoSided) => {
    const isAlike = (part: Sides) => (part.left !== undefined) === twoSided;
    return updateParts(oldParts.filter(isAlike), newParts.filter(isAlike), update);
  });
  return [`${response}~ ${updateTerms(before.right, after.right, update) ?? "1"}`, ...laterParts].join(" | ");
}

/** The same for a formula that is one calculation, so that nothing is multiplied out. */
export function replaceDots(old: string, change: string): string {
  const [[before], [after, later]] = [parseFormula(old), parseFormula(change)];
  if (later) throw new FormulaError('This model takes no part after "|"', change, later.position);
  const left = after.left ? substitute(after.left, before.left, change) : before.left!;
  return `${sourceOf(left, change)} ~ ${sourceOf(substitute(after.right, before.right, change), change)}`;
}

/** A part that is left with no terms is dropped. */
function updateParts(before: readonly Sides[], after: readonly Sides[], update: Update): string[] {
  return (after.length > before.length ? after : before).flatMap((part, i) => {
    const dot: Syntax = { kind: "name", name: ".", position: 0 };
    const isLeaf = part.left ? undefined : isCombination;
    const sides = (part.left ? (["left", "right"] as const) : (["right"] as const)).map((side) =>
      updateTerms(before[i]?.[side], after[i]?.[side] ?? dot, update, isLeaf),
    );
    return sides.some((side) => side === undefined || side === "1 - 1") ? [] : [sides.join(" ~ ")];
  });
}

/** Among fixed effects, `a^b` is one term. */
function isCombination({ operator }: Binary): boolean {
  return operator === "^";
}

/** The new terms written out, or `undefined` if there is nothing but an intercept. */
function updateTerms(
  before: Syntax | undefined,
  after: Syntax,
  { old, change, others }: Update,
  isLeaf?: (node: Binary) => boolean,
): string | undefined {
  const numbers = new Map<string, number>();
  const offsets = new Set<string>();

  function variable(leaf: Syntax, subtracted: boolean, formula: string): Expansion {
    const source = sourceOf(leaf, formula);
    if (leaf.kind === "call" && leaf.name === "offset") {
      offsets[subtracted ? "delete" : "add"](source);
      return { terms: [] };
    }
    const text = (leaf.kind === "binary" && !isLeaf?.(leaf)) || leaf.kind === "unary" ? `(${source})` : source;
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    return { terms: [[numbers.get(text)!]] };
  }

  function oldLeaf(leaf: Syntax, subtracted: boolean): Expansion {
    if (!isDot(leaf)) return variable(leaf, subtracted, old);
    const { position } = leaf;
    if (!others) throw new FormulaError('The columns that "." stands for are not known', old, position);
    return { terms: others.flatMap((name) => variable({ kind: "name", name, position }, subtracted, old).terms) };
  }

  const { terms, intercept = true } = expandTerms(
    after,
    change,
    (leaf, subtracted) => {
      if (!isDot(leaf)) return variable(substitute(leaf, before, change), subtracted, change);
      return before
        ? expandTerms(before, old, (each, minus) => oldLeaf(each, minus !== subtracted), isLeaf)
        : { terms: [] };
    },
    isLeaf,
  );
  const texts = [...numbers.keys()];
  const sum = [...terms.map((term) => term.map((i) => texts[i]).join(":")), ...offsets].join(" + ");
  return intercept ? sum || undefined : `${sum || "1"} - 1`;
}

/** Puts `meaning` in place of each `.`, in parentheses where it binds no more tightly than `floor`. */
function substitute(node: Syntax, meaning: Syntax | undefined, formula: string, floor = 0): Syntax {
  const inside = (child: Syntax, power = 0) => substitute(child, meaning, formula, power);
  switch (node.kind) {
    case "group":
      return { ...node, inner: inside(node.inner) };
    case "call":
      return { ...node, args: node.args.map(({ name, value }) => ({ name, value: inside(value) })) };
    case "unary":
      return { ...node, operand: inside(node.operand, powerOf(node)) };
    case "binary": {
      const chains = ["+", "-", "*", "/"].includes(node.operator);
      const left = inside(node.left, powerOf(node) - Number(chains));
      return { ...node, left, right: inside(node.right, powerOf(node)) };
    }
    default:
      if (!isDot(node)) return node;
      if (!meaning) throw new FormulaError('The old formula has nothing for "." to stand for', formula, node.position);
      return powerOf(meaning) > floor ? meaning : { kind: "group", inner: meaning, position: node.position };
  }
}

function powerOf(node: Syntax): number {
  if (node.kind === "binary") return INFIX_POWER[node.operator]!;
  return node.kind === "unary" ? PREFIX_POWER[node.operator]! : Infinity;
}
