import type { Design } from "@ogive/formula/internal";
import { listed } from "@ogive/display/internal";
import type { Estimation, SmoothTest } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import type { Variable, Wording } from "./wording.ts";

/** A row of the table, as one fit fills it. */
export interface Entry {
  /** Tells it from the others of its section. */
  readonly key: string;
  /** Empty if the section is this one row. */
  readonly label: string;
  /** The coefficient's name, or the term's. */
  readonly name: string;
  readonly kind: "coefficient" | "reference" | "joint";
  /** Positions among the fit's parameters: one, none or several, by the kind. */
  readonly parameters: readonly number[];
  /** A smooth's own, in place of a joint test of parameters. */
  readonly test?: SmoothTest;
}

/** How a factor is coded. Coefficients that depend on it are alike only under the same `key`. */
export interface Dependence {
  readonly key: string;
  readonly words: string;
}

/** The rows of one term of one fit, for one outcome. */
export interface Section {
  readonly id: string;
  readonly title: string;
  /** All that `terms` may call it. */
  readonly names: readonly string[];
  /** The number of its variables, which is 0 for the intercept. */
  readonly degree: number;
  /** Whether a formula says what its variables are. */
  readonly isOfFormula?: boolean;
  /** Set if its coefficients are the linear predictor somewhere, as an intercept is, and not changes in it. */
  readonly isBaseline?: boolean;
  /** By the factor's id. */
  readonly dependences: ReadonlyMap<string, Dependence>;
  /** A sentence on where its coefficients hold, if it is part of an interaction. */
  readonly condition?: string | undefined;
  readonly entries: readonly Entry[];
}

type Term = Design["terms"][number];
type Column = Design["columns"][number];

const INTERCEPT = "(Intercept)";

function codingOf(variable: Variable, isFull: boolean, wording: Wording): Dependence {
  const { coding, levels } = variable;
  if (isFull) return { key: "full", words: "no reference" };
  if (coding === "treatment")
    return { key: `from ${levels![0]!.label}`, words: `reference ${wording.level(variable, 0)}` };
  const name = coding === "poly" ? "polynomial" : coding === "helmert" ? "Helmert" : coding;
  return {
    key: JSON.stringify([coding, levels!.map(({ label }) => label)]),
    words: `${name} contrasts of ${levels!.length} levels`,
  };
}

/** The factors among these variables, as those of a higher term. */
function outerDependences(variables: readonly Variable[], wording: Wording): [string, Dependence][] {
  return variables
    .filter(({ levels }) => levels)
    .map((variable) => {
      const { key, words } = codingOf(variable, false, wording);
      return [wording.idOf(variable), { key, words: `${wording.title(variable)}: ${words}` }];
    });
}

/** A row for each of a term's columns, named by its levels. The keys do not depend on the order of the variables. */
function entriesOf(
  { variables }: Term,
  columns: readonly Column[],
  members: readonly number[],
  wording: Wording,
): Entry[] {
  const partsOf = (column: Column) => column.crossed ?? [column];
  const distinct = variables.map((_, k) => [...new Set(columns.map((column) => partsOf(column)[k]!.name))]);
  return columns.map((column, i) => {
    const parts = variables.map((variable, k) => {
      const { name, level } = partsOf(column)[k]!;
      const position = distinct[k]!.indexOf(name);
      const key = wording.idOf(variable) + (level ?? position);
      if (!variable.levels) return { key, words: distinct[k]!.length > 1 ? [String(position + 1)] : [] };
      if (level === undefined) return { key, words: [wording.contrast(variable, position)] };
      return {
        key,
        words: [
          wording.level(
            variable,
            variable.levels.findIndex(({ label }) => label === level),
          ),
        ],
      };
    });
    const [key, label] = [
      JSON.stringify(parts.map(({ key }) => key).sort()),
      parts.flatMap(({ words }) => words).join(" × "),
    ];
    return { key, label, name: column.name, kind: "coefficient", parameters: [members[i]!] };
  });
}

function jointEntry(name: string, parameters: readonly number[]): Entry {
  return { key: "", label: "", name, kind: "joint", parameters };
}

