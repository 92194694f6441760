import type { MathOperations } from "@ogive/data-frame/internal";
import type { MathFunction } from "../dialects/dialect.ts";
import type { Scope } from "../query/scope.ts";
import { choose } from "../query/value.ts";
import { applyMath, quotient } from "../translate/numbers.ts";
import { asDouble, type Step, type Written } from "../translate/step.ts";
import { doubles } from "./arithmetic.ts";
import type { SqlOf } from "./entry.ts";

function ofDouble(write: (scope: Scope, x: string) => string): (step: Step) => Written {
  return (step) => asDouble(write(step.scope, step.as(step.x, "double")));
}

/** A function that the dialect knows by the operation's name. */
function builtIn(step: Step, { op }: { readonly op: MathFunction }): Written {
  return asDouble(applyMath(step.scope, op, step.as(step.x, "double")));
}

function log(scope: Scope, x: string): string {
  return scope.short(applyMath(scope, "log", x));
}

function exp(scope: Scope, x: string): string {
  return scope.short(applyMath(scope, "exp", x));
}

function sign({ dialect }: Scope, x: string): string {
  return choose([
    [`${x} > 0`, dialect.double(1)],
    [`${x} < 0`, dialect.double(-1)],
    [`${x} = 0`, dialect.double(0)],
  ]);
}

// These two are Kahan's forms, in which the rounding of the inner step cancels (Higham 2002, section 1.14.1).

function log1p(scope: Scope, x: string): string {
  const u = `(1 + ${x})`;
  return choose(
    [
      [`${u} = 1`, x],
      [`${u} = ${scope.dialect.double(Infinity)}`, x],
    ],
    `${log(scope, u)} * ${quotient(scope, x, `(${u} - 1)`)}`,
  );
}

function expm1(scope: Scope, x: string): string {
  const u = exp(scope, x);
  return choose(
    [
      [`${u} = 1`, x],
      [`abs(${x}) > 1`, `${u} - 1`],
    ],
    `(${u} - 1) * ${quotient(scope, x, log(scope, u))}`,
  );
}

export function mathSql(): SqlOf<MathOperations> {
  return {
    sign: ofDouble(sign),
    sqrt: builtIn,
    exp: builtIn,
    expm1: ofDouble(expm1),
    log: builtIn,
    log2: builtIn,
    log10: builtIn,
    log1p: ofDouble(log1p),
    sin: builtIn,
    cos: builtIn,
    tan: builtIn,
    asin: builtIn,
    acos: builtIn,
    atan: builtIn,
    atan2: (step) => asDouble(step.dialect.atan2(...doubles(step))),
    sinh: builtIn,
    cosh: builtIn,
    tanh: builtIn,
    asinh: builtIn,
    acosh: builtIn,
    atanh: builtIn,
    qlogis: ofDouble((scope, p) => log(scope, quotient(scope, p, `(1 - ${p})`))),
    plogis: ofDouble((scope, x) => quotient(scope, scope.dialect.double(1), `(1 + ${exp(scope, `(0 - ${x})`)})`)),
  };
}
