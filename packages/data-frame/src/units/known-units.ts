export type Dimension = "length" | "mass" | "time" | "temperature";

export interface KnownUnit {
  /** Its size in metres, kilograms, seconds or kelvins, to the power `power`. */
  readonly factor: number;
  readonly dimension: Dimension;
  readonly power: number;
  /** For a temperature scale, the reading at which water freezes. */
  readonly freezing?: number;
}

// Exact by definition: NIST Special Publication 811, appendix B. A year is the Julian one of 365.25 days.
const SIZES: [Dimension, power: number, Record<string, number>][] = [
  [
    "length",
    1,
    {
      "m meter metre": 1,
      "km kilometer kilometre": 1e3,
      dm: 0.1,
      "cm centimeter centimetre": 0.01,
      "mm millimeter millimetre": 1e-3,
      "µm μm um micron": 1e-6,
      nm: 1e-9,
      "in inch inches": 0.0254,
      "ft foot feet": 0.3048,
      "yd yard": 0.9144,
      "mi mile": 1609.344,
      nmi: 1852,
    },
  ],
  ["length", 2, { "ha hectare": 1e4, acre: 4046.8564224 }],
  [
    "length",
    3,
    {
      "L l liter litre": 1e-3,
      "dL dl": 1e-4,
      "cL cl": 1e-5,
      "mL ml cc milliliter millilitre": 1e-6,
      "µL μL uL": 1e-9,
      "gal gallon": 0.003785411784,
      "qt quart": 0.000946352946,
      "pt pint": 0.000473176473,
      cup: 0.0002365882365,
      "floz fl_oz": 0.0000295735295625,
      imp_gal: 0.00454609,
    },
  ],
  [
    "mass",
    1,
    {
      "kg kilogram": 1,
      "g gram": 1e-3,
      "mg milligram": 1e-6,
      "µg μg ug mcg": 1e-9,
      ng: 1e-12,
      "t tonne": 1e3,
      "lb lbs pound": 0.45359237,
      "oz ounce": 0.028349523125,
      "st stone": 6.35029318,
    },
  ],
  [
    "time",
    1,
    {
      "s sec second": 1,
      "ms millisecond": 1e-3,
      "µs μs us": 1e-6,
      ns: 1e-9,
      "min minute": 60,
      "h hr hour": 3600,
      "d day": 86_400,
      "wk week": 604_800,
      month: 2_629_800,
      "yr year": 31_557_600,
    },
  ],
];

const SCALES: Record<string, [factor: number, freezing: number]> = {
  "K kelvin": [1, 273.15],
  "°C ℃ degC C celsius Celsius": [1, 0],
  "°F ℉ degF F fahrenheit Fahrenheit": [5 / 9, 32],
};

/** Abbreviations of compound units. */
export const COMPOUNDS: Readonly<Record<string, string>> = {
  mph: "mi/h",
  kph: "km/h",
  mpg: "mi/gal",
  kn: "nmi/h",
  knot: "nmi/h",
  knots: "nmi/h",
};

/** Marks a difference of temperatures, which converts without the offset of its scale. */
export const DIFFERENCE = "Δ";

let table: Map<string, KnownUnit> | undefined;

function buildTable(): Map<string, KnownUnit> {
  const units = new Map<string, KnownUnit>();
  for (const [dimension, power, sizes] of SIZES) {
    for (const [names, factor] of Object.entries(sizes)) {
      for (const name of names.split(" ")) {
        units.set(name, { factor, dimension, power });
        if (name.length > 2) units.set(`${name}s`, { factor, dimension, power });
      }
    }
  }
  for (const [names, [factor, freezing]] of Object.entries(SCALES)) {
    for (const name of names.split(" ")) {
      units.set(name, { factor, dimension: "temperature", power: 1, freezing });
      units.set(DIFFERENCE + name, { factor, dimension: "temperature", power: 1 });
    }
  }
  return units;
}

export function knownUnit(symbol: string): KnownUnit | undefined {
  return (table ??= buildTable()).get(symbol.trim().replace(" ", "_"));
}
