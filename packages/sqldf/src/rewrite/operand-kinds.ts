import { isTemporalType, type Table, type Vector } from "@ogive/data-frame/internal";
import { foldCase, nameOf } from "../sql/tokens.ts";
import { groupsIn, isName, tokenOf, type Phrase } from "./phrases.ts";

/** What an operand holds, as far as the script and the frames show. "other" is whatever is never text. */
export type OperandKind = "date" | "datetime" | "text" | "other" | "unknown";

const FIXED_RESULTS: ReadonlyMap<string, OperandKind> = new Map([
  ["date", "date"],
  ["datetime", "datetime"],
  ..."time strftime timediff substr substring trim ltrim rtrim replace lower upper printf format concat json_extract"
    .split(" ")
    .map((name) => [name, "text"] as const),
]);
const CONSTANTS: ReadonlyMap<string, OperandKind> = new Map([
  ["current_date", "date"],
  ["current_timestamp", "datetime"],
  ["null", "other"],
  ["true", "other"],
  ["false", "other"],
]);
const GIVES_FIRST_ARGUMENT = new Set(["lag", "lead", "first_value", "last_value", "nth_value", "nullif"]);
const GIVES_ANY_ARGUMENT = new Set(["min", "max", "coalesce", "ifnull", "iif", "if"]);

function kindOfColumn({ type, storage }: Vector): OperandKind {
  if (isTemporalType(type)) return type as OperandKind;
  return storage.layout === "codes" || type === "object" ? "text" : "other";
}

function agreed(kinds: readonly OperandKind[]): OperandKind {
  return kinds.length > 0 && kinds.every((kind) => kind === kinds[0]) ? kinds[0]! : "unknown";
}

/** The lists of phrases between the commas of a group. */
export function argumentsOf({ parts }: Phrase): Phrase[][] {
  const lists: Phrase[][] = [[]];
  for (const part of parts) {
    if (part.word === ",") lists.push([]);
    else if (part.word !== "distinct") lists.at(-1)!.push(part);
  }
  return lists;
}

/** The name that an operand ends in and the one before its dot, if it is nothing but a name. */
function namesIn({ kind, parts }: Phrase): { name: string; table: string | undefined } | undefined {
  if (kind !== "operand" || !parts.every((part, i) => (i % 2 ? part.word === "." : isName(part)))) return undefined;
  const [name, table] = [parts.at(-1), parts.at(-3)].map((part) => part && nameOf(tokenOf(part)));
  return { name: name!, table };
}

/** Tells what the operands of a script hold. It knows no scopes, so a name with two meanings is unknown. */
export class OperandKinds {
  readonly #tables = new Map<string, Map<string, OperandKind>>();
  /** The operands that each alias stands for. */
  readonly #aliases = new Map<string, Phrase[]>();
  readonly #known = new Map<Phrase, OperandKind>();

  constructor(statements: readonly Phrase[], tables: ReadonlyMap<string, Table>) {
    for (const [name, { columns }] of tables) {
      const kinds = Array.from(columns, ([column, vector]) => [foldCase(column), kindOfColumn(vector)] as const);
      this.#tables.set(foldCase(name), new Map(kinds));
    }
    for (const { parts } of statements.flatMap(groupsIn)) {
      for (const [at, operand] of parts.entries()) {
        const next = parts[parts[at + 1]?.word === "as" ? at + 2 : at + 1];
        if (operand.kind !== "operand" || !next) continue;
        const alias = isName(next) ? nameOf(tokenOf(next)) : namesIn(next)?.name;
        const isWhole = parts[at - 1]?.kind !== "symbol" || parts[at - 1]!.word === ",";
        // The last operand of a sum or a comparison is not what the alias stands for. That is a number.
        if (alias) this.#aliases.set(alias, [...(this.#aliases.get(alias) ?? []), isWhole ? operand : parts[at - 1]!]);
      }
    }
    for (const { parts } of statements.flatMap(groupsIn)) for (const part of parts) this.of(part);
  }

  of(phrase: Phrase | undefined): OperandKind {
    if (phrase?.kind !== "operand") return "other";
    if (!this.#known.has(phrase)) {
      // An alias may stand for an operand that has the same name.
      this.#known.set(phrase, "unknown");
      this.#known.set(phrase, this.#find(phrase));
    }
    return this.#known.get(phrase)!;
  }

  #find(operand: Phrase): OperandKind {
    const [first, second] = operand.parts as [Phrase, Phrase?];
    const names = namesIn(operand);
    if (names) return (!second && CONSTANTS.get(first.word)) || this.#ofName(names.name, names.table);
    if (operand.parts.some(({ kind, word }) => (kind === "symbol" && word !== ".") || word === "collate"))
      return "text";
    if (second?.word === "(") return this.#ofCall(first.word, argumentsOf(second));
    if (first.word === "case") {
      const { parts } = first;
      return this.#ofChoices(parts.filter((_, at) => /^(then|else)$/.test(parts[at - 1]?.word ?? "")));
    }
    if (first.word === "(") return this.#ofBrackets(first.parts);
    return first.kind === "string" || typeof tokenOf(first).value === "string" ? "text" : "other";
  }

  #ofBrackets([first, second, third, ...rest]: Phrase[]): OperandKind {
    if (first?.parts[0]?.word === "with") return "unknown";
    if (first?.word !== "select") return second ? "other" : this.of(first);
    const isPlain = second?.kind === "operand" && third?.word === "from" && rest.every(({ word }) => word !== "select");
    return isPlain ? this.of(second) : "unknown";
  }

  #ofCall(name: string, lists: Phrase[][]): OperandKind {
    const whole = lists.map((list) => (list.length === 1 ? list[0] : undefined));
    if (GIVES_FIRST_ARGUMENT.has(name)) return this.of(whole[0]);
    if (GIVES_ANY_ARGUMENT.has(name)) return this.#ofChoices(/^i?if$/.test(name) ? whole.slice(1) : whole);
    if (name === "cast") return /text|char/.test(lists[0]!.at(-1)?.parts[0]?.word ?? "") ? "text" : "other";
    return FIXED_RESULTS.get(name) ?? "other";
  }

  #ofChoices(choices: (Phrase | undefined)[]): OperandKind {
    return agreed(choices.filter((choice) => choice?.parts[0]?.word !== "null").map((choice) => this.of(choice)));
  }

  #ofName(name: string, qualifier: string | undefined): OperandKind {
    const aliasesOf = (alias: string) => this.#aliases.get(alias) ?? [];
    if (qualifier !== undefined) {
      const meanings = aliasesOf(qualifier).map((operand) => namesIn(operand)?.name ?? "");
      const named = (meanings.length > 0 ? meanings : [qualifier]).map((table) => this.#tables.get(table)?.get(name));
      if (named.every((kind) => kind !== undefined)) return agreed(named);
    }
    const columns = [...this.#tables.values()].flatMap((table) => table.get(name) ?? []);
    const renamed = aliasesOf(name).filter((operand) => namesIn(operand)?.name !== name);
    return agreed([...columns, ...renamed.map((operand) => this.of(operand))]);
  }
}
