import { Tokens } from "./tokens.ts";
import { DECLARATION, destructured, variablesOf, type Variables } from "./variables.ts";

/** What the text of a verb's callback shows about its use of JavaScript's operators. */
export interface Reading {
  /** An operator or keyword that is applied to what can only be an expression. */
  misused?: string | undefined;
  /** A `||` or `??` whose left side may be an expression. */
  suspect?: string | undefined;
  /** A function that is given an expression in place of a value, or a statement that drops one. Wrong if one is unused. */
  wasted?: string | undefined;
  /** The values that `===` compares with what may be an expression. */
  compared: Set<unknown>;
  /** Whether it calls or tests anything that the text does not explain. */
  opaque: boolean;
}

/**
 * What a piece of source stands for: the callback's columns; one of them, found by a name in brackets; surely an
 * expression; perhaps one; or a value that may rightly be tested, being from outside the callback or from a look-up
 * that can fail.
 */
type Kind = "columns" | "named" | "expression" | "perhaps" | "other";

const isSure = (kind: Kind) => kind === "named" || kind === "expression";

const EQUALITY = "=== !== == !=";
const LOOK_UPS = "get find findLast at pop shift";
const CONVERSIONS = "Number String Boolean BigInt parseInt parseFloat Math";
const VALUE_TESTS = "includes indexOf has get isNaN isFinite isInteger";
const KEYWORDS = "return if else while for switch typeof function case of in new throw void const let var";

class Reader {
  readonly reading: Reading = { compared: new Set(), opaque: false };
  readonly #tokens: Tokens;
  readonly #variables: Variables;
  readonly #kinds = new Map<string, Kind>();
  readonly #columnsName: string;

  constructor(source: string, frames: number) {
    const tokens = (this.#tokens = new Tokens(source));
    this.#variables = variablesOf(tokens);
    for (const name of this.#variables.parameters) this.#kinds.set(name, "perhaps");
    let first = 0;
    if (!tokens.is(1, "=>")) while (first < tokens.length && !tokens.is(first++, "("));
    this.#columnsName = tokens.text(first);
    for (let at = first; frames-- > 0 && (at === first || tokens.is(at - 1, ",")); at = tokens.after(at) + 1) {
      if (tokens.is(at, "{")) for (const name of destructured(tokens, at)) this.#learn(name, "expression");
      else this.#learn(tokens.text(at), "columns");
    }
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
      if (kind === "columns") kind = step === "[" ? "named" : "expression";
      else if (isSure(kind) && step.endsWith(".") && tokens.is(at + 1, "(")) [kind, at] = ["expression", at + 1];
      else {
        if (isSure(kind) && tokens.is(at, "length")) this.reading.misused ??= "length";
        isOptional ||= step === "?.";
        this.reading.opaque ||= step === "(";
        const mayBeColumn = isFirst && tokens.text(start) === this.#columnsName;
        const mayBeBuilt = step === "(" && !tokens.is(at - 1, LOOK_UPS) && this.#mayBuild(start, at);
        kind = !isOptional && (mayBeColumn || mayBeBuilt) ? "perhaps" : "other";
      }
    }
    return [kind, at];
  }

  /** Whether a chain may give an expression by the call at `call`: it is given something of the callback's, or is `count()`. */
  #mayBuild(start: number, call: number): boolean {
    const tokens = this.#tokens;
    if (tokens.is(start, CONVERSIONS)) return false;
    for (let at = start; at < tokens.after(call); at++) {
      if (tokens.isName(at) && this.#variables.timesSet.has(tokens.text(at))) return true;
      if (tokens.is(at, "(") && tokens.is(at + 1, ")")) return true;
    }
    return false;
  }

  /** The kind of a variable whose first value begins at `start`, if the text shows it. */
  #initialKind(start: number): Kind | undefined {
    const tokens = this.#tokens;
    const ends = (at: number) => tokens.is(at, "; , }") || tokens.isName(at) || at >= tokens.length;
    // Only `a = a || b` and its kin can give such a variable a value.
    if (
      tokens.is(start, "false null undefined")
        ? ends(start + 1)
        : tokens.is(start, "! void") && tokens.is(start + 1, "0 1")
    )
      return "perhaps";
    if (this.#beginsOperand(start)) {
      const [kind, end] = this.#operand(start);
      if (ends(end)) return kind;
    }
    let choice = start;
    while (choice < tokens.length && !tokens.is(choice, "? ; , } => return const let var"))
      choice = tokens.after(choice);
    if (!tokens.is(choice, "?")) return undefined;
    const [yes, colon] = this.#operand(choice + 1);
    const [no, end] = this.#operand(colon + 1);
    return isSure(yes) && tokens.is(colon, ":") && isSure(no) && ends(end) ? "expression" : undefined;
  }

