import { EXPRESSION_KEYS, isPlain, type Json, listOf, rewrite } from "./json.ts";
import { DATUM_ACCESS, fieldsIn, namesField, unescaped } from "./names.ts";

/** Whether a field is read anywhere in a specification. */
export type Usage = (field: string) => boolean;

const STRING = /"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'/g;
/** `.name` or `["name"]` after anything: a row may also be reached through a selection, a lookup or `parent`. */
const MEMBER = /\.\s*([\p{L}_$][\p{L}\d_$]*)|[[,]\s*(["'])((?:\\.|(?!\2)[^\\])*)\2\s*[\])]/gu;

/** Whether a part of a specification takes whole rows, so that any field may matter. */
function readsWholeRows(node: Json, expressions: string[]): boolean {
  if (node.content === "data" || node.mark === "geoshape" || node.type === "geoshape") return true;
  return expressions.some((code) => /\bdatum\b/.test(code.replace(DATUM_ACCESS, "").replace(STRING, "")));
}

/** The fields that a specification reads. Only those go into its data, since a page or a file gives away the rest. */
export function usageOf(spec: Json): Usage {
  const used = new Set<string>();
  let usesAll = false;
  rewrite(spec, (node) => {
    const expressions: string[] = [];
    for (const [key, value] of Object.entries(node)) {
      const lists = key === "repeat" && isPlain(value) ? Object.values(value) : [value];
      const texts = lists.flatMap((list) => listOf(list)).filter((text) => typeof text === "string");
      if (key === "repeat" || namesField(key, node)) {
        for (const name of texts.flatMap((path) => [path, unescaped(path), ...stepsOf(path)])) used.add(name);
      } else if (key !== "labelExpr") {
        expressions.push(...texts.filter((text) => EXPRESSION_KEYS.includes(key) || fieldsIn(text).length > 0));
      }
    }
    for (const code of expressions) {
      for (const name of fieldsIn(code)) used.add(name);
      for (const match of code.matchAll(MEMBER)) used.add(match[1] ?? match[3]!);
    }
    usesAll ||= readsWholeRows(node, expressions);
    return node;
  });
  return (field) => usesAll || used.has(field);
}

/** The names along a path such as `owner.address["zip code"]`. */
function stepsOf(path: string): string[] {
  const quotedSteps = Array.from(path.matchAll(STRING), (match) => match[1] ?? match[2]!);
  return [...quotedSteps, ...path.split(/(?<!\\)[.[\]]/)].map(unescaped);
}

/** A list of records with only the fields in use. Anything else is left as it is. */
export function trimmedRows(rows: unknown, isUsed: Usage): unknown {
  if (!Array.isArray(rows) || !rows.every(isPlain)) return rows;
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(([field]) => isUsed(field))));
}
