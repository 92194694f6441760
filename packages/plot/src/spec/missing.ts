import { type Json, mapExpressions, rewrite } from "./json.ts";
import { DATUM_ACCESS, fieldsIn } from "./names.ts";
import type { Scope } from "./scope.ts";

/** JavaScript takes null for 0 in arithmetic and in comparisons, but not in a test for null, which is left as it is. */
function withNaNForNull(expression: string, hasGaps: (field: string) => boolean): string {
  const literals = Array.from(expression.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g));
  return expression.replace(DATUM_ACCESS, (access, _name, _quote, _text, at: number) => {
    const isText = literals.some(({ index, 0: text }) => index < at && at < index + text.length);
    const isTested =
      /^[\s)]*[=!]==?\s*null\b/.test(expression.slice(at + access.length)) ||
      /\bnull\s*[=!]==?[\s(]*$/.test(expression.slice(0, at));
    return isText || isTested || !hasGaps(fieldsIn(access)[0]!) ? access : `(isValid(${access}) ? ${access} : NaN)`;
  });
}

/** The steps that do what one transform means, where Vega would take a frame's missing numbers for zeros. */
export function skippingMissing(step: Json, { fields }: Scope): Json[] {
  const hasGaps = (field: unknown): boolean => fields.get(field as string)?.hasGaps === true;
  const present = (field: unknown): Json => ({ field, valid: true });
  if (hasGaps(step.density)) return [{ filter: present(step.density) }, step];
  if (!("calculate" in step || "filter" in step)) return [step];
  const guarded = rewrite(step, (node) => {
    const compares = ["lt", "lte", "gt", "gte", "range"].some((key) => key in node);
    if (compares && hasGaps(node.field)) return { and: [present(node.field), node] };
    return mapExpressions(node, (expression) => withNaNForNull(expression, hasGaps));
  });
  return [guarded as Json];
}
