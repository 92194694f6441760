import type { SqlValue } from "../engine/database.ts";
import { phraseOf, tokenOf, type Phrase } from "./phrases.ts";
import { argumentsOf, isQuery } from "./result-columns.ts";

const MIRRORED: ReadonlyMap<string, string> = new Map([
  ...["=", "==", "!=", "<>", "is"].map((operator) => [operator, "="] as const),
  ["<", ">"],
  [">", "<"],
  ["<=", ">="],
  [">=", "<="],
]);

/** An operand and those that it is compared with, each with the operator as it reads from the subject. */
export interface Comparison {
  subject: Phrase;
  /** The operator is `set` for the value that `update` gives the subject, and `in` for the rows of a subquery. */
  others: { operand: Phrase; operator: string }[];
}

export function comparisonsIn({ word, parts }: Phrase): Comparison[] {
  const comparisons: Comparison[] = [];
  const add = (subject: Phrase, operands: (Phrase | undefined)[], operators: string[] = []) => {
    const others = operands.map((operand, i) => ({ operand: operand!, operator: operators[i] ?? "=" }));
    comparisons.push({ subject, others: others.filter(({ operand }) => operand?.kind === "operand") });
  };
  const addPair = (left: Phrase | undefined, operator: string, right: Phrase | undefined) => {
    if (left?.kind !== "operand" || right?.kind !== "operand") return;
    const [lefts, rights] = [itemsOf(left), itemsOf(right)];
    if (lefts.length > 1) for (const [i, item] of lefts.entries()) addPair(item, operator, rights[i]);
    else if (constantOf(left) === undefined) add(left, [right], [operator]);
    else add(right, [left], [MIRRORED.get(operator)!]);
  };
  let isAssigning = false;
  for (const [at, subject] of parts.entries()) {
    if (/^(set|where|returning)$/.test(subject.word)) isAssigning = subject.word === "set";
    if (subject.kind !== "operand") continue;
    let next = parts[at + 1]?.word === "not" ? at + 2 : at + 1;
    const operator = parts[next++]?.word ?? "";
    while (operator === "is" && /^(not|distinct|from)$/.test(parts[next]?.word ?? "")) next++;
    const other = parts[next];
    if (isAssigning && /^(set|,)$/.test(parts[at - 1]!.word)) add(subject, [other], ["set"]);
    else if (word === "case" && at === 0 && operator === "when")
      add(
        subject,
        parts.filter((_, i) => parts[i - 1]?.word === "when"),
      );
    else if (operator === "between") add(subject, [other, parts[next + 2]], [">=", "<="]);
    else if (operator === "in" && other?.word === "(" && itemsOf(subject).length < 2) {
      if (isQuery(other)) add(subject, [phraseOf("operand", [other])], ["in"]);
      else add(subject, other.parts);
    } else if (MIRRORED.has(operator)) addPair(subject, operator, other);
  }
  return comparisons;
}

/** What an operand holds in its brackets, as `(a, b)` does. An item of several phrases is undefined. */
function itemsOf({ parts: [first, second] }: Phrase): (Phrase | undefined)[] {
  if (first?.word !== "(" || second || isQuery(first)) return [];
  return argumentsOf(first).map((list) => (list.length === 1 ? list[0] : undefined));
}

/** The value of an operand that is a literal or a placeholder. */
export function constantOf(operand: Phrase): SqlValue | undefined {
  const items = itemsOf(operand);
  if (items.length === 1) return items[0] && constantOf(items[0]);
  if (operand.parts.length !== 1) return undefined;
  const { kind, text, value } = tokenOf(operand.parts[0]!);
  if (kind === "string") return text.slice(1, -1).replaceAll("''", "'");
  return kind === "literal" ? Number(text) : value;
}
