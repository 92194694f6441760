import type { Metadata } from "@ogive/data-frame";
import { tableOf, type Vector } from "@ogive/data-frame/internal";
import type { Design } from "@ogive/formula/internal";
import { levelText, titleOf, yesOrNo } from "@ogive/stats/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";

export type Variable = Design["predictors"][number];

/** Calls that change only how a column's own values are coded. */
const RECODINGS = ["factor", "as.factor", "ordered", "as.ordered", "relevel"];
const DEGREES = ["Linear", "Quadratic", "Cubic"];

/** The column that a variable is, however it is coded or curved; undefined if it is a calculation. */
function columnIn({ syntax, basis }: Variable): string | undefined {
  let node = syntax;
  if (basis && node.kind === "call") node = node.args[0]!.value;
  // Under new labels, a level's name could stand for another level.
  const relabels = (args: readonly { name: string | undefined }[]): boolean =>
    args.some(({ name }, i) => name === "labels" || (!name && i === 2));
  while (node.kind === "call" && RECODINGS.includes(node.name) && !relabels(node.args)) node = node.args[0]!.value;
  return node.kind === "name" ? node.name : undefined;
}

/** Puts one fit's variables and levels into words. */
export class Wording {
  readonly #columns: ReadonlyMap<string, Pick<Vector, keyof Metadata>>;
  readonly #labels: ReadonlyMap<string, string>;

  constructor(estimation: Estimation, labels: ReadonlyMap<string, string>) {
    const frame = partOf(estimation, "source")?.frame;
    this.#columns = frame ? tableOf(frame).columns : (partOf(estimation, "design")?.sources ?? new Map());
    this.#labels = labels;
  }

  /** The names that a user may know it by: as it is in the formula, and as a column. */
  namesOf(variable: Variable): string[] {
    return [variable.label, columnIn(variable) ?? variable.label];
  }

  /** The same in two fits just when it is the same quantity, in the same units. */
  idOf(variable: Variable): string {
    const { levels, basis = "number", reads } = variable;
    const units = reads.map((name) => this.#columns.get(name)?.unit ?? "");
    return JSON.stringify([this.namesOf(variable)[1], levels ? "levels" : basis, units]);
  }

  title(variable: Variable): string {
    const { label, syntax, basis, levels } = variable;
    const [own, column] = [this.#labels.get(label), columnIn(variable)];
    if (own !== undefined) return own;
    if (column !== undefined) return this.#columnTitle(column, !levels && !basis) + (basis ? `, ${basis}` : "");
    const [argument, other] = syntax.kind === "call" ? syntax.args : [];
    if (syntax.kind !== "call" || !argument || other) return label;
    const { value } = argument;
    if (value.kind === "name") return `${syntax.name}(${this.#columnTitle(value.name, true)})`;
    if (syntax.name !== "I") return label;
    const isPower = value.kind === "binary" && value.operator === "^";
    if (!isPower || value.left.kind !== "name" || value.right.kind !== "number") return label.slice(2, -1);
    const power = { 2: "squared", 3: "cubed" }[value.right.value] ?? `to the power ${value.right.value}`;
    return `${this.#columnTitle(value.left.name, true)}, ${power}`;
  }

  #columnTitle(name: string, hasUnit: boolean): string {
    const { label, unit } = this.#columns.get(name) ?? {};
    return this.#labels.get(name) ?? titleOf(name, { label, unit: hasUnit ? unit : undefined });
  }

  level(variable: Variable, position: number): string {
    const { label, values } = variable.levels![position]!;
    const [value] = values;
    if (typeof value === "boolean") return yesOrNo(value);
    return levelText(this.#columns.get(columnIn(variable) ?? "")?.valueLabels?.get(value!) ?? label);
  }

  /** The words for the two values of a response that has just two, the event last. */
  twoValues(response: Variable): [string, string] | undefined {
    if (response.levels)
      return response.levels.length === 2 && response.type !== "boolean"
        ? [this.level(response, 0), this.level(response, 1)]
        : undefined;
    const labels = this.#columns.get(columnIn(response) ?? "")?.valueLabels;
    return labels?.size === 2 && labels.has(0) && labels.has(1) ? [labels.get(0)!, labels.get(1)!] : undefined;
  }

  /** What the coefficient of one of a factor's contrasts measures, if they are not indicators. */
  contrast(variable: Variable, position: number): string {
    if (variable.coding === "poly") return DEGREES[position] ?? `Degree ${position + 1}`;
    if (variable.coding === "sum") return `${this.level(variable, position)} against the mean`;
    return `Helmert contrast of ${this.level(variable, position + 1)}`;
  }

  /** Where a lower term's coefficient holds, when this variable interacts with it. */
  condition(variable: Variable): string {
    const title = this.title(variable);
    if (!variable.levels) return variable.basis ? `the basis of ${title} is 0` : `${title} is 0`;
    return variable.coding === "treatment" ? `${title} is ${this.level(variable, 0)}` : `${title} is averaged over`;
  }
}
