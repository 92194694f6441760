import { checkString } from "@ogive/numeric/internal";
import { isNumericType, type ColumnType } from "./column-type.ts";
import {
  castValueLabels,
  checkValueLabels,
  mergeValueLabels,
  type ValueLabels,
  type ValueLabelsInput,
} from "./value-labels.ts";

// To add a piece of metadata, add it to `Metadata`. The compiler then asks for the rest in this file, and for
// its getter on `Column`. From here it reaches `column`, `withMetadata`, `equals`, the verbs and every stored format.

/** What a column's values mean. Null and undefined both stand for none. */
export interface Metadata {
  /** The unit of measurement, such as `"kg"` or `"m/s"`. */
  readonly unit?: string | null | undefined;
  /** A description for tables and plots. */
  readonly label?: string | null | undefined;
  /** What the codes in a column of numbers or text stand for, such as `{ 1: "Yes", 9: "Refused" }`. */
  readonly valueLabels?: ValueLabelsInput | null | undefined;
}

type Key = keyof Metadata;

/** Each piece as a column holds it, and as JSON. */
interface Forms {
  unit: { held: string; json: string };
  label: { held: string; json: string };
  valueLabels: { held: ValueLabels; json: [code: number | string, text: string][] };
}

type Held<K extends Key> = Forms[K]["held"];

export type HeldMetadata = { readonly [K in Key]?: Held<K> | null | undefined };
export type MetadataJson = { [K in Key]?: Forms[K]["json"] };

/** Metadata with what users do not see. */
export interface Description extends HeldMetadata {
  /** The unit that values had before a plain number multiplied or divided them. It is never set beside `unit`. */
  readonly formerUnit?: string | null | undefined;
}

interface Field<K extends Key> {
  /** The first version of the stored format that has it. */
  readonly version: number;
  /** From what a user gives, or from its JSON. Throws for what does not suit values of the type. */
  check(given: unknown, type: ColumnType): Held<K> | undefined;
  toJson(value: Held<K>): Forms[K]["json"];
  /** What is left of it once the values are of another type. */
  cast(value: Held<K>, from: ColumnType, to: ColumnType): Held<K> | undefined;
  /** That of the whole, from the parts of one variable that have it. */
  merge(values: Held<K>[]): Held<K> | undefined;
}

const FIELDS: { readonly [K in Key]: Field<K> } = {
  unit: {
    version: 1,
    check: (given) => checkString(given, "unit") || undefined,
    toJson: (unit) => unit,
    cast: (unit, _, to) => (keepsUnit(to) ? unit : undefined),
    merge: ([first]) => first,
  },
  label: {
    version: 1,
    check: (given) => checkString(given, "label") || undefined,
    toJson: (label) => label,
    cast: (label) => label,
    merge: ([first]) => first,
  },
  valueLabels: {
    version: 2,
    check: checkValueLabels,
    toJson: (labels) => [...labels],
    cast: castValueLabels,
    merge: mergeValueLabels,
  },
};

export const METADATA_KEYS = /* @__PURE__ */ Object.keys(FIELDS) as Key[];

function keepsUnit(type: ColumnType): boolean {
  return isNumericType(type) || type === "categorical";
}

function eachField(valueOf: <K extends Key>(key: K, field: Field<K>) => Held<K> | null | undefined): HeldMetadata {
  const metadata: Partial<Record<Key, unknown>> = {};
  for (const key of METADATA_KEYS) metadata[key] = valueOf(key, FIELDS[key] as Field<Key>) ?? undefined;
  return metadata as HeldMetadata;
}

function held<K extends Key>(source: HeldMetadata, key: K): Held<K> | undefined {
  return (source[key] ?? undefined) as Held<K> | undefined;
}

/** The metadata alone. What is absent is undefined, so that spreading it replaces all that was there. */
export function metadataOf({ unit, label, valueLabels }: HeldMetadata): HeldMetadata {
  // Spelled out, because every step of every verb comes here.
  return { unit: unit ?? undefined, label: label ?? undefined, valueLabels: valueLabels ?? undefined } satisfies Record<
    Key,
    unknown
  >;
}

export function descriptionOf(source: Description): Description {
  return Object.assign(metadataOf(source), { formerUnit: source.formerUnit });
}

export function isDescribed(source: Description): boolean {
  return Boolean(source.formerUnit) || METADATA_KEYS.some((key) => source[key]);
}

/** `old` with the pieces in `given`. One that is null or empty is removed, and one that is left out is kept. */
export function changedMetadata(old: HeldMetadata, given: Metadata, type: ColumnType): HeldMetadata {
  return eachField((key, { check }) => {
    if (given[key] === undefined) return held(old, key);
    return given[key] === null ? undefined : check(given[key], type);
  });
}

export function castDescription(source: Description, from: ColumnType, to: ColumnType): Description {
  if (from === to || !isDescribed(source)) return descriptionOf(source);
  const metadata = eachField((key, { cast }) => {
    const value = held(source, key);
    return value === undefined ? undefined : cast(value, from, to);
  });
  return { ...metadata, formerUnit: keepsUnit(to) ? source.formerUnit : undefined };
}

/** The description of one variable that comes in parts. */
export function mergedDescription(parts: readonly Description[]): Description {
  const metadata = eachField((key, { merge }) =>
    merge(parts.map((part) => held(part, key)).filter((value) => value !== undefined)),
  );
  return { ...metadata, formerUnit: metadata.unit ? undefined : parts.find((part) => part.formerUnit)?.formerUnit };
}

export function metadataToJson(source: HeldMetadata): MetadataJson {
  const present = METADATA_KEYS.filter((key) => source[key]);
  return Object.fromEntries(present.map((key) => [key, (FIELDS[key] as Field<Key>).toJson(source[key]!)]));
}

/** The oldest version of the stored format that can hold the metadata. */
export function metadataVersion(source: HeldMetadata): number {
  return Math.max(1, ...METADATA_KEYS.filter((key) => source[key]).map((key) => FIELDS[key].version));
}
