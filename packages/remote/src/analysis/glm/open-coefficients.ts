// What a fit leaves open, once the rows that say nothing in the limit are set aside.
import {
  departureRounding,
  dropAliased,
  FADED,
  type Informed,
  type Peak,
  perfectBelow,
  type Separation,
  separationOf,
} from "@ogive/fit/internal";
import { Scope } from "../../query/scope.ts";
import { choose, onlyIf } from "../../query/value.ts";
import { aggregates } from "../moments.ts";
import { combination } from "./arithmetic.ts";
import { CrossProducts } from "./cross-products.ts";
import type { Problem } from "./problem.ts";
import { isAtEnd, predictorAt, type WorkingRow, workingRow } from "./working-model.ts";

function rowAt(scope: Scope, problem: Problem, { coefficients }: Peak): WorkingRow {
  return workingRow(scope, problem, predictorAt(scope, problem, coefficients));
}

async function informedWithout(problem: Problem, peak: Peak, isSilent: (row: WorkingRow) => string): Promise<Informed> {
  const { fetch, rows, columns } = problem;
  const [zero, one] = [rows.dialect.double(0), rows.dialect.double(1)];
  // Without centring, a column that is 0 in all these rows stays exactly so.
  const sums = await new CrossProducts(fetch, rows, columns, undefined).sum((scope) => {
    const weight = scope.short(choose([[isSilent(rowAt(scope, problem, peak)), zero]], one));
    return { weight, score: zero, calls: [`sum(${weight})`] };
  });
  const n = sums.results[0]!;
  return { factor: dropAliased(await sums.triangle(), n), n, peak };
}

export async function separationAt(problem: Problem, peak: Peak): Promise<Separation> {
  const { fetch, rows, y, weight } = problem;
  const { double } = rows.dialect;
  const { perWeight, least } = perfectBelow(peak);
  const limit = `${double(perWeight)} * ${weight} + ${double(least)}`;
  const informed = await informedWithout(
    problem,
    peak,
    (row) => `${isAtEnd(problem)} AND ${row.pearsonSquare} < ${limit}`,
  );
  const scope = new Scope(rows);
  const drift = driftSql(scope, problem, informed);
  const calls = [
    `max(${onlyIf(`${y} = 0 AND ${drift} < 0`, drift)})`,
    `min(${onlyIf(`${y} = 1 AND ${drift} > 0`, drift)})`,
  ];
  const [below, above] = await aggregates(fetch, scope.close(rows), calls);
  return separationOf(informed, below || -Infinity, above || Infinity);
}

/** The part of the linear predictor that grows without end. */
function driftSql(scope: Scope, { columns }: Problem, { factor, n, peak }: Informed): string {
  const { double } = scope.dialect;
  const kept = factor.kept.map((j) => columns[j]!);
  const departures = factor.aliases.map((alias) => {
    const expected = combination(scope, kept, alias.combination);
    const departure = scope.short(`(${columns[alias.column]} - ${expected})`);
    const { relative, absolute } = departureRounding(factor, alias.combination, n);
    const isReal = `abs(${departure}) > ${double(relative)} * abs(${expected}) + ${double(absolute)}`;
    return scope.short(choose([[isReal, departure]], double(0)));
  });
  return combination(
    scope,
    departures,
    factor.aliases.map(({ column }) => peak.coefficients[column]!),
  );
}

export async function isFading(problem: Problem, peak: Peak): Promise<boolean> {
  const { fetch, rows, y } = problem;
  const scope = new Scope(rows);
  const mean = rowAt(scope, problem, peak).mean.value;
  const isUnreachable = `${y} = 0 OR (${y} < 0 AND ${mean} > 0) OR (${y} > 0 AND ${mean} < 0)`;
  const calls = [`max(abs(${mean}))`, `min(${onlyIf(isUnreachable, `abs(${mean})`)})`];
  const [greatest, faintest] = await aggregates(fetch, scope.close(rows), calls);
  const negligible = FADED * greatest!;
  if (!(faintest! <= negligible)) return false;
  const informed = await informedWithout(
    problem,
    peak,
    (row) => `abs(${row.mean.value}) <= ${rows.dialect.double(negligible)}`,
  );
  return informed.factor.aliases.length > 0;
}
