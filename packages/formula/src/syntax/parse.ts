import { FormulaError } from "./formula-error.ts";
import type { Argument, Syntax } from "./syntax.ts";
import { type Token, tokenize } from "./tokenize.ts";

const MAX_NESTING = 100;
const MAX_LENGTH = 200_000;

// The R Language Definition, section 10.4.2. A greater power binds more tightly.
const BAR = 1;
const COMPARISON = 4;
// prettier-ignore
export const INFIX_POWER: Readonly<Record<string, number>> = {
  "|": BAR, "||": BAR,
  "&": 2,
  "<": COMPARISON, ">": COMPARISON, "<=": COMPARISON, ">=": COMPARISON, "==": COMPARISON, "!=": COMPARISON,
  "+": 5, "-": 5,
  "*": 6, "/": 6,
  "%in%": 7, "%%": 7, "%/%": 7,
  ":": 8,
  "^": 10,
};
export const PREFIX_POWER: Readonly<Record<string, number>> = { "!": 3, "+": 9, "-": 9 };

/** `left ~ right`, or a right side alone. */
export interface Sides {
  readonly left: Syntax | undefined;
  readonly right: Syntax;
  /** Where it starts: at 0, or at the bar before it. */
  readonly position: number;
}

/** The model itself, and then whatever follows each bar, as in `y ~ x | firm + year | price ~ cost`. */
export type Parts = readonly [Sides, ...Sides[]];

/** Reads a formula into syntax trees, by precedence climbing. Nothing is evaluated. */
export function parseFormula(formula: string): Parts {
  if (typeof formula !== "string") throw new TypeError('formula must be a string such as "y ~ x".');
  if (formula.length > MAX_LENGTH) {
    throw new FormulaError(`A formula may have at most ${MAX_LENGTH} characters`, formula, MAX_LENGTH);
  }
  return new Parser(formula).formula();
}

class Parser {
  readonly #text: string;
  readonly #tokens: Token[];
  #next = 0;
  #nesting = 0;

  constructor(text: string) {
    this.#text = text;
    this.#tokens = tokenize(text);
  }

  formula(): Parts {
    const left = this.#at("~") ? undefined : this.#expression(0);
    if (!this.#take("~")) this.#unexpected('"~", as in "y ~ x"');
    const parts: [Sides, ...Sides[]] = [{ left, right: this.#expression(BAR), position: 0 }];
    while (this.#at("|")) parts.push(this.#laterPart());
    if (this.#at("||"))
      this.#fail('"||" belongs in a random effect, in parentheses. For a logical "or", write I(a | b)');
    if (this.#peek().kind !== "end") this.#unexpected('an operator such as "+"');
    return parts;
  }

  #laterPart(): Sides {
    const { position } = this.#tokens[this.#next++]!;
    const first = this.#expression(BAR);
    return this.#take("~")
      ? { left: first, right: this.#expression(BAR), position }
      : { left: undefined, right: first, position };
  }

  /** Takes operators for as long as they bind more tightly than `floor`. */
  #expression(floor: number): Syntax {
    if (++this.#nesting > MAX_NESTING) this.#fail(`The formula is nested more than ${MAX_NESTING} deep`);
    let left = this.#operand();
    for (let previous = 0; ;) {
      const { kind, value: operator, position } = this.#peek();
      const power = kind === "symbol" ? (INFIX_POWER[operator] ?? 0) : 0;
      if (power <= floor) break;
      if (power === COMPARISON && previous === COMPARISON) this.#fail('Join two comparisons with "&"');
      this.#next++;
      const right = this.#expression(operator === "^" ? power - 1 : power);
      left = { kind: "binary", operator, left, right, position };
      previous = power;
    }
    this.#nesting--;
    return left;
  }

  #operand(): Syntax {
    const { kind, value, position } = this.#peek();
    if (kind === "end" || (kind === "symbol" && value !== "(" && !PREFIX_POWER[value])) {
      this.#unexpected("a name or a number");
    }
    this.#next++;
    if (kind === "number") return { kind, value: parseFloat(value), position };
    if (kind === "text") return { kind, value, position };
    if (kind === "name") {
      return this.#take("(")
        ? { kind: "call", name: value, args: this.#arguments(), position }
        : { kind, name: value, position };
    }
    if (value !== "(") {
      return { kind: "unary", operator: value, operand: this.#expression(PREFIX_POWER[value]!), position };
    }
    const inner = this.#expression(0);
    if (!this.#take(")")) this.#unexpected('")"');
    return { kind: "group", inner, position };
  }

  #arguments(): Argument[] {
    const args: Argument[] = [];
    if (this.#take(")")) return args;
    do {
      const name = this.#peek().kind === "name" && this.#at("=", 1) ? this.#peek().value : undefined;
      if (name !== undefined) this.#next += 2;
      args.push({ name, value: this.#expression(0) });
    } while (this.#take(","));
    if (!this.#take(")")) this.#unexpected('"," or ")"');
    return args;
  }

  #peek(ahead = 0): Token {
    return this.#tokens[this.#next + ahead]!;
  }

  #at(symbol: string, ahead = 0): boolean {
    const { kind, value } = this.#peek(ahead);
    return kind === "symbol" && value === symbol;
  }

  #take(symbol: string): boolean {
    const found = this.#at(symbol);
    if (found) this.#next++;
    return found;
  }

  #unexpected(expected: string): never {
    const { kind, value } = this.#peek();
    const found = kind === "end" ? "the formula ends" : `found ${JSON.stringify(value.slice(0, 40))}`;
    const hint = kind === "name" ? ". Put a name that holds spaces in backticks" : "";
    this.#fail(`Expected ${expected}, but ${found}${hint}`);
  }

  #fail(problem: string): never {
    throw new FormulaError(problem, this.#text, this.#peek().position);
  }
}
