/** A unit as a product of powers of symbols, in order of appearance. Any text is a symbol: "USD", "1000 lb". */
export type Powers = Map<string, number>;

/** A unit's text, or nothing for a plain number. */
export type Unit = string | null | undefined;

const TOKEN = /\s*(\^\(?-?\d+(?:\.\d+)?\)|\^-?\d+(?:\.\d+)?|⁻?[¹²³⁴]|[*·/()]|[^*·/()^⁻¹²³⁴]+|.)/gsy;
const MAX_DEPTH = 16;

function exponentIn(token: string): number {
  if (token.startsWith("^")) return Number(token.replace(/[\^()]/g, "") || NaN);
  return /^⁻?[¹²³⁴]$/.test(token) ? (token.length === 2 ? -1 : 1) * ("¹²³⁴".indexOf(token.at(-1)!) + 1) : NaN;
}

function accumulate(into: Powers, powers: Powers, exponent: number): Powers {
  for (const [symbol, power] of powers) into.set(symbol, (into.get(symbol) ?? 0) + power * exponent);
  return into;
}

/** Reads `*`, `/`, `^`, superscripts and parentheses. Text that is not such a product is one symbol. */
export function parseUnit(unit: Unit): Powers {
  if (!unit) return new Map();
  const tokens = Array.from(unit.trim().matchAll(TOKEN), (match) => match[1]!.trim());
  let at = 0;
  const factor = (depth: number): Powers | undefined => {
    const token = tokens[at++] ?? ")";
    if (token === "(") {
      const inner = depth < MAX_DEPTH ? product(depth + 1) : undefined;
      return tokens[at++] === ")" ? inner : undefined;
    }
    return /^[*·/)^⁻¹²³⁴]/.test(token) ? undefined : new Map(token === "1" ? [] : [[token, 1]]);
  };
  const product = (depth: number): Powers | undefined => {
    const powers: Powers = new Map();
    for (let sign = 1; ; sign = tokens[at++] === "/" ? -1 : 1) {
      const next = factor(depth);
      if (!next) return undefined;
      const exponent = exponentIn(tokens[at] ?? "");
      if (!Number.isNaN(exponent)) at++;
      accumulate(powers, next, sign * (Number.isNaN(exponent) ? 1 : exponent));
      if (!/^[*·/]$/.test(tokens[at] ?? "")) return powers;
    }
  };
  const powers = product(0);
  return powers && at === tokens.length ? powers : new Map([[unit, 1]]);
}

function formatUnit(powers: Powers): Unit {
  const side = (sign: number) =>
    [...powers]
      .filter(([, power]) => power * sign > 0)
      .map(([symbol, power]) => {
        const exponent = Number((power * sign).toPrecision(12));
        return exponent === 1 ? symbol : `${symbol}^${exponent}`;
      });
  const [above, below] = [side(1), side(-1)];
  if (below.length === 0) return above.join("*") || undefined;
  return `${above.join("*") || "1"}/${below.length > 1 ? `(${below.join("*")})` : below[0]}`;
}

/** The unit of `a` times `b` to the given power: -1 divides. */
export function multiplyUnits(a: Unit, b: Unit, exponent = 1): Unit {
  if (!b) return a;
  return !a && exponent === 1 ? b : formatUnit(accumulate(parseUnit(a), parseUnit(b), exponent));
}

export function raiseUnit(unit: Unit, exponent: number): Unit {
  return multiplyUnits(undefined, unit, exponent);
}
