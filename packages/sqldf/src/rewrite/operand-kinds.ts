import { isCompoundType, isTemporalType, isTextType, type ColumnInfo, type Table } from "@ogive/data-frame/internal";
import { foldCase, nameOf } from "../sql/tokens.ts";
import { groupsIn, isName, tokenOf, type Phrase } from "./phrases.ts";
import { argumentsOf, isQuery, sourcesOf } from "./result-columns.ts";

/**
 * What an operand holds, as far as the script and the frames show. "time" is dates or datetimes, and "other" is whatever
 * is never text.
 */
export type OperandKind = "date" | "datetime" | "time" | "text" | "other" | "unknown";

const FIXED_RESULTS: ReadonlyMap<string, OperandKind> = new Map([
  ["date", "date"],
  ["datetime", "datetime"],
  ...`time strftime timediff substr substring trim ltrim rtrim replace lower upper printf format concat concat_ws
      group_concat string_agg json_extract`
    .split(/\s+/)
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

function kindOfColumn({ type }: ColumnInfo): OperandKind {
  if (isTemporalType(type)) return type as OperandKind;
  return isTextType(type) || isCompoundType(type) ? "text" : "other";
}

export function isTime(kind: OperandKind): boolean {
  return kind === "date" || kind === "datetime" || kind === "time";
}

function agreed(kinds: readonly OperandKind[]): OperandKind {
  if (kinds.length === 0) return "unknown";
  if (kinds.every((kind) => kind === kinds[0])) return kinds[0]!;
  return kinds.every(isTime) ? "time" : "unknown";
}

/** The name that an operand ends in and the one before its dot, if it is nothing but a name. */
export function namesIn({ kind, parts }: Phrase): { name: string; table: string | undefined } | undefined {
  if (kind !== "operand" || !parts.every((part, i) => (i % 2 ? part.word === "." : isName(part)))) return undefined;
  const [name, table] = [parts.at(-1), parts.at(-3)].map((part) => part && nameOf(tokenOf(part)));
  return { name: name!, table };
}

/** Tells what the operands of a script hold. It knows no scopes, so a name with two meanings is unknown. */
export class OperandKinds {
  readonly #tables = new Map<string, Map<string, OperandKind>>();
  /** The operands that each alias stands for; undefined for one that can't be told. */
  readonly #aliases = new Map<string, (Phrase | undefined)[]>();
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
        if (alias) this.#addAlias(alias, [isWhole ? operand : parts[at - 1]!]);
        if (parts[at + 1]?.word === "as") this.#addListedColumns(operand, next);
      }
    }
    for (const { parts } of statements.flatMap(groupsIn)) for (const part of parts) this.of(part);
  }

  #addAlias(alias: string, meanings: (Phrase | undefined)[]): void {
    this.#aliases.set(alias, [...(this.#aliases.get(alias) ?? []), ...meanings]);
  }

  /** The columns of `name(a, b) as (select ...)`. */
  #addListedColumns({ parts: [name, list] }: Phrase, body: Phrase): void {
    const query = body.parts.at(-1);
    if (!isName(name) || list?.word !== "(" || query?.word !== "(") return;
    for (const [position, [column]] of argumentsOf(list).entries()) {
      const [alias, sources] = [column && namesIn(column)?.name, sourcesOf(query, position)];
      if (alias) this.#addAlias(alias, sources.length > 0 ? sources : [undefined]);
    }
  }

  /** Whether the operand is surely a number: a frame's column of them, or a time as a number. */
  isNumber(operand: Phrase): boolean {
    const name = namesIn(operand)?.name;
    if (this.of(operand) !== "other") return false;
    if (name === undefined) return /^(julianday|unixepoch)$/.test(operand.parts[0]!.word);
    return !CONSTANTS.has(name) && !this.#aliases.has(name);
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
    if (first.word === "(") return this.#ofBrackets(first);
    return first.kind === "string" || typeof tokenOf(first).value === "string" ? "text" : "other";
  }

  #ofBrackets(group: Phrase): OperandKind {
    if (isQuery(group)) return agreed(sourcesOf(group, 0).map((source) => this.of(source)));
    return group.parts.length === 1 ? this.of(group.parts[0]) : "other";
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
      const meanings = aliasesOf(qualifier).map((operand) => (operand && namesIn(operand)?.name) ?? "");
      const named = (meanings.length > 0 ? meanings : [qualifier]).map((table) => this.#tables.get(table)?.get(name));
      if (named.every((kind) => kind !== undefined)) return agreed(named);
    }
    const columns = [...this.#tables.values()].flatMap((table) => table.get(name) ?? []);
    const renamed = aliasesOf(name).filter((operand) => !operand || namesIn(operand)?.name !== name);
    return agreed([...columns, ...renamed.map((operand) => (operand ? this.of(operand) : "unknown"))]);
  }
}
