import { didYouMean, listOfNames, quoted } from "@ogive/numeric/internal";
import type { Estimation, Parameter } from "../contract/estimation.ts";
import { parameterNames } from "../inference/terms.ts";
import { applyFunction, applyOperator, type Calculated, FUNCTIONS } from "./calculate.ts";
import { findName } from "./names.ts";

const MAX_NESTING = 100;
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;
const CALL = /^(\w+)\s*\(/;
const WORD = /^(?:`[^`]*`|[^\s+\-*/^=)]+)/;

/**
 * Works out arithmetic on the names of parameters as it reads it, by recursive descent. A formula's parser cannot,
 * since a name such as `poly(x, 2)1` or `cityNew York` is known only from the list of them.
 */
export class ExpressionReader {
  readonly #text: string;
  readonly #parameters: readonly Parameter[];
  readonly #names: readonly string[];
  readonly #values: Float64Array;
  #rest: string;
  #nesting = 0;

  /** `values` are those that the parameters take. */
  constructor(text: string, estimation: Estimation, values: Float64Array) {
    this.#text = text;
    this.#parameters = estimation.parameters;
    this.#names = parameterNames(estimation);
    this.#values = values;
    this.#rest = text.trim();
  }

  expression(): Calculated {
    return this.#finished(this.#sum());
  }

  /** The left side less the right, which is 0 if there is none. */
  equation(): Calculated {
    const left = this.#sum();
    return this.#finished(this.#take("==", "=") ? applyOperator("-", left, this.#sum()) : left);
  }

  #finished(result: Calculated): Calculated {
    if (this.#rest) this.#expected('an operator such as "+" or "*"');
    return result;
  }

  #sum(): Calculated {
    let total = this.#product();
    for (let operator; (operator = this.#take("+", "-"));) total = applyOperator(operator, total, this.#product());
    return total;
  }

  #product(): Calculated {
    let total = this.#signed();
    for (let operator; (operator = this.#take("*", "/"));) total = applyOperator(operator, total, this.#signed());
    return total;
  }

  #signed(): Calculated {
    if (++this.#nesting > MAX_NESTING) this.#fail(`It is nested more than ${MAX_NESTING} deep.`);
    const sign = this.#take("+", "-");
    const result = sign ? applyOperator(sign, this.#constant(0), this.#signed()) : this.#power();
    this.#nesting--;
    return result;
  }

  #power(): Calculated {
    const base = this.#operand();
    return this.#take("^", "**") ? applyOperator("^", base, this.#signed()) : base;
  }

  #operand(): Calculated {
    const named = findName(this.#rest, this.#names);
    if (named) {
      this.#skip(named.length);
      return this.#parameter(named.matches);
    }
    const [number] = NUMBER.exec(this.#rest) ?? [];
    if (number) {
      this.#skip(number.length);
      return this.#constant(Number(number));
    }
    const [opening, name = ""] = CALL.exec(this.#rest) ?? [];
    if (opening && Object.hasOwn(FUNCTIONS, name)) {
      this.#skip(opening.length);
      return applyFunction(name, this.#closed());
    }
    return this.#take("(") ? this.#closed() : this.#unknown();
  }

  #closed(): Calculated {
    const inner = this.#sum();
    return this.#take(")") ? inner : this.#expected('")"');
  }

  #constant(value: number): Calculated {
    return { value, gradient: new Float64Array(this.#values.length), degree: 0 };
  }

  #parameter([index, other]: readonly number[]): Calculated {
    const parameter = this.#parameters[index!]!;
    const name = quoted(this.#names[index!]!);
    if (other !== undefined) this.#fail(`Two coefficients are called ${name}. Rename a column.`);
    if (parameter.aliased) this.#fail(`${name} is aliased: earlier terms already explain it, so it has no estimate.`);
    return { value: this.#values[index!]!, gradient: this.#values.map((_, j) => Number(j === index)), degree: 1 };
  }

  #unknown(): never {
    const word = WORD.exec(this.#rest)?.[0].replaceAll("`", "") ?? this.#expected("a coefficient or a number");
    const ofTerm = this.#names.filter((_, j) => this.#parameters[j]!.term === word);
    const names = ofTerm.length > 0 ? ofTerm : this.#names;
    const list = listOfNames(names);
    if (ofTerm.length > 0) this.#fail(`${quoted(word)} is a term. Name its coefficients, which are ${list}.`);
    const functions = CALL.test(this.#rest) ? ` The functions are ${Object.keys(FUNCTIONS).join(", ")}.` : "";
    this.#fail(
      `There is no coefficient ${quoted(word)}.${didYouMean(word, names) || ` The fit has ${list}.`}${functions}`,
    );
  }

  #take(...symbols: string[]): string | undefined {
    const symbol = symbols.find((each) => this.#rest.startsWith(each));
    if (symbol) this.#skip(symbol.length);
    return symbol;
  }

  #skip(length: number): void {
    this.#rest = this.#rest.slice(length).trimStart();
  }

  #expected(what: string): never {
    this.#fail(`Expected ${what}, but ${this.#rest ? `found ${quoted(this.#rest)}` : "it ends"}.`);
  }

  #fail(problem: string): never {
    throw new RangeError(`Cannot use ${quoted(this.#text)}. ${problem}`);
  }
}
