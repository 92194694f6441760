import fc from "fast-check";
import { expect, test } from "vitest";
import { conversion, sharedUnit } from "../../src/units/convert-unit.ts";
import { multiplyUnits, parseUnit, raiseUnit, type Unit } from "../../src/units/unit-algebra.ts";
import { runs } from "../fuzz-runs.ts";

const piece = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.constantFrom(
      ..."m km s h kg °C K L mph USD 1000 1 2 0 0.5 - * * / / ^ ^2 ^-1 ( ) ² ⁻¹ ·".split(" "),
      " ",
    ),
  },
  { weight: 1, arbitrary: fc.constantFrom("__proto__", "constructor", "Δ", "\n", "^999", "^0.0000001") },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 1 }) },
);
const anyUnit = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(""));

function powersOf(unit: Unit, scale = 1): Map<string, number> {
  const present = [...parseUnit(unit)].filter(([, power]) => power !== 0);
  return new Map(present.map(([symbol, power]) => [symbol, Number((power * scale).toPrecision(9))]));
}

/** A unit with a stray parenthesis can't be set off by more of them. */
function isBalanced(text: string): boolean {
  let open = 0;
  return (
    [...text].every((character) => (open += Number(character === "(") - Number(character === ")")) >= 0) && open === 0
  );
}

test("a unit that is no product keeps together under an operator", () => {
  expect(raiseUnit("mg/dL (fasting)", -1)).toBe("1/(mg/dL (fasting))");
  expect(raiseUnit(raiseUnit("kg (dry)", 2), 0.5)).toBe("kg (dry)");
  expect(raiseUnit(raiseUnit("m^0.0000001", 2), 5e6)).toBe("m");
});

test("fractional powers that make a whole number make it exactly", () => {
  const third = raiseUnit("kg", 1 / 3);
  expect(raiseUnit(third, 3)).toBe("kg");
  expect(multiplyUnits(raiseUnit(third, 2), third)).toBe("kg");
  expect(multiplyUnits("s*m^0.1*m^0.2", "m^0.3", -1)).toBe("s");
  expect(multiplyUnits(multiplyUnits("m^0.0000001*m/m", "s"), "m^0.0000001*m/m", -1)).toBe("s");
});

test("a negative power belongs to the last of the symbols that spaces separate", () => {
  expect(multiplyUnits("m s⁻¹", "s")).toBe("m");
  expect(multiplyUnits("µmol m^-2 s^-1", "m^2")).toBe("µmol/s");
  expect(conversion("1000 kg m^-3", "g/L").factor).toBe(1000);
});

test("fuzz: a unit that was worked out reads back as what it is", () => {
  fc.assert(
    fc.property(anyUnit.filter(isBalanced), fc.constantFrom(2, -1, 0.5), (unit, exponent) => {
      expect(powersOf(raiseUnit(unit, exponent))).toEqual(powersOf(unit, exponent));
      expect(powersOf(multiplyUnits(multiplyUnits(unit, "mol"), unit, -1))).toEqual(new Map([["mol", 1]]));
    }),
    runs(1000),
  );
});

test("fuzz: any two texts convert both ways or are refused in words", () => {
  fc.assert(
    fc.property(anyUnit, anyUnit, (a, b) => {
      let factors: number[];
      try {
        factors = [conversion(a, b).factor, conversion(b, a).factor];
        sharedUnit(a, b, "add");
      } catch (error) {
        expect(String(error)).toMatch(/^(Range|Type)Error: Cannot (convert|add) [^\p{Cc}]*$/u);
        return;
      }
      expect(factors[0]! * factors[1]!).toBeCloseTo(1, 9);
    }),
    runs(1000),
  );
});
