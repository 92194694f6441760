import { Interner, MS_PER_DAY, neededValidity, numbersOf, textVector, type Vector } from "@ogive/data-frame/internal";
import { ensure, type Spend } from "../binary/damage.ts";
import { integerVector, type Doubt } from "../binary/numbers.ts";
import type { Code } from "../labelled/coded-levels.ts";
import { clockTexts, timesFromCounts } from "../labelled/times.ts";
import type { TaggedMissing, Variable } from "../labelled/variable.ts";
import { unshared } from "./array-store.ts";
import { NA_INTEGER, NA_LOW } from "./codes.ts";
import {
  doublesOf,
  HEAP_VALUE_BYTES,
  namesOf,
  numbersIn,
  plainVector,
  textAttribute,
  textsOf,
} from "./plain-vector.ts";
import { attribute, classesOf, vectorLength, type RValue } from "./values.ts";

const TIME_UNITS = new Map([
  ["secs", "s"],
  ["mins", "min"],
  ["hours", "h"],
  ["days", "d"],
  ["weeks", "wk"],
]);

/** Classes that leave the numbers meaning what they say. */
const PLAIN_CLASSES =
  /^(AsIs|numeric|double|integer|logical|matrix|array|table|m?ts|Surv|poly|vctrs_vctr|units|avector|(haven_)?labelled(_spss)?)$/;

/** An atomic vector as what its class and attributes say that it is. It takes over the array. */
export function atomicVariable(value: RValue, spend: Spend, doubt: Doubt): Variable | undefined {
  // The tags are in the bits of the NaNs, which a column does not keep.
  const tags = tagsOf(value);
  const vector = classedVector(value, spend, doubt);
  if (!vector || !value.attributes) return vector && { vector, tagged: tags && { tags } };
  const label = textAttribute(value, "label");
  if (vector.type === "categorical") return { vector, label };
  const codesIn = (codes: RValue | undefined): Code[] =>
    vector.type === "string" ? textsOf(codes, spend).map((text) => text ?? NaN) : numbersIn(codes, spend);
  // As haven and foreign name them.
  const labels = attribute(value, "labels") ?? attribute(value, "value.labels");
  // Each label is put in several maps.
  if (labels) spend(14 * HEAP_VALUE_BYTES * (vectorLength(labels) ?? 0));
  const texts = labels ? namesOf(labels, spend) : [];
  const [low, high] = numbersIn(attribute(value, "na_range"), spend);
  const values = codesIn(attribute(value, "na_values"));
  const range = high === undefined ? undefined : ([low!, high] as const);
  return {
    vector,
    label,
    valueLabels: new Map(texts.length > 0 ? codesIn(labels).map((code, i) => [code, texts[i] ?? ""]) : []),
    missing: values.length > 0 || range ? { values, range } : undefined,
    tagged: taggedMissing(tags, texts.length > 0 ? tagsOf(labels!) : undefined, texts),
  };
}

/** haven keeps the letter of a missing value such as `.a` in the fifth byte of an NA. */
function tagsOf(value: RValue): Uint8Array | undefined {
  if (value.kind !== "double") return undefined;
  const { values } = value;
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  let tags: Uint8Array | undefined;
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== values[i] && words[2 * i] === NA_LOW && words[2 * i + 1]! & 255)
      (tags ??= new Uint8Array(values.length))[i] = words[2 * i + 1]!;
  }
  return tags;
}

function taggedMissing(
  tags: Uint8Array | undefined,
  labelled: Uint8Array = new Uint8Array(0),
  texts: (string | null)[],
): TaggedMissing | undefined {
  const labels = new Map([...labelled].flatMap((tag, i) => (tag > 0 && texts[i] ? [[tag, texts[i]] as const] : [])));
  return tags || labels.size > 0 ? { tags, labels } : undefined;
}

function classedVector(value: RValue, spend: Spend, doubt: Doubt): Vector | undefined {
  const classes = classesOf(value);
  const is = (name: string) => classes.includes(name);
  if (is("factor")) return { ...factorVector(value, is("ordered"), spend), unit: unitOf(value, spend) };
  if (is("integer64") && value.kind === "double")
    return { ...integer64Vector(unshared(value.values)), unit: unitOf(value, spend) };
  const vector = plainVector(value, spend);
  if (!vector || !value.attributes || vector.type === "string" || vector.type === "object") return vector;
  // R shows a fraction of a day as the day that it falls in.
  if (is("Date"))
    return timesFromCounts(numbersOf(vector).map(Math.floor), { unit: MS_PER_DAY, epoch: 0, type: "date" }, doubt);
  if (is("POSIXct")) return timesFromCounts(numbersOf(vector), { unit: 1000, epoch: 0, type: "datetime" }, doubt);
  if (is("hms") || is("ITime")) return clockTexts(numbersOf(vector));
  if (is("Duration")) return { ...vector, unit: "s" };
  if (vector.type === "boolean") return vector;
  const unit = unitOf(value, spend);
  if (is("difftime")) return { ...vector, unit: TIME_UNITS.get(unit!) };
  const unknown = classes.find((name) => !PLAIN_CLASSES.test(name!));
  if (unknown && !attribute(value, "dim"))
    doubt("unknown-class", `is of R's class ${unknown}, and was read as the numbers that R stores for it`);
  return { ...vector, unit };
}

/** A text, as Hmisc keeps it, or the two lists of the package units. */
function unitOf(value: RValue, spend: Spend): string | undefined {
  const units = attribute(value, "units");
  if (units?.kind !== "list") return textAttribute(value, "units");
  const [above, below] = [textsOf(units.items[0], spend), textsOf(units.items[1], spend)];
  return above.length + below.length > 0 ? [above.join("*") || "1", ...below].join("/") : undefined;
}

/** A level that is NA is missing, and levels of one name are one. */
function factorVector(value: RValue, ordered: boolean, spend: Spend): Vector {
  const levels = new Interner<string>();
  const texts = textsOf(attribute(value, "levels"), spend);
  const recode = Int32Array.from(texts, (text) => (text === null ? -1 : levels.add(text)));
  const codes =
    value.kind === "integer"
      ? unshared(value.values)
      : new Int32Array(doublesOf(value, spend).map((code) => (code === code ? code : NA_INTEGER)));
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row]!;
    ensure(code === NA_INTEGER || (code >= 1 && code <= recode.length), "a factor has a code that is no level");
    codes[row] = code === NA_INTEGER ? -1 : recode[code - 1]!;
  }
  return { ...textVector(codes, levels.values, "categorical"), ordered };
}

/** bit64 keeps each integer in the bits of a double, and the least for NA. */
function integer64Vector({ buffer, length }: Float64Array): Vector {
  const words = new Int32Array(buffer);
  const valid = new Uint8Array(length).fill(1);
  for (let i = 0; i < length; i++)
    if (words[2 * i + 1] === NA_INTEGER && words[2 * i] === 0) valid[i] = words[2 * i + 1] = 0;
  const vector = integerVector(new Uint8Array(buffer), 64, true);
  const { storage } = vector;
  if (storage.layout !== "float64")
    return { ...vector, storage: { ...storage, valid: neededValidity(valid) } as typeof storage };
  for (let i = 0; i < length; i++) if (!valid[i]) storage.values[i] = NaN;
  return vector;
}
