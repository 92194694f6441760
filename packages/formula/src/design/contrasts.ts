import { type ExprNode, operationNode } from "@ogive/data-frame/internal";
import { type Term, termKey } from "../syntax/term-list.ts";
import { apply, isAmong } from "./expressions.ts";
import { levelScores } from "./levels.ts";
import type { Level } from "./quantity.ts";
import type { DesignVariable } from "./variable.ts";

export interface NamedColumn {
  readonly name: string;
  readonly value: ExprNode;
}

export interface CodedColumn extends NamedColumn {
  /** The label of the level that it indicates, if it is one indicator of a categorical main effect. */
  readonly level?: string | undefined;
  /** In an interaction, the column of each variable that it is the product of. */
  readonly crossed?: readonly CodedColumn[];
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
export function codeVariable(variable: DesignVariable, full: boolean): CodedColumn[] {
  const { label, value, parts = [value], coding, levels } = variable;
  if (!levels) return parts.map((part, i) => ({ name: parts.length > 1 ? `${label}${i + 1}` : label, value: part }));
  if (full || coding === "treatment") {
    return levels
      .slice(full ? 0 : 1)
      .map((level) => ({ name: label + level.label, level: level.label, value: indicator(value, level) }));
  }
  if (coding !== "poly") {
    return levels.slice(1).map((_, i) => {
      const scores = levels.map((_, level) => (coding === "sum" ? sumScore : helmertScore)(level, i, levels.length));
      return { name: `${label}${i + 1}`, value: levelScores(value, levels, scores) };
    });
  }
  return polynomialContrasts(levels.length).map((contrast, i) => {
    return { name: label + (POLYNOMIAL_SUFFIXES[i] ?? `^${i + 1}`), value: levelScores(value, levels, contrast) };
  });
}

/** Each level but the last, against the mean of them all. */
function sumScore(level: number, column: number, levelCount: number): number {
  return level === levelCount - 1 ? -1 : Number(level === column);
}

/** Each level but the first, against the mean of those before it. */
function helmertScore(level: number, column: number): number {
  return level <= column ? -1 : level === column + 1 ? level : 0;
}

function indicator(operand: ExprNode, { values }: Level): ExprNode {
  if (values.length > 1) return isAmong(operand, values);
  const value = values[0]!;
  return operationNode({ op: "indicator", value: typeof value === "string" ? value : Number(value) }, operand);
}

/** Every product of one column from each list; the first list varies fastest. */
export function crossColumns(lists: readonly CodedColumn[][]): CodedColumn[] {
  return lists.reduce((left, right) =>
    right.flatMap((b) =>
      left.map((a) => ({
        name: `${a.name}:${b.name}`,
        value: apply("mul", a.value, b.value),
        crossed: [...(a.crossed ?? [a]), b],
      })),
    ),
  );
}

/**
 * R's `contr.poly`: the orthonormal polynomials of degree 1 and up on equally spaced levels. Each is made
 * orthogonal to all before it, since the three-term recurrence loses accuracy at the highest degrees.
 */
function polynomialContrasts(levelCount: number): number[][] {
  const basis = [Array.from({ length: levelCount }, () => 1 / Math.sqrt(levelCount))];
  while (basis.length < levelCount) {
    let next = basis.at(-1)!.map((value, i) => value * (i - (levelCount - 1) / 2));
    for (const earlier of basis.toReversed()) {
      const overlap = next.reduce((total, value, i) => total + value * earlier[i]!, 0);
      next = next.map((value, i) => value - overlap * earlier[i]!);
    }
    const norm = Math.hypot(...next);
    basis.push(next.map((value) => value / norm));
  }
  return basis.slice(1);
}
