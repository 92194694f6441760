import { unlikeLevelsError, type AlongRowOperations, type NodeOf } from "@ogive/data-frame/internal";
import { choose, kindFor, onlyIf, sortKey } from "../query/value.ts";
import { present } from "../translate/numbers.ts";
import { blend } from "../translate/recode.ts";
import { asDouble, type Step, type Written } from "../translate/step.ts";
import { withoutWrapping } from "./arithmetic.ts";
import type { SqlOf } from "./entry.ts";

function countPresent({ args, scope }: Step): string {
  return scope.short(`(${args.map(({ sql }) => choose([[`${sql} IS NULL`, "0"]], "1")).join(" + ")})`);
}

function withEnough(step: Step, minCount: number, sql: string): string {
  return onlyIf(`${countPresent(step)} >= ${minCount}`, sql);
}

function total({ args, as, dialect }: Step, kind: "double" | "int"): string {
  const widened = (sql: string) => (kind === "int" ? dialect.convert(sql, kind, kind) : sql);
  const zero = widened(kind === "int" ? "0" : dialect.double(0));
  return `(${args.map((arg) => `coalesce(${widened(as(arg, kind))}, ${zero})`).join(" + ")})`;
}

function rowSum(step: Step, { minCount }: NodeOf<"rowSum">): Written {
  const wide = step.args.some((arg) => arg.wide);
  const rough = total(step, "double");
  if (kindFor(step.info.type, wide) === "double")
    return asDouble(withEnough(step, minCount, present(step.scope, rough)));
  return { sql: withEnough(step, minCount, withoutWrapping(step, total(step, "int"), rough)), kind: "int", wide };
}

// The engines' `least` and `greatest` disagree about missing values, and know no levels.
function extreme(step: Step, { op, minCount }: NodeOf<"rowMin" | "rowMax">): Written {
  const { dialect, scope, args, info } = step;
  const model = args.find((arg) => arg.ordered);
  const key = (sql: string) => sortKey(dialect, { ...model, sql, type: info.type, kind: kindFor(info.type) });
  const better = (a: string, b: string) =>
    scope.short(
      choose(
        [
          [`${a} IS NULL`, b],
          [`${key(b)} ${op === "rowMin" ? "<" : ">"} ${key(a)}`, b],
        ],
        a,
      ),
    );
  const result = blend(step, args, (sqls) => withEnough(step, minCount, sqls.reduce(better)));
  const isInOrder = (levels: readonly string[] = []) =>
    levels.every((level, i) => i === 0 || model!.levels!.indexOf(level) > model!.levels!.indexOf(levels[i - 1]!));
  if (model && (result.ordered === false || !args.every(({ levels }) => isInOrder(levels))))
    throw unlikeLevelsError(op);
  return result;
}

export function alongRowSql(): SqlOf<AlongRowOperations> {
  return {
    rowSum,
    rowMean(step, { minCount }) {
      const mean = `(${total(step, "double")} / ${withEnough(step, minCount, countPresent(step))})`;
      return asDouble(present(step.scope, mean));
    },
    rowMin: extreme,
    rowMax: extreme,
  };
}
