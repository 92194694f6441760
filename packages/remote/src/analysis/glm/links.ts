import type { LinkName } from "@ogive/fit";
import { SMALLEST_MEAN } from "@ogive/fit/internal";
import type { Scope } from "../../query/scope.ts";
import { choose, onlyIf } from "../../query/value.ts";
import { clamped, exp, LARGEST_MEAN, log, polynomial } from "./arithmetic.ts";

/** The inverse link at a linear predictor. `value` is missing where it has none. */
export interface MeanSql {
  readonly value: string;
  /** 1 - value, with all its digits. */
  readonly complement: string;
  readonly slope: string;
}

interface LinkSql {
  /** Only for a start, so it may be rough. It is missing or infinite where the link cannot take the mean. */
  of(scope: Scope, mean: string): string;
  invert(scope: Scope, eta: string): MeanSql;
}

const REACH = -Math.log(SMALLEST_MEAN);

/**
 * (x + 4) exp(x² / 2) times the normal tail beyond x, as a polynomial in (x - 4) / (x + 4) (Shepherd and Laframboise
 * 1981), since no function for it is on every engine. Fitted by mpmath's chebyfit on [-1, 0.81], to within 1e-16.
 */
const NORMAL_TAIL = [
  0.7552851304157515, -0.6078966419718911, 0.38713740074220454, -0.18652185795976184, 0.06039657489137896,
  -0.007540188963427333, -0.0034796923746213708, 0.0016308184095513278, 0.0001333443669727647, -0.00023109454954658182,
  -1.9084455116447782e-6, 3.5142827125529245e-5, 7.167396036208987e-7, -5.91459493897349e-6, -6.280666919623254e-7,
  1.0111660359586612e-6, 2.6593079308826223e-7, -1.4360251661458486e-7, -7.589163672299693e-8, 7.21336324910376e-9,
  1.1918483164459123e-8, 2.252732366862436e-9,
];

/** (1 - exp(-h)) / h, for h below 0.01. */
const EXPM1_SERIES = [1, -1 / 2, 1 / 6, -1 / 24, 1 / 120, -1 / 720, 1 / 5040];

export function meanSql(scope: Scope, value: string, slope: string): MeanSql {
  const mean = scope.short(value);
  return { value: mean, complement: `(1 - ${mean})`, slope: scope.short(slope) };
}

/** For a link whose inverse is a symmetric distribution function, given its smaller tail. */
function fromTail(scope: Scope, eta: string, smallerTail: string, slope: string): MeanSql {
  const tail = scope.short(smallerTail);
  const [value, complement] = ["<", ">="].map((side) =>
    scope.short(choose([[`${eta} ${side} 0`, tail]], `1 - ${tail}`)),
  );
  return { value: value!, complement: complement!, slope: scope.short(slope) };
}

/** The linear predictor where the condition holds and its `power` is a mean of moderate size, and otherwise missing. */
function moderate(scope: Scope, eta: string, power: number, condition = `${eta} <> 0`): string {
  const [least, most] = [-1, 1].map((side) => scope.dialect.double(LARGEST_MEAN ** (side / Math.abs(power))));
  return scope.short(onlyIf(`${condition} AND abs(${eta}) > ${least} AND abs(${eta}) < ${most}`, eta));
}

function normalMean(scope: Scope, eta: string): MeanSql {
  const x = clamped(scope, `abs(${eta})`, 1e-20, Math.sqrt(2 * REACH));
  const height = exp(scope, `(-0.5 * ${x} * ${x})`);
  const ratio = polynomial(scope, NORMAL_TAIL, scope.short(`((${x} - 4) / (${x} + 4))`));
  const density = `(${height} * ${scope.dialect.double(1 / Math.sqrt(2 * Math.PI))})`;
  return fromTail(scope, eta, `(${height} * ${ratio} / (${x} + 4))`, density);
}

export const LINKS_SQL: Readonly<Record<LinkName, LinkSql>> = {
  identity: { of: (_, mean) => mean, invert: (scope, eta) => meanSql(scope, eta, scope.dialect.double(1)) },
  log: {
    of: log,
    invert(scope, eta) {
      const value = exp(scope, clamped(scope, eta, -REACH, REACH));
      return meanSql(scope, value, value);
    },
  },
  logit: {
    of: (scope, p) => log(scope, `(${p} / (1 - ${p}))`),
    invert(scope, eta) {
      const oddsAgainst = exp(scope, `(0 - ${clamped(scope, eta, -REACH, REACH)})`);
      const value = scope.short(`(1 / (1 + ${oddsAgainst}))`);
      const complement = scope.short(`(${oddsAgainst} * ${value})`);
      return { value, complement, slope: `(${value} * ${complement})` };
    },
  },
  probit: {
    // The quantile of Tukey's lambda distribution that is nearest to the normal one (Joiner and Rosenblatt 1971).
    of: (_, p) => `(4.91 * (pow(${p}, 0.14) - pow(1 - ${p}, 0.14)))`,
    invert: normalMean,
  },
  cauchit: {
    of: (_, p) => `tan(pi() * (${p} - 0.5))`,
    invert(scope, eta) {
      const x = clamped(scope, `abs(${eta})`, 1e-20, LARGEST_MEAN);
      return fromTail(scope, eta, `(atan(1 / ${x}) / pi())`, `(1 / (pi() * (1 + ${x} * ${x})))`);
    },
  },
  cloglog: {
    of: (scope, p) => log(scope, `(0 - ${log(scope, `(1 - ${p})`)})`),
    invert(scope, eta) {
      const hazard = exp(scope, clamped(scope, eta, -REACH, Math.log(REACH)));
      const survival = exp(scope, `(0 - ${hazard})`);
      const small = `${hazard} * ${polynomial(scope, EXPM1_SERIES, hazard)}`;
      const value = scope.short(choose([[`${hazard} < 0.01`, small]], `1 - ${survival}`));
      return { value, complement: survival, slope: `(${hazard} * ${survival})` };
    },
  },
  inverse: {
    of: (scope, mean) => `(1 / ${moderate(scope, mean, 1)})`,
    invert(scope, eta) {
      const x = moderate(scope, eta, -1);
      return meanSql(scope, `(1 / ${x})`, `(-1 / (${x} * ${x}))`);
    },
  },
  sqrt: {
    of: (_, mean) => `sqrt(${onlyIf(`${mean} >= 0`, mean)})`,
    invert(scope, eta) {
      const x = scope.short(onlyIf(`${eta} >= 0`, clamped(scope, eta, 1e-50, LARGEST_MEAN)));
      return meanSql(scope, `(${x} * ${x})`, `(2 * ${x})`);
    },
  },
  "1/mu^2": {
    of: (_, mean) => `(1 / (${mean} * ${mean}))`,
    invert(scope, eta) {
      const x = moderate(scope, eta, -0.5, `${eta} > 0`);
      return meanSql(scope, `(1 / sqrt(${x}))`, `(-0.5 / (${x} * sqrt(${x})))`);
    },
  },
};
