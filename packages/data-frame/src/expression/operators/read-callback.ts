import { Tokens } from "./tokens.ts";
import { DECLARATION, destructured, variablesOf, type Variables } from "./variables.ts";

/** What the text of a verb's callback shows about its use of JavaScript's operators. */
export interface Reading {
  /** An operator or keyword that is applied to what can only be an expression. */
  misused?: string | undefined;
  /** A `||` or `??` whose left side may be an expression. */
  suspect?: string | undefined;
  /** Whether it calls or tests anything that the text does not explain. */
  opaque: boolean;
}

/**
 * What a piece of source stands for: the callback's columns; surely an expression; perhaps one; or a value that may
 * rightly be tested, being from outside the callback or from a look-up that can fail.
 */
type Kind = "columns" | "expression" | "perhaps" | "other";

const EQUALITY = "=== !== == !=";
const LOOK_UPS = "get find findLast at pop shift";
const KEYWORDS = "return if else while for switch typeof function case of in new throw void";

class Reader {
  readonly reading: Reading = { opaque: false };
  readonly #tokens: Tokens;
  readonly #variables: Variables;
  readonly #kinds = new Map<string, Kind>();
  readonly #columnsName: string;

  constructor(source: string) {
    const tokens = (this.#tokens = new Tokens(source));
    this.#variables = variablesOf(tokens);
    for (const name of this.#variables.parameters) this.#kinds.set(name, "perhaps");
    let first = 0;
    if (!tokens.is(1, "=>")) while (first < tokens.length && !tokens.is(first++, "("));
    this.#columnsName = tokens.text(first);
    if (tokens.is(first, "{")) for (const name of destructured(tokens, first)) this.#learn(name, "expression");
    else this.#learn(this.#columnsName, "columns");
    for (let at = first; at < tokens.length; at++) this.#visit(at);
  }

  #learn(name: string, kind: Kind): void {
    if (this.#variables.timesSet.get(name) === 1) this.#kinds.set(name, kind);
  }

  /** Whether a chain of properties and calls begins here. */
  #beginsOperand(at: number): boolean {
    const tokens = this.#tokens;
    const isVariable = (at: number) => tokens.isName(at) && !tokens.is(at, KEYWORDS);
    const continuesOne = isVariable(at - 1) || tokens.is(at - 1, ") ] ?.") || tokens.is(at - 2, ". ?.");
    return isVariable(at) || (tokens.is(at, "( [") && !continuesOne && !tokens.is(at - 1, "if while for switch"));
  }

  /** The kind of the chain that begins at `start`, and the position after it. */
  #operand(start: number): [Kind, number] {
    const tokens = this.#tokens;
    let kind = this.#kinds.get(tokens.text(start)) ?? "other";
    let at = tokens.after(start);
    if (tokens.is(start, "(") && this.#beginsOperand(start + 1)) {
      const [inner, end] = this.#operand(start + 1);
      if (end === at - 1) kind = inner;
    }
    let isOptional = false;
    for (; tokens.is(at, ". ?. ( ["); at = tokens.after(at)) {
      const step = tokens.text(at);
      const isFirst = at === start + 1;
      if (step.endsWith(".") && !tokens.is(at + 1, "( [")) at++;
      if (kind === "columns") kind = "expression";
      else if (kind === "expression" && step.endsWith(".") && tokens.is(at + 1, "(")) at++;
      else {
        isOptional ||= step === "?.";
        this.reading.opaque ||= step === "(";
        const mayBeColumn = isFirst && tokens.text(start) === this.#columnsName;
        const mayBeBuilt = step === "(" && !tokens.is(at - 1, LOOK_UPS);
        kind = !isOptional && (mayBeColumn || mayBeBuilt) ? "perhaps" : "other";
      }
    }
    return [kind, at];
  }

  #visit(start: number): void {
    const tokens = this.#tokens;
    if (tokens.is(start, "{") && tokens.is(tokens.after(start), "=")) {
      if (this.#operand(tokens.after(start) + 1)[0] === "columns")
        for (const name of destructured(tokens, start)) this.#learn(name, "expression");
    }
    if (!this.#beginsOperand(start)) return;
    const [kind, end] = this.#operand(start);
    const isDeclared = tokens.is(start - 1, "=") && tokens.is(start - 3, `${DECLARATION} ,`);
    if (isDeclared && (tokens.is(end, "; , }") || tokens.isName(end))) this.#learn(tokens.text(start - 2), kind);
    const operator = this.#operatorOn(start, end);
    if (!operator) return;
    if (kind === "expression") this.reading.misused ??= operator;
    this.reading.opaque ||= kind !== "other" || this.#variables.timesSet.has(tokens.text(start));
    // With another expression on its right, ?? is the usual way to give a default.
    if (kind === "perhaps" && (operator === "||" || (operator === "??" && tokens.isLiteral(end + 1))))
      this.reading.suspect ??= operator;
  }

  /** The operator or keyword that tests the operand from `start` to `end`, if any does. */
  #operatorOn(start: number, end: number): string | undefined {
    const tokens = this.#tokens;
    // In `flag && a || b`, what `||` tests may be the flag.
    if (tokens.is(start - 1, "typeof") || (tokens.is(start - 1, "&&") && tokens.is(end, "||"))) return undefined;
    if (tokens.is(start - 1, `! ${EQUALITY}`)) return tokens.text(start - 1);
    if (tokens.is(end, `|| ?? && ? ${EQUALITY}`)) return tokens.text(end);
    const isTested = tokens.is(start - 2, "if while switch") && tokens.after(start - 1) === end + 1;
    return isTested ? tokens.text(start - 2) : undefined;
  }
}

export function readCallback(source: string): Reading {
  return source.includes("[native code]") ? { opaque: true } : new Reader(source).reading;
}
