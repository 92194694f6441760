import {
  dateOfTime,
  floatVector,
  fromValues,
  makeTable,
  vectorsOf,
  type NamedVector,
  type Table,
  take,
  valueReader,
  type Vector,
  wholeVector,
} from "@ogive/data-frame/internal";
import { toJsonValue } from "../print/json.ts";
import { freeName, type VariableKind } from "./kind.ts";
import type { Profile, VariableProfiles } from "./profile.ts";
import type { SummaryData } from "./summary-data.ts";

const FIELDS: Record<VariableKind, readonly string[]> = {
  numeric: ["n", "missing", "mean", "sd", "se", "min", "p25", "median", "p75", "max", "skewness", "kurtosis"],
  text: ["n", "missing", "unique", "minLength", "maxLength", "top"],
  boolean: ["n", "missing", "true", "false", "proportion"],
  temporal: ["n", "missing", "unique", "start", "end"],
  object: ["n", "missing"],
};
const COUNTS = ["n", "missing", "unique", "minLength", "maxLength", "true", "false"];

function topOf({ counts }: Profile): string | number | null {
  return counts?.[0]?.[0] ?? null;
}

function fieldVector(field: string, profiles: Profile[], variables: VariableProfiles[]): Vector {
  if (field === "top") return fromValues(profiles.map(topOf), "string");
  const numbers = Float64Array.from(profiles, ({ stats }) => stats[field]!);
  if (COUNTS.includes(field)) return wholeVector(numbers);
  if (field !== "start" && field !== "end") return floatVector(numbers);
  return floatVector(numbers, variables.every(({ vector }) => vector.type === "date") ? "date" : "datetime");
}

/** The table of one kind of variable: a row for each group and, within it, for each variable. */
export function kindTable({ keys, variables: all }: SummaryData, kind: VariableKind): Table {
  const variables = all.filter((variable) => variable.kind === kind);
  const groups = new Int32Array(keys.nrow * variables.length).map((_, row) => Math.floor(row / variables.length));
  const profiles = Array.from(groups, (group, row) => variables[row % variables.length]!.profiles[group]!);
  const headings = variables.map(({ name }) => name);
  const taken = ["variable", ...FIELDS[kind]];
  const keyColumns = Array.from(vectorsOf(keys), ([name, vector]): NamedVector => {
    taken.push(freeName(name, taken, "_group"));
    return [taken.at(-1)!, take(vector, groups)];
  });
  return makeTable([
    ...keyColumns,
    [
      "variable",
      fromValues(
        profiles.map((_, row) => headings[row % headings.length]),
        "string",
      ),
    ],
    ...FIELDS[kind].map((field): NamedVector => [field, fieldVector(field, profiles, variables)]),
  ]);
}

/** One variable within one group, as `toJSON` writes it. Its other fields are the columns of its kind's frame, `counts` and `shape`. */
export interface VariableJson {
  name: string;
  type: string;
  n: number;
  missing: number;
  [field: string]: unknown;
}

export function variablesJson({ keys, variables }: SummaryData): VariableJson[] {
  const keyReaders = Array.from(vectorsOf(keys), ([name, vector]) => [name, valueReader(vector)] as const);
  const fieldOf = (profile: Profile, field: string): unknown => {
    if (field === "top") return topOf(profile);
    return field === "start" || field === "end"
      ? dateOfTime(profile.stats[field]!)
      : (profile.exact?.[field] ?? profile.stats[field]);
  };
  return variables.flatMap(({ name, vector: { type, unit, label }, kind, profiles, identifier }) =>
    profiles.map((profile, group) => {
      return toJsonValue({
        name,
        type,
        ...(keyReaders.length > 0 && {
          group: Object.fromEntries(keyReaders.map(([key, read]) => [key, read(group)])),
        }),
        ...(unit && { unit }),
        ...(label && { label }),
        ...Object.fromEntries(FIELDS[kind].map((field) => [field, fieldOf(profile, field)])),
        ...(profile.counts && { counts: profile.counts.map(([value, count]) => ({ value, count })) }),
        ...(profile.bars && { shape: profile.bars }),
        ...(identifier && { identifier }),
      }) as VariableJson;
    }),
  );
}
