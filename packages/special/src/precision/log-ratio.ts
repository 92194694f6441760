import { type Extended, productError, quotientError, sumError } from "./rounding-error.ts";

const STEPS = 64;
// ln 2, split so that the high part times any binary exponent is exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
let table: Float64Array | undefined;

/** The high and low parts of log(1 + i / 64), from the series of atanh in 120-bit fixed point. */
function buildTable(): Float64Array {
  const logs = new Float64Array(2 * (STEPS + 1));
  for (let i = 0; i <= STEPS; i++) {
    const top = BigInt(i);
    const bottom = BigInt(2 * STEPS + i);
    let total = 0n;
    for (let k = 1n, power = (top << 121n) / bottom; power > 0n; k += 2n) {
      total += power / k;
      power = (power * top * top) / (bottom * bottom);
    }
    logs[2 * i] = Number(total) / 2 ** 120;
    logs[2 * i + 1] = Number(total - BigInt(Number(total))) / 2 ** 120;
  }
  return logs;
}

/** log(x * 2^shift) + correction for a normal x, by table look-up and a short series (Tang 1990). */
function extendedLog(x: number, shift: number, correction: number): Extended {
  table ??= buildTable();
  bits.setFloat64(0, x);
  const word = bits.getUint32(0);
  const exponent = (word >>> 20) - 1023 + shift;
  bits.setUint32(0, (word & 0xfffff) | 0x3ff00000);
  const mantissa = bits.getFloat64(0);

  const index = ((word & 0xfffff) + 0x2000) >>> 14;
  const node = 1 + index / STEPS;
  const sum = mantissa + node;
  const s = (mantissa - node) / sum;
  const sError = quotientError(mantissa - node, sum) - (s * sumError(mantissa, node)) / sum;
  const square = s * s;
  const rest = 2 * (sError + s * square * (1 / 3 + square * (1 / 5 + square / 7)));

  const coarse = exponent * LN2_HIGH + table[2 * index]!;
  const fine = coarse + 2 * s;
  const small = sumError(exponent * LN2_HIGH, table[2 * index]!) + sumError(coarse, 2 * s) + table[2 * index + 1]!;
  const low = small + correction + exponent * LN2_LOW + rest;
  return { high: fine + low, low: sumError(fine, low) };
}

const logOf = (x: number): Extended => (x < 1e-300 ? extendedLog(x * 2 ** 100, -100, 0) : extendedLog(x, 0, 0));

/** log(a / b) for positive finite numbers, with an absolute error near 2^-75. */
export function logRatio(a: number, b: number): Extended {
  const ratio = a / b;
  if (ratio > 1e-280 && ratio < 1e280 && a > 1e-280) return extendedLog(ratio, 0, quotientError(a, b) / ratio);
  const top = logOf(a);
  const bottom = logOf(b);
  return { high: top.high - bottom.high, low: sumError(top.high, -bottom.high) + top.low - bottom.low };
}

/** `factor * log(a / b) + addend`, rounded only once. */
export function scaledLogRatio(factor: number, a: number, b: number, addend: number): Extended {
  const log = logRatio(a, b);
  const product = factor * log.high;
  const low = sumError(product, addend) + productError(factor, log.high) + factor * log.low;
  return { high: product + addend, low };
}
