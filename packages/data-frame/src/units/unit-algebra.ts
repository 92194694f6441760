/** A unit as a product of powers of symbols, in order of appearance. Any text is a symbol: "USD", "1000 lb". */
export type Powers = Map<string, number>;

/** A unit's text, or nothing for a plain number. */
export type Unit = string | null | undefined;

const TOKEN = /\s*(\^\(-?\d+(?:\.\d+)?\)|\^-?\d+(?:\.\d+)?(?:e[+-]\d+)?|⁻?[¹²³⁴]|[*·/()]|[^*·/()^⁻¹²³⁴]+|.)/gsy;
const OPERATOR = /[*·/()^⁻¹²³⁴]/;
const MAX_DEPTH = 16;

function exponentIn(token: string): number {
  if (token.startsWith("^")) return Number(token.replace(/[\^()]/g, "") || NaN);
  return /^⁻?[¹²³⁴]$/.test(token) ? (token.length === 2 ? -1 : 1) * ("¹²³⁴".indexOf(token.at(-1)!) + 1) : NaN;
}

function accumulate(into: Powers, powers: Powers, exponent: number): Powers {
  for (const [symbol, power] of powers) {
    const added = power * exponent;
    const sum = (into.get(symbol) ?? 0) + added;
    // Powers are written to twelve digits, so three thirds miss 1, and powers that cancel miss 0.
    into.set(symbol, Math.abs(sum - Math.round(sum)) < 1e-10 * Math.abs(added) ? Math.round(sum) : sum);
  }
  return into;
}

/** Beside a negative power a space multiplies, as in `kg m⁻³`, unless it follows a multiple, as in `1000 lb`. */
function withProductSigns(text: string): string {
  let open = 0;
  // What is in parentheses has a turn of its own.
  const outer = text.replace(/[^-]/g, (character) => {
    open += Number(character === "(") - Number(character === ")");
    return open > Number(character === "(") ? "x" : character;
  });
  if (!/\^\(?-|⁻/.test(outer)) return text;
  const spaces = /(?<=[^\s*·/(])(?<!(?:^|[\s*·/])\d{1,20})\s+(?=[^\s*·/()^⁻¹²³⁴])/g;
  return text.replace(spaces, (space, at: number) => (outer[at] === space[0] ? "*" : space));
}

/** The product that `text` spells, if it is one. */
function parseProduct(text: string, depth: number): Powers | undefined {
  const matches = [...text.matchAll(TOKEN)];
  const tokens = matches.map((match) => match[1]!.trim());
  let at = 0;

  const factor = (): Powers | undefined => {
    const token = tokens[at++] ?? ")";
    if (token !== "(") return OPERATOR.test(token) ? undefined : new Map(token === "1" ? [] : [[token, 1]]);
    const start = matches[at]?.index;
    let open = 1;
    for (; open > 0 && at < tokens.length; at++) open += Number(tokens[at] === "(") - Number(tokens[at] === ")");
    const inner = text.slice(start, matches[at - 1]!.index).trim();
    return open === 0 && inner !== "" && depth < MAX_DEPTH ? parseUnit(inner, depth + 1) : undefined;
  };
  const powers: Powers = new Map();
  for (let sign = 1; ; sign = tokens[at++] === "/" ? -1 : 1) {
    const next = factor();
    if (!next) return undefined;
    const exponent = exponentIn(tokens[at] ?? "");
    if (!Number.isNaN(exponent)) at++;
    accumulate(powers, next, sign * (Number.isNaN(exponent) ? 1 : exponent));
    if (!/^[*·/]$/.test(tokens[at] ?? "")) return at === tokens.length ? powers : undefined;
  }
}

/** Reads `*`, `/`, `^`, superscripts and parentheses. Text that is not such a product is one symbol. */
export function parseUnit(unit: Unit, depth = 0): Powers {
  const text = unit?.trim();
  if (!text) return new Map();
  return parseProduct(withProductSigns(text), depth) ?? new Map([[text, 1]]);
}

function formatUnit(powers: Powers): Unit {
  const used = [...powers].filter(([, power]) => power !== 0);
  const side = (sign: number) =>
    used
      .filter(([, power]) => power * sign > 0)
      .map(([symbol, power]) => {
        const exponent = Number((power * sign).toPrecision(12));
        const base = OPERATOR.test(symbol) && (used.length > 1 || power !== 1) ? `(${symbol})` : symbol;
        return exponent === 1 ? base : `${base}^${exponent}`;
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
