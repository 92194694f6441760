import { conversion, type ExprNode } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, isExact, type Value } from "../query/value.ts";
import { applyMath, floorMod, integerMod, pick, present, roundTo } from "./numbers.ts";
import type { Step, Written } from "./step.ts";

const OPERATORS: Partial<Record<ExprNode["op"], string>> = { add: "+", sub: "-", mul: "*" };

/** Fails if `estimate`, the same result in doubles, shows that an engine's 64 bits have wrapped around. */
export function withoutWrapping({ dialect }: Pick<Step, "dialect">, sql: string, estimate: string): string {
  if (!dialect.wrapsIntegers) return sql;
  const off = `abs(${estimate} - ${dialect.convert(sql, "int", "double")})`;
  return guarded(dialect, sql, `${off} > 1e18`, "overflow");
}

function exact(node: ExprNode, step: Step): string {
  const { scope, dialect, args } = step;
  const [a, b] = args.map((arg) => dialect.convert(step.as(arg, "int"), "int", "int")) as [string, string];
  const [roughA, roughB] = args.map((arg) => step.as(arg, "double"));
  const operator = OPERATORS[node.op];
  if (operator) return withoutWrapping(step, `(${a} ${operator} ${b})`, `(${roughA} ${operator} ${roughB})`);
  switch (node.op) {
    case "mod":
      return integerMod(scope, a, b);
    case "atLeast":
    case "atMost":
      return pick(node.op === "atLeast" ? "greatest" : "least", a, b);
    case "neg":
      return withoutWrapping(step, `(0 - ${a})`, `(0 - ${roughA})`);
    case "abs":
      return withoutWrapping(step, choose([[`${a} < 0`, `0 - ${a}`]], a), `abs(${roughA})`);
    case "round": {
      if (node.digits >= 0) return a;
      if (node.digits < -18) throw unsupported(dialect, `round(${node.digits}) of a big integer`);
      const unit = 10n ** BigInt(-node.digits);
      const int = (n: bigint) => dialect.convert(String(n), "int", "int");
      const rest = scope.short(integerMod(scope, a, int(2n * unit)));
      const steps = choose(
        [
          [`${rest} <= ${unit / 2n}`, int(0n)],
          [`${rest} < ${(3n * unit) / 2n}`, int(unit)],
        ],
        int(2n * unit),
      );
      return withoutWrapping(step, scope.short(`(${a} + (${steps} - ${rest}))`), roughA!);
    }
    default:
      return a;
  }
}

/** Arithmetic through which NaN passes by itself, so that only the last of a chain need look for it. */
function chained(node: ExprNode, step: Step): string | undefined {
  const { dialect, x } = step;
  const [a, b] = step.args.map((arg) => arg.loose ?? step.as(arg, "double")) as [string, string];
  if (OPERATORS[node.op]) return `(${a} ${OPERATORS[node.op]} ${b})`;
  if (node.op === "div") return dialect.divide(a, b);
  if (node.op === "neg") return `(${a} * -1)`;
  if (node.op === "pow" && step.y.literal === 2) return `(${a} * ${a})`;
  if (node.op === "abs" || node.op === "floor" || node.op === "ceil") return `${node.op}(${a})`;
  if (node.op !== "toUnit") return undefined;
  const { from, factor, to } = conversion(x.unit, node.unit);
  return `((${a} - ${dialect.double(from)}) * ${dialect.double(factor)} + ${dialect.double(to)})`;
}

function isSmallWhole({ type, kind, literal }: Value): boolean {
  return type !== "bigint" && (kind === "int" || kind === "boolean" || Number.isSafeInteger(literal));
}

/** Undefined for a node that is not arithmetic. */
export function writeArithmetic(node: ExprNode, step: Step): Written | undefined {
  const { scope, dialect, args, info } = step;
  const wide = args.some((arg) => arg.wide);
  if (isExact({ type: info.type, wide })) return { sql: exact(node, step), kind: "int", wide };
  const loose = chained(node, step);
  if (loose !== undefined) {
    if (info.type === "integer") return { sql: loose, kind: "double" };
    return { sql: present(scope, loose), loose: scope.short(loose), kind: "double" };
  }
  const [a, b] = args.map((arg) => step.as(arg, "double")) as [string, string];
  switch (node.op) {
    case "pow":
      return { sql: present(scope, dialect.power(a, b)), kind: "double" };
    case "mod":
      if (args.every(isSmallWhole)) return { sql: exact(node, step), kind: "int" };
      return { sql: floorMod(scope, a, b), kind: "double" };
    case "atLeast":
    case "atMost":
      return { sql: pick(node.op === "atLeast" ? "greatest" : "least", a, b), kind: "double" };
    case "round":
      return { sql: roundTo(scope, a, node.digits), kind: "double" };
    case "sqrt":
    case "exp":
    case "log":
    case "log2":
    case "log10":
      return { sql: applyMath(scope, node.op, a), kind: "double" };
    default:
      return undefined;
  }
}
