import { noSuchColumn } from "@ogive/data-frame/internal";
import type { FieldInfo } from "./frame-data.ts";
import { isPlain, type Json, listOf, mapExpressions, rewrite } from "./json.ts";
import { fieldsIn, TRANSFORM_INPUTS, unescaped } from "./names.ts";

/** The fields that a view can use. */
export interface Scope {
  readonly fields: ReadonlyMap<string, FieldInfo>;
  /** Whether there may be others, as there are in data behind a URL or after a pivot. */
  readonly open: boolean;
  /** Whether the rows that are drawn are just those from which the fields were described. */
  readonly isAsGiven?: boolean;
  /** The user's name for each aliased field. */
  readonly names?: ReadonlyMap<string, string>;
}

export function unknownScope(): Scope {
  return { fields: new Map(), open: true };
}

/** What is known of a field, or of nothing if it is a path into one. Throws if the data cannot have it. */
export function lookUp({ fields, open, names }: Scope, field: string): FieldInfo {
  const info = fields.get(field) ?? fields.get(unescaped(field));
  if (info) return info;
  if (open || field === "*" || fields.has(field.split(/[.[]/)[0]!) || /^\[["']/.test(field)) return {};
  throw noSuchColumn(
    field,
    Array.from(fields.keys(), (key) => names?.get(key) ?? key),
  );
}

const NUMBER: FieldInfo = { type: "quantitative" };

export const COUNTS: readonly string[] = ["count", "valid", "missing", "distinct"];

/** Operations whose result has the type of their input. */
const PICKS = ["min", "max", "argmin", "argmax", "values", "lag", "lead", "first_value", "last_value", "nth_value"];

/** The fields that a transform adds. */
function outputs(step: Json, scope: Scope): [string, FieldInfo][] {
  const given = listOf<string>(step.as);
  const numbers = (...defaults: string[]): [string, FieldInfo][] =>
    defaults.map((name, i) => [given[i] ?? name, NUMBER]);
  const operations = listOf<Json>(step.aggregate ?? step.joinaggregate ?? step.window).filter(isPlain);
  if (operations.length > 0)
    return operations.map(({ as, op, field }) => [
      String(as ?? (field === undefined ? op : `${String(op)}_${String(field)}`)),
      PICKS.includes(op as string)
        ? { type: scope.fields.get(field as string)?.type }
        : COUNTS.includes(op as string)
          ? { ...NUMBER, whole: "numbers" }
          : NUMBER,
    ]);
  if ("bin" in step || "stack" in step) return numbers("", `${given[0]}_end`);
  if ("timeUnit" in step) return [given[0], `${given[0]}_end`].map((name) => [name!, { type: "temporal" }]);
  if ("density" in step) return numbers("value", "density");
  if ("quantile" in step) return numbers("prob", "value");
  if ("fold" in step) {
    const folded = listOf<string>(step.fold).map((name) => scope.fields.get(name));
    return [
      [given[0] ?? "key", { type: "nominal" }],
      [given[1] ?? "value", { type: folded[0]?.type, hasGaps: folded.some((info) => info?.hasGaps) }],
    ];
  }
  if (step.params === true) return ["coef", "rSquared", "keys"].map((name) => [name, {}]);
  const reads = typeof step.calculate === "string" ? fieldsIn(step.calculate) : [];
  return given.map((name) => [name, { hasGaps: reads.some((field) => scope.fields.get(field)?.hasGaps) }]);
}

function checkInputs(step: Json, scope: Scope): void {
  const { from, ...own } = step;
  if (isPlain(from) && "param" in from) return;
  rewrite(own, (node) => {
    const fields = node.op === "count" ? [] : TRANSFORM_INPUTS.flatMap((key) => listOf(node[key]));
    for (const field of fields) if (typeof field === "string") lookUp(scope, field);
    return mapExpressions(node, (expression) => {
      for (const field of fieldsIn(expression)) lookUp(scope, field);
      return expression;
    });
  });
}

/** The fields after one transform, whose inputs are checked. `lookedUp` is the other table of a lookup. */
export function afterTransform(scope: Scope, step: Json, lookedUp: Scope | undefined): Scope {
  checkInputs(step, scope);
  const kept = "aggregate" in step ? listOf<string>(step.groupby) : undefined;
  const fields = new Map([...scope.fields].filter(([name]) => !kept || kept.includes(name)));
  for (const name of kept ?? []) if (!fields.has(name)) fields.set(name, {});
  for (const [name, info] of outputs(step, scope)) fields.set(name, info);
  if (lookedUp && isPlain(step.from)) {
    if (typeof step.from.key === "string") lookUp(lookedUp, step.from.key);
    listOf<string>(step.from.fields).forEach((field, i) =>
      fields.set(listOf<string>(step.as)[i] ?? field, lookUp(lookedUp, field)),
    );
  }
  return { ...scope, fields, isAsGiven: false, open: scope.open || "pivot" in step || ("lookup" in step && !lookedUp) };
}
