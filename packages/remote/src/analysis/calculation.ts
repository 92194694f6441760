import type { Calculation, OperationName } from "@ogive/formula/internal";
import { type Kind, unsupported } from "../dialects/dialect.ts";
import { columnNamed, type Relation } from "../query/relation.ts";
import { Scope } from "../query/scope.ts";
import { choose, literalSql, sqlAs } from "../query/value.ts";
import { applyMath, floorMod, pick, present, roundTo, truncated } from "../translate/numbers.ts";

const MILLISECONDS = { day: 86_400_000, second: 1000 };
const COMPARISONS: Partial<Record<OperationName, string>> = {
  "==": "=",
  "!=": "<>",
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
};

/** A boolean is held as the double 0 or 1, as the formula language counts it. */
export function kindOfCalculation({ type }: Calculation): Kind {
  return type === "text" ? "text" : "double";
}

/** Writes the calculations of a model formula as SQL over a relation's rows. */
export class CalculationWriter {
  readonly scope: Scope;
  readonly #relation: Relation;
  readonly #written = new Map<Calculation, string>();

  constructor(relation: Relation) {
    this.scope = new Scope(relation);
    this.#relation = relation;
  }

  write(node: Calculation): string {
    if (!this.#written.has(node)) this.#written.set(node, this.scope.short(this.#write(node)));
    return this.#written.get(node)!;
  }

  /** The relation's rows where all of the conditions hold, with what has been written in reach. */
  rows(conditions: readonly string[] = []): Relation {
    const closed = this.scope.close(this.#relation);
    return { ...closed, filters: [...closed.filters, ...conditions] };
  }

  #write(node: Calculation): string {
    const { scope } = this;
    const { dialect } = scope;
    switch (node.kind) {
      case "constant":
        return literalSql(dialect, node.value, kindOfCalculation(node));
      case "column": {
        const sql = sqlAs(dialect, columnNamed(this.#relation, node.name), kindOfCalculation(node));
        return node.timeUnit ? `(${sql} / ${MILLISECONDS[node.timeUnit]})` : sql;
      }
      case "lookup": {
        const x = this.write(node.operand);
        const key = (i: number) => literalSql(dialect, node.keys[i]!, kindOfCalculation(node.operand));
        const branches = node.scores.map(
          (score, i) => [`${x} = ${key(i)}`, literalSql(dialect, score, "double")] as const,
        );
        return choose([...branches, [`${x} IS NOT NULL`, literalSql(dialect, node.otherwise, "double")]]);
      }
      case "orthogonal": {
        const x = this.write(node.operand);
        let [previous, current] = [dialect.double(0), dialect.double(1)];
        node.centers.forEach((center, k) => {
          const next = `((${x} - ${dialect.double(center)}) * ${current} - ${dialect.double(node.ratios[k]!)} * ${previous})`;
          [previous, current] = [current, scope.short(next)];
        });
        return current;
      }
      case "apply":
        return this.#apply(node.name, node.operands);
    }
  }

  #apply(name: OperationName, operands: readonly Calculation[]): string {
    const { scope } = this;
    const { dialect } = scope;
    const [a, b, c] = operands.map((operand) => this.write(operand)) as [string, string, string];
    const truth = (condition: string) => dialect.convert(condition, "boolean", "double");
    const quotient = (top: string, bottom: string) =>
      present(scope, dialect.divide(scope.short(top), scope.short(bottom)));
    const math = (fn: "log" | "exp", x: string) => scope.short(applyMath(scope, fn, x));
    const comparison = COMPARISONS[name];
    if (comparison) {
      const ordersText = operands[0]!.type === "text" && name !== "==" && name !== "!=";
      return truth(
        `(${[a, b].map((side) => (ordersText ? dialect.byCodePoint(side) : side)).join(` ${comparison} `)})`,
      );
    }
    const [zero, one, infinity] = [0, 1, Infinity].map(dialect.double) as [string, string, string];
    switch (name) {
      case "+":
      case "-":
      case "*":
        return present(scope, `(${a} ${name} ${b})`);
      case "/":
        return quotient(a, b);
      case "^":
        return b === dialect.double(2) ? `(${a} * ${a})` : present(scope, dialect.power(a, b));
      case "%%":
        return floorMod(scope, a, b);
      case "%/%":
        return choose(
          [[`${b} = 0`, quotient(a, b)]],
          `floor(${quotient(`(${a} - ${floorMod(scope, a, b)})`, b)} + 0.5)`,
        );
      case "&":
      case "|":
        return truth(dialect.logic(name === "&" ? "AND" : "OR", `(${a} <> 0)`, `(${b} <> 0)`));
      case "!":
        return truth(`(${a} = 0)`);
      case "is.na":
        return truth(`(${a} IS NULL)`);
      case "ifelse":
        return choose([
          [`${a} <> 0`, b],
          [`${a} = 0`, c],
        ]);
      case "round": {
        const digits = operands[1]!;
        if (digits.kind !== "constant") throw unsupported(dialect, "round with digits that are worked out");
        return roundTo(scope, a, Number(digits.value));
      }
      case "abs":
      case "floor":
        return `${name}(${a})`;
      case "ceiling":
        return `ceil(${a})`;
      case "trunc":
        return truncated(a);
      case "sign":
        return choose([
          [`${a} > 0`, one],
          [`${a} < 0`, `-${one}`],
          [`${a} = 0`, zero],
        ]);
      case "pmin":
      case "pmax":
        return pick(name === "pmin" ? "least" : "greatest", a, b);
      case "qlogis":
        return math("log", quotient(a, `(1 - ${a})`));
      case "plogis":
        return quotient(one, `(1 + ${math("exp", `(0 - ${a})`)})`);
      // Kahan's forms, in which the rounding of the inner step cancels (Higham 2002, section 1.14.1).
      case "log1p": {
        const u = `(1 + ${a})`;
        return choose(
          [
            [`${u} = 1`, a],
            [`${u} = ${infinity}`, a],
          ],
          `${math("log", u)} * ${quotient(a, `(${u} - 1)`)}`,
        );
      }
      case "expm1": {
        const u = math("exp", a);
        return choose(
          [
            [`${u} = 1`, a],
            [`abs(${a}) > 1`, `${u} - 1`],
          ],
          `(${u} - 1) * ${quotient(a, math("log", u))}`,
        );
      }
      default:
        return applyMath(scope, name as "sqrt", a);
    }
  }
}
