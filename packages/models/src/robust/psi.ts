import { checkChoice, checkNumber, showValue } from "@ogive/numeric/internal";

/** How a residual's pull on a robust regression is limited. */
export type PsiName = "huber" | "bisquare" | "hampel";

/** The pull psi(u) of a residual of u scales (Huber 1981; Hampel, Ronchetti, Rousseeuw and Stahel 1986). */
export interface Psi {
  readonly name: PsiName;
  readonly tuning: readonly number[];
  /** psi(u) / u, for u >= 0. */
  weight(u: number): number;
  /** The derivative, for u >= 0. */
  slope(u: number): number;
}

function huber(k: number): Psi {
  return { name: "huber", tuning: [k], weight: (u) => (u <= k ? 1 : k / u), slope: (u) => Number(u <= k) };
}

export function bisquare(c: number): Psi {
  return {
    name: "bisquare",
    tuning: [c],
    weight: (u) => (u < c ? (1 - (u / c) ** 2) ** 2 : 0),
    slope: (u) => (u < c ? (1 - (u / c) ** 2) * (1 - 5 * (u / c) ** 2) : 0),
  };
}

function hampel(tuning: unknown): Psi {
  const [a = 0, b = 0, c = 0] =
    Array.isArray(tuning) && tuning.length === 3 ? tuning.map((x) => checkNumber(x, "tuning")) : [];
  if (!(a > 0 && b >= a && c > b)) {
    throw new RangeError(`tuning, for Hampel's psi, must be [a, b, c] with 0 < a <= b < c, not ${showValue(tuning)}.`);
  }
  return {
    name: "hampel",
    tuning: [a, b, c],
    weight: (u) => (u <= a ? 1 : u <= b ? a / u : u < c ? (a * (c - u)) / (c - b) / u : 0),
    slope: (u) => (u <= a ? 1 : u > b && u < c ? -a / (c - b) : 0),
  };
}

export function psiNamed(name: unknown, tuning: unknown): Psi {
  const chosen = checkChoice(name, ["huber", "bisquare", "hampel"], "psi");
  if (chosen === "hampel") return hampel(tuning ?? [2, 4, 8]);
  const constant = (usual: number) => checkNumber(tuning ?? usual, "tuning", { above: 0 });
  return chosen === "huber" ? huber(constant(1.345)) : bisquare(constant(4.685));
}
