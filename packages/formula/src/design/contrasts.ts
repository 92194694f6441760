import { type Term, termKey } from "../syntax/term-list.ts";
import { arithmetic, type Calculation, isAmong, lookup } from "./calculation.ts";
import type { Level } from "./levels.ts";
import { polynomialContrasts } from "./polynomial.ts";
import type { Variable } from "./variable.ts";

export interface NamedColumn {
  readonly name: string;
  readonly value: Calculation;
}

export interface CodedColumn extends NamedColumn {
  /** The label of the level that it indicates, if it is one indicator of a categorical main effect. */
  readonly level?: string | undefined;
}

const POLYNOMIAL_SUFFIXES = [".L", ".Q", ".C"];

/**
 * For each variable of each term, whether a factor there gets a column for every level. Contrasts are enough when
 * the rest of the term lies within an earlier term (Chambers and Hastie 1992, section 2.4.1). Without an intercept,
 * the first factor takes its place.
 */
export function fullCodings(
  terms: readonly Term[],
  intercept: boolean,
  isFactor: (variable: number) => boolean,
): boolean[][] {
  const earlier = new Set([termKey([])]);
  let needsConstant = !intercept;
  return terms.map((term, index) => {
    const codings = term.map((variable) => {
      if (!isFactor(variable)) return false;
      if (needsConstant) {
        needsConstant = false;
        return true;
      }
      const rest = term.filter((other) => other !== variable);
      if (earlier.has(termKey(rest))) return false;
      return !terms.some((other, i) => i < index && rest.every((member) => other.includes(member)));
    });
    earlier.add(termKey(term));
    return codings;
  });
}

/** The columns that one variable brings to a term. */
export function codeVariable(variable: Variable, levels: readonly Level[] | undefined, full: boolean): CodedColumn[] {
  const { label, value, parts = [value], categories } = variable;
  if (!levels) return parts.map((part, i) => ({ name: parts.length > 1 ? `${label}${i + 1}` : label, value: part }));
  if (full || !categories?.ordered) {
    return levels
      .slice(full ? 0 : 1)
      .map((level) => ({ name: label + level.label, level: level.label, value: isAmong(value, level.values) }));
  }
  const keys = levels.flatMap(({ values }) => values);
  return polynomialContrasts(levels.length).map((contrast, i) => {
    const scores = levels.flatMap(({ values }, level) => values.map(() => contrast[level]!));
    return { name: label + (POLYNOMIAL_SUFFIXES[i] ?? `^${i + 1}`), value: lookup(value, keys, scores) };
  });
}

/** Every product of one column from each list; the first list varies fastest. */
export function crossColumns(lists: readonly CodedColumn[][]): CodedColumn[] {
  return lists.reduce((left, right) =>
    right.flatMap((b) => left.map((a) => ({ name: `${a.name}:${b.name}`, value: arithmetic("*", a.value, b.value) }))),
  );
}
