import { FormulaError } from "./formula-error.ts";
import { labelOf } from "./label.ts";
import { type Binary, namesIn, type Syntax, withoutParentheses } from "./syntax.ts";
import { mergeTerms, type Term, termKey, type TermList, termList } from "./term-list.ts";

const MAX_TERMS = 10_000;
/** Counted in variables handled, so that a formula that multiplies out to few terms cannot run for long either. */
const MAX_WORK = 1_000_000;

const OPERATORS = ["+", "-", ":", "*", "/", "%in%", "^"];

export interface Expansion {
  readonly terms: readonly Term[];
  /** Undefined unless the formula asks for one, or for none. */
  readonly intercept?: boolean | undefined;
}

/**
 * Multiplies out the right side of a formula by the rules of Wilkinson and Rogers (1973), as Chambers and
 * Hastie (1992, chapter 2) extend them. `expandLeaf` gives the terms that a name or a call stands for,
 * or an operation that `isLeaf` picks.
 */
export function expandTerms(
  predictors: Syntax,
  formula: string,
  expandLeaf: (leaf: Syntax, subtracted: boolean) => Expansion,
  isLeaf?: (node: Binary) => boolean,
): Expansion {
  let intercept: boolean | undefined;
  let work = 0;

  function fail(problem: string, node: Syntax): never {
    throw new FormulaError(problem, formula, node.position);
  }

  function spend(amount: number, node: Syntax): void {
    work += amount;
    if (work > MAX_WORK) fail("The formula is too large to multiply out", node);
  }

  function append(list: TermList, terms: Iterable<Term>, node: Syntax): TermList {
    for (const term of terms) {
      spend(term.length, node);
      list.set(termKey(term), term);
      if (list.size > MAX_TERMS) fail(`The formula multiplies out to more than ${MAX_TERMS} terms`, node);
    }
    return list;
  }

  function interact(left: TermList, right: TermList, node: Syntax): TermList {
    const products: TermList = new Map();
    for (const a of left.values()) {
      for (const b of right.values()) append(products, [mergeTerms([a, b])], node);
    }
    return products;
  }

  function whole(list: TermList, node: Syntax): TermList {
    for (const term of list.values()) spend(term.length, node);
    return termList([mergeTerms([...list.values()])]);
  }

  function raise(base: TermList, node: Binary): TermList {
    const exponent = withoutParentheses(node.right);
    if (exponent.kind !== "number" || !Number.isInteger(exponent.value) || exponent.value < 1) {
      fail('"^" crosses terms, and needs a whole number from 1. For a power, write I(x^0.5)', node);
    }
    if (exponent.value > 1 && base.size === 1 && !mentionsDot(node.left)) {
      const [what, power] =
        soleVariable(base) === undefined ? ["term", "(a * b)^2"] : ["variable", labelOf(node, formula)];
      fail(`"^" crosses terms, so it does nothing to one ${what}. For a power, write I(${power})`, node);
    }
    let result = base;
    // No term can be made of more parts than there are.
    for (let i = 1; i < Math.min(exponent.value, base.size); i++) result = interact(base, result, node);
    return result;
  }

  /** Whether a product such as `x * z * x` ends in a factor that it already has. */
  function repeatsFactor({ left, operator, right }: Binary): boolean {
    if (left.kind !== "binary" || left.operator !== operator) return false;
    const label = labelOf(right, formula);
    for (; left.kind === "binary" && left.operator === operator; left = left.left) {
      spend(1, right);
      if (labelOf(left.right, formula) === label) return true;
    }
    return left.kind !== "binary" && labelOf(left, formula) === label;
  }

  function combine(left: TermList, node: Binary, subtracted: boolean): TermList {
    if (node.operator === "^") return raise(left, node);
    const right = expand(node.right, subtracted !== (node.operator === "-"));
    if (node.operator === "+") return append(left, right.values(), node);
    if (node.operator === "-") {
      for (const key of right.keys()) left.delete(key);
      return left;
    }
    if (left.size === 0 || right.size === 0) {
      fail(`"${node.operator}" needs a term on each side. For arithmetic, use I(), as in I(x - 1)`, node);
    }
    const isSelfProduct =
      ["*", ":"].includes(node.operator) &&
      soleVariable(right) !== undefined &&
      (soleVariable(left) === soleVariable(right) || repeatsFactor(node));
    if (isSelfProduct && !mentionsDot(node)) {
      const problem = `"${node.operator}" does nothing between a variable and itself`;
      fail(`${problem}. For a square, write I(${labelOf(node.right, formula)}^2)`, node);
    }
    switch (node.operator) {
      case ":":
        return interact(left, right, node);
      case "%in%":
        return interact(left, whole(right, node), node);
      case "/":
        return append(left, interact(whole(left, node), right, node).values(), node);
      default:
        return append(left, [...right.values(), ...interact(left, right, node).values()], node);
    }
  }

  function expandOperand(node: Syntax, subtracted: boolean): TermList {
    if (node.kind === "group") return expand(node.inner, subtracted);
    if (node.kind === "unary" && node.operator === "+") return expand(node.operand, subtracted);
    if (node.kind === "unary" && node.operator === "-") {
      expand(node.operand, !subtracted);
      return new Map();
    }
    if (node.kind === "number") {
      if (node.value !== 0 && node.value !== 1) {
        fail("Only 0 and 1 can stand as terms. For arithmetic, use I(), as in I(2 * x)", node);
      }
      intercept = (node.value === 1) !== subtracted;
      return new Map();
    }
    if (node.kind === "text") fail("Text cannot stand as a term. Put a column's name in backticks", node);
    const leaf = expandLeaf(node, subtracted);
    if (leaf.intercept !== undefined) intercept = leaf.intercept !== subtracted;
    return append(new Map(), leaf.terms, node);
  }

  /** Walks down the left side in a loop, since a sum of thousands of terms is a tree as deep. */
  function expand(node: Syntax, subtracted: boolean): TermList {
    const pending: Binary[] = [];
    while (node.kind === "binary" && OPERATORS.includes(node.operator) && !isLeaf?.(node)) {
      pending.push(node);
      node = node.left;
    }
    return pending.reduceRight((left, next) => combine(left, next, subtracted), expandOperand(node, subtracted));
  }

  const terms = [...expand(predictors, false).values()].sort((a, b) => a.length - b.length);
  return { terms, intercept };
}

function soleVariable(list: TermList): number | undefined {
  const [first] = list.values();
  return list.size === 1 && first!.length === 1 ? first![0] : undefined;
}

/** `.^2` asks for every pair, and is right even of a frame that has one predictor. */
function mentionsDot(node: Syntax): boolean {
  return namesIn(node).includes(".");
}
