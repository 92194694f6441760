import type { Column, DataFrame } from "@ogive/data-frame";
import { summary } from "@ogive/stats";
import { markup, type Markup } from "./markup.ts";

/** One variable as a summary's `toJSON` gives it, with its column and its number in the report. */
export interface Variable {
  name: string;
  type: string;
  n: number;
  missing: number;
  number: number;
  values: Column;
  [field: string]: unknown;
}

const NEARLY_DISTINCT = 0.9;
/** A shorter start that two names share is no hindrance to telling them apart. */
const LONG_STEM = 25;

export function variablesOf(frame: DataFrame): Variable[] {
  const { variables } = summary(frame).toJSON();
  return variables.map((variable, i) => ({ ...variable, number: i + 1, values: frame.col(variable.name) }));
}

export function isText({ type }: Variable): boolean {
  return type === "string" || type === "categorical";
}

/** Whether the values, but for a few chance repeats, each belong to one row. */
export function isIdentifying(variable: Variable): boolean {
  const { identifier, n, unique } = variable;
  return !!identifier || (isText(variable) && n > 0 && Number(unique) > NEARLY_DISTINCT * n);
}

/** The whole words with which two texts both begin. */
function sharedStart(text: string, other: string): string {
  let length = 0;
  while (length < text.length && text[length] === other[length]) length++;
  return text.slice(0, text.lastIndexOf(" ", length - 1) + 1);
}

/** A text whole. A long start that it shares with a neighbour is faint, as for the items of one question. */
function withStem(text: string, neighbours: readonly (string | null | undefined)[]): Markup {
  const stem = neighbours
    .map((other) => sharedStart(text, other ?? ""))
    .reduce((a, b) => (b.length > a.length ? b : a), "");
  return stem.length < LONG_STEM
    ? markup`${text}`
    : markup`<span class="stem">${stem}</span><b>${text.slice(stem.length)}</b>`;
}

/** The number, name and label of one of some variables, as a link to its card. */
export function linkTo(variables: readonly Variable[], index: number): Markup {
  const { name, number, values } = variables[index]!;
  const neighbours = [variables[index - 1], variables[index + 1]];
  const label =
    values.label &&
    values.label !== name &&
    withStem(
      values.label,
      neighbours.map((other) => other?.values.label),
    );
  const text = withStem(
    name,
    neighbours.map((other) => other?.name),
  );
  return markup`<a class="name" href="#v${number}"><i>${number}</i><span>${text}${!!label && markup`: ${label}`}</span></a>`;
}
