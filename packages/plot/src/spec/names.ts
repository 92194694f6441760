import { isPlain, type Json, listOf, mapExpressions, mapValues, rewrite } from "./json.ts";

// Vega reads dots and brackets in a field's name as a path, and Vega-Lite pastes names into expressions. Escapes
// survive only some of its steps, so such a column goes into the data under a plain name, with its own as the title.
const AWKWARD = /[.[\]"'\\\p{Cc}\u2028\u2029]/gu;

/** Vega's parser refuses these between quotes. */
export const LINE_SEPARATORS: RegExp = /[\u2028\u2029]/g;

/** Vega's parser takes these for identifiers even between quotes, and its tables of groups already have some of them. */
export function isReserved(text: string): boolean {
  return text === "if" || text in Object.prototype;
}

/** Whether a level is the one that a chart makes of a column's missing values. */
export function isMissingLevel(level: unknown): boolean {
  return typeof level === "string" && /^\(+missing\)+$/.test(level);
}

/** A name that Vega takes literally, and that is not yet `taken`. */
export function plainName(name: string, taken: (name: string) => boolean): string {
  let plain = name.replace(AWKWARD, "_");
  while (plain === "" || isReserved(plain) || taken(plain)) plain += "_";
  return plain;
}

/** The plain name of each of `names` that needs one. */
export function aliasesFor(names: ReadonlySet<string>): Map<string, string> {
  const aliases = new Map<string, string>();
  const taken = new Set(names);
  for (const name of names) {
    if (plainName(name, () => false) === name) continue;
    const alias = plainName(name, (candidate) => taken.has(candidate));
    taken.add(alias);
    aliases.set(name, alias);
  }
  return aliases;
}

/** The properties of a transform whose strings name the fields that it reads. */
export const TRANSFORM_INPUTS: readonly string[] = [
  ...["field", "groupby", "fold", "flatten", "pivot", "density", "regression", "loess", "on"],
  ...["quantile", "impute", "lookup", "stack", "extent"],
];

const FIELD_KEYS = ["key", "fields", "as"];

/** Whether the strings in a property of `node` are the names of fields. */
export function namesField(key: string, node: Json): boolean {
  if (key === "value") return "pivot" in node;
  return TRANSFORM_INPUTS.includes(key) || FIELD_KEYS.includes(key) || /^argm(in|ax)$/.test(key);
}

export const DATUM_ACCESS: RegExp =
  /\bdatum\s*(?:\.\s*([\p{L}_$][\p{L}\d_$]*)|\[\s*(["'])((?:\\.|(?!\2)[^\\])*)\2\s*\])/gu;

export function unescaped(field: string): string {
  return field.replace(/\\(.)/gs, "$1");
}

/** The text that the inside of a string literal stands for. */
function literalText(source: string): string {
  return source.replace(/\\(u[\da-fA-F]{4}|.)/gs, (escape, code: string) =>
    /^([nrtbf]|u.+)$/.test(code) ? (JSON.parse(`"${escape}"`) as string) : code,
  );
}

/** The fields that an expression reads as `datum.name` or `datum["name"]`. */
export function fieldsIn(expression: string): string[] {
  return Array.from(expression.matchAll(DATUM_ACCESS), (match) => match[1] ?? literalText(match[3]!));
}

/** A step that turns the aliases in a fold's key column back into the names that the user knows. */
function restoredKeys(step: Json, aliases: ReadonlyMap<string, string>): Json[] {
  const folded = [...aliases].filter(([, alias]) => listOf(step.fold).includes(alias));
  if (folded.length === 0) return [];
  const key = listOf<string>(step.as)[0] ?? "key";
  const value = `datum[${JSON.stringify(key)}]`;
  const cases = folded.map(([name, alias]) => `${value} === ${JSON.stringify(alias)} ? ${JSON.stringify(name)} : `);
  return [{ calculate: cases.join("") + value, as: key }];
}

/** The specification with each aliased name replaced wherever it names a field, whether or not it was escaped. */
export function withAliases(spec: Json, aliases: ReadonlyMap<string, string>): Json {
  if (aliases.size === 0) return spec;
  const alias = (name: unknown): unknown => {
    if (Array.isArray(name)) return name.map(alias);
    return typeof name === "string" ? (aliases.get(name) ?? aliases.get(unescaped(name)) ?? name) : name;
  };
  const inExpression = (expression: string): string =>
    expression.replace(DATUM_ACCESS, (access) => {
      const plain = aliases.get(fieldsIn(access)[0]!);
      return plain === undefined ? access : `datum[${JSON.stringify(plain)}]`;
    });
  return rewrite(spec, (node) =>
    mapValues(mapExpressions(node, inExpression), (value, key) => {
      if (key === "transform" && Array.isArray(value))
        return value.flatMap((step: unknown) => (isPlain(step) ? [step, ...restoredKeys(step, aliases)] : [step]));
      if (key === "repeat")
        return isPlain(value) ? mapValues(value, alias) : Array.isArray(value) ? alias(value) : value;
      return namesField(key, node) ? alias(value) : value;
    }),
  ) as Json;
}