  #visit(start: number): void {
    const tokens = this.#tokens;
    if (tokens.is(start, "{") && tokens.is(tokens.after(start), "=")) {
      if (this.#operand(tokens.after(start) + 1)[0] === "columns")
        for (const name of destructured(tokens, start)) this.#learn(name, "expression");
    }
    if (!this.#beginsOperand(start)) return;
    if (tokens.is(start - 1, `${DECLARATION} ,`) && tokens.is(start + 1, "="))
      this.#learn(tokens.text(start), this.#initialKind(start + 2) ?? this.#kinds.get(tokens.text(start)) ?? "other");
    else if (tokens.is(start - 1, DECLARATION) && tokens.is(start + 1, ";")) this.#learn(tokens.text(start), "perhaps");
    const [kind, end] = this.#operand(start);
    this.reading.wasted ??= this.#wasteOf(kind, start, end);
    const operator = this.#operatorOn(start, end);
    if (!operator || (kind === "named" && this.#isGuard(start, end))) return;
    if (isSure(kind)) this.reading.misused ??= operator;
    this.reading.opaque ||= kind !== "other" || this.#variables.timesSet.has(tokens.text(start));
    if (kind !== "perhaps") return;
    // With another expression on its right, ?? is the usual way to give a default.
    if (operator === "||" || (operator === "??" && tokens.isLiteral(end + 1))) this.reading.suspect ??= operator;
    const value = tokens.value(tokens.is(end, EQUALITY) ? end + 1 : start - 2);
    if (operator.includes("=") && value !== undefined) this.reading.compared.add(value);
  }

  /** Whether this is `if (!column) throw`, which TypeScript asks for where a name may be no column's. */
  #isGuard(start: number, end: number): boolean {
    const tokens = this.#tokens;
    const throws = tokens.is(tokens.is(end + 1, "{") ? end + 2 : end + 1, "throw");
    return tokens.is(start - 3, "if") && tokens.is(start - 1, "!") && tokens.is(end, ")") && throws;
  }

  /** The test of a single value that is given this expression, or ";" if a statement makes it and drops it. */
  #wasteOf(kind: Kind, start: number, end: number): string | undefined {
    const tokens = this.#tokens;
    if (isSure(kind) && tokens.is(end, ")")) {
      const isArgument = tokens.is(start - 3, ".") && tokens.is(start - 2, VALUE_TESTS) && tokens.is(start - 1, "(");
      // A variable's expression may be the key of a Map, but `c.x` is a new object each time.
      if (isArgument && (end > start + 1 || tokens.is(start - 4, "Number"))) return tokens.text(start - 2);
      const caller = tokens.before(end);
      if (tokens.is(start - 1, "=>") && tokens.is(caller, "some every") && kind !== "named") return tokens.text(caller);
    }
    const method = tokens.before(end - 1);
    const callsMethod = tokens.is(end - 1, ")") && tokens.is(method - 1, ".");
    const followsHeader = tokens.is(start - 1, ")") && tokens.is(tokens.before(start - 1), "if for while");
    const begins = followsHeader || tokens.is(start - 1, "; { } else");
    const isStatement = begins && (tokens.is(end, "; }") || tokens.isName(end));
    return isStatement && callsMethod && (isSure(kind) || tokens.is(method, "and or")) ? ";" : undefined;
  }

  /** The operator or keyword that tests the operand from `start` to `end`, if any does. */
  #operatorOn(start: number, end: number): string | undefined {
    const tokens = this.#tokens;
    // In `flag && a || b`, what `||` tests may be the flag.
    if (tokens.is(start - 1, "typeof") || (tokens.is(start - 1, "&&") && tokens.is(end, "||"))) return undefined;
    if (tokens.is(start - 1, `! ${EQUALITY}`)) return tokens.text(start - 1);
    if (tokens.is(end, "||= &&=")) return tokens.text(end).slice(0, 2);
    // For an old target, a compiler writes `a ?? b` as `(t = a) != null ? t : b`.
    const isHeld = tokens.is(start - 1, "=") && tokens.after(start - 3) === end + 1;
    if (isHeld && tokens.is(end + 1, "!= !==") && tokens.is(end + 2, "null")) return "??";
    if (tokens.is(end, `|| ?? && ? ${EQUALITY}`)) return tokens.text(end);
    const isTested = tokens.is(start - 2, "if while switch") && tokens.after(start - 1) === end + 1;
    return isTested ? tokens.text(start - 2) : undefined;
  }
}

/** The callback's first `frames` parameters each hold a frame's columns. */
export function readCallback(source: string, frames = 1): Reading {
  return source.includes("[native code]") ? { compared: new Set(), opaque: true } : new Reader(source, frames).reading;
}
