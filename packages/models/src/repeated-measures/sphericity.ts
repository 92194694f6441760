import { chiSquareTail, sumOfSquares } from "@ogive/fit/internal";
import { type Block, singularFactors } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";

export interface Sphericity {
  /** Greenhouse and Geisser's (1959) epsilon. */
  readonly greenhouseGeisser: number;
  /** Huynh and Feldt's, with Lecoutre's (1991) correction for several groups, and at most 1. */
  readonly huynhFeldt: number;
  /** Of Mauchly's test; NaN with one contrast, or with more than the error has degrees of freedom. */
  readonly pValue: number;
}

/** `residuals` has a row for each subject and a column for each of a term's contrasts, which are among `cells` in all. */
export function sphericityOf(residuals: Block, errorDf: number, cells: number): Sphericity {
  const p = residuals.cols;
  if (p === 1) return { greenhouseGeisser: 1, huynhFeldt: 1, pValue: NaN };
  const { s } = singularFactors(residuals);
  const roots = s.map((value) => (value / s[0]!) ** 2);
  const total = sumOf(roots);
  const rank = total ** 2 / sumOfSquares(roots);
  const huynhFeldt = errorDf > 1 ? Math.min(1, ((errorDf + 1) * rank - 2) / (p * Math.max(0, errorDf - rank))) : NaN;
  const logW = sumOf(roots.map((root) => Math.log((p * root) / total)));
  return { greenhouseGeisser: rank / p, huynhFeldt, pValue: errorDf < p ? NaN : mauchly(logW, p, errorDf, cells) };
}

/** Box's series to its second term (Anderson 2003, section 10.7). As in R, that term has 3 · cells for his 3p. */
function mauchly(logW: number, p: number, errorDf: number, cells: number): number {
  const rho = 1 - (2 * p * p + p + 2) / (6 * p * errorDf);
  const second =
    ((p + 2) * (p - 1) * (p - 2) * (2 * p ** 3 + 6 * p * p + 3 * cells + 2)) / (288 * (errorDf * p * rho) ** 2);
  const [statistic, df] = [Math.max(0, -errorDf * rho * logW), (p * (p + 1)) / 2 - 1];
  const first = chiSquareTail(statistic, df);
  return Math.min(1, first + second * (chiSquareTail(statistic, df + 4) - first));
}
