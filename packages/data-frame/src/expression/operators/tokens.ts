import jsTokens from "js-tokens";

/** A function's source without its spaces and comments. Positions before the start or past the end have no text. */
export class Tokens {
  readonly #tokens: { type: string; value: string }[];
  readonly #closers = new Map<number, number>();
  readonly #openers = new Map<number, number>();

  constructor(source: string) {
    this.#tokens = [...jsTokens(source)].filter(({ type }) => !/Space|Line|Comment/.test(type));
    const open: number[] = [];
    this.#tokens.forEach((_, at) => {
      if (this.is(at, "( [ {")) open.push(at);
      else if (this.is(at, ") ] }")) this.#closers.set(open.pop()!, at);
    });
    for (const [opener, closer] of this.#closers) this.#openers.set(closer, opener);
  }

  get length(): number {
    return this.#tokens.length;
  }

  text(at: number): string {
    return this.#tokens[at]?.value ?? "";
  }

  /** Whether the token is one of a list that spaces separate. */
  is(at: number, choices: string): boolean {
    return choices.split(" ").includes(this.text(at));
  }

  /** Whether the token is a variable or a keyword, rather than a property after a dot. */
  isName(at: number): boolean {
    return this.#tokens[at]?.type === "IdentifierName" && !this.is(at - 1, ". ?.");
  }

  isLiteral(at: number): boolean {
    return /^(String|Numeric)Literal/.test(this.#tokens[at]?.type ?? "") || this.is(at, "true false -");
  }

  /** The value of a string, a number or `null`, or else undefined. Escapes are not read. */
  value(at: number): string | number | null | undefined {
    const type = this.#tokens[at]?.type;
    if (type === "StringLiteral") return this.text(at).slice(1, -1);
    if (type === "NumericLiteral") return (this.is(at - 1, "-") ? -1 : 1) * Number(this.text(at).replaceAll("_", ""));
    if (this.is(at, "-") && this.isLiteral(at + 1)) return this.value(at + 1);
    return this.is(at, "null") ? null : undefined;
  }

  /** The position before the token, or before the whole group if it closes a bracket. */
  before(at: number): number {
    return (this.#openers.get(at) ?? at) - 1;
  }

  /** The position after the token, or after the whole group if it opens a bracket. */
  after(at: number): number {
    return (this.#closers.get(at) ?? at) + 1;
  }
}