function termSection(design: Design, term: Term, members: readonly number[], wording: Wording): Section {
  const { variables, label } = term;
  const columns = design.columns.filter((column) => column.term === label);
  const isCurve = variables.some(({ basis }) => basis);
  const entries = isCurve ? [jointEntry(label, members)] : entriesOf(term, columns, members, wording);
  const hasEveryLevel = ({ levels }: Variable, k: number): boolean =>
    columns.some((column) => (column.crossed?.[k] ?? column).level === levels![0]!.label);
  const own = variables.flatMap((variable, k): [string, Dependence][] => {
    if (!variable.levels) return [];
    const first = variable.levels[0]!.label;
    const isFull = hasEveryLevel(variable, k);
    const { key, words } = codingOf(variable, isFull, wording);
    if (variables.length > 1) return [[wording.idOf(variable), { key, words: `${wording.title(variable)}: ${words}` }]];
    if (!isFull && variable.coding === "treatment")
      entries.unshift({
        key: "",
        label: wording.level(variable, 0),
        name: label + first,
        kind: "reference",
        parameters: [],
      });
    // With no reference they stand for the intercept, and depend on what it would.
    const others = isFull ? design.predictors.filter((other) => other !== variable) : [];
    return [[wording.idOf(variable), { key, words }], ...outerDependences(others, wording)];
  });
  const higher = design.terms.filter((other) => variables.every((variable) => other.variables.includes(variable)));
  const partners = [...new Set(higher.flatMap((other) => other.variables))].filter((each) => !variables.includes(each));
  const names = variables.map((variable) => wording.namesOf(variable));
  const orders = [names, names.toReversed()];
  return {
    id: JSON.stringify(variables.map((variable) => wording.idOf(variable)).sort()),
    title: variables.map((variable) => wording.title(variable)).join(" × "),
    names: [label, ...orders.flatMap((order) => [0, 1].map((k) => order.map((pair) => pair[k]).join(":")))],
    degree: variables.length,
    isOfFormula: true,
    isBaseline:
      variables.every((variable, k) => variable.levels && hasEveryLevel(variable, k)) &&
      design.columns.every(({ name }) => name !== INTERCEPT),
    dependences: new Map([...own, ...outerDependences(partners, wording)]),
    condition:
      partners.length > 0 ? `Where ${listed(partners.map((partner) => wording.condition(partner)))}.` : undefined,
    entries,
  };
}

function plainSection(name: string, entry: Entry): Section {
  return { id: JSON.stringify(name), title: name, names: [name], degree: 1, dependences: new Map(), entries: [entry] };
}

/** The coefficients of one outcome, term by term. Those that no formula describes go by their names. */
export function sectionsOf(estimation: Estimation, outcome: string | undefined, wording: Wording): Section[] {
  const { parameters } = estimation;
  const design = partOf(estimation, "design");
  const groups = new Map<string | null, number[]>();
  parameters.forEach((parameter, j) => {
    if (parameter.auxiliary || parameter.outcome !== outcome) return;
    if (!groups.has(parameter.term)) groups.set(parameter.term, []);
    groups.get(parameter.term)!.push(j);
  });
  const tests = estimation.smoothing?.tests(needPart(estimation, "uncertainty", "modelTable")) ?? [];
  const smooths = tests.map((test) => plainSection(test.term, { ...jointEntry(test.term, []), test }));
  const sections = [...groups].flatMap(([label, members]) => {
    const term = design?.terms.find((each) => each.label === label);
    if (term && design!.columns.filter((column) => column.term === label).length === members.length)
      return [termSection(design!, term, members, wording)];
    if (design?.blocks.some((block) => block.kind === "basis" && block.label === label))
      return [plainSection(label!, jointEntry(label!, members))];
    return members.map((j) => {
      const { name } = parameters[j]!;
      const section = plainSection(name, { key: "", label: "", name, kind: "coefficient", parameters: [j] });
      if (name !== INTERCEPT) return section;
      const dependences = new Map(outerDependences(design?.predictors ?? [], wording));
      return { ...section, title: "Intercept", names: [name, "Intercept"], degree: 0, isBaseline: true, dependences };
    });
  });
  return [...sections, ...smooths];
}
