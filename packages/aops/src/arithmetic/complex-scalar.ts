import type { Complex } from "../storage/types.ts";

const LARGEST_MULTIPLIED_POWER = 100;

function isNegative(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

/** A product in which an exact zero wins over an overflow, so that `exp(1000 + 0i)` stays real. */
function scaled(factor: number, by: number): number {
  return factor === 0 ? factor : factor * by;
}

export function add(z: Complex, w: Complex): Complex {
  return { re: z.re + w.re, im: z.im + w.im };
}

export function subtract(z: Complex, w: Complex): Complex {
  return { re: z.re - w.re, im: z.im - w.im };
}

export function negate(z: Complex): Complex {
  return { re: 0 - z.re, im: 0 - z.im };
}

export function multiply(z: Complex, w: Complex): Complex {
  return { re: z.re * w.re - z.im * w.im, im: z.re * w.im + z.im * w.re };
}

/** Smith (1962), which avoids squaring the divisor's parts. */
export function divide(z: Complex, w: Complex): Complex {
  if (w.im === 0) return { re: z.re / w.re, im: z.im / w.re };
  if (Math.abs(w.re) >= Math.abs(w.im)) {
    const ratio = w.im / w.re;
    const divisor = w.re + w.im * ratio;
    return { re: (z.re + z.im * ratio) / divisor, im: (z.im - z.re * ratio) / divisor };
  }
  const ratio = w.re / w.im;
  const divisor = w.re * ratio + w.im;
  return { re: (z.re * ratio + z.im) / divisor, im: (z.im * ratio - z.re) / divisor };
}

export function exp({ re, im }: Complex): Complex {
  return { re: Math.exp(re) * Math.cos(im), im: scaled(Math.sin(im), Math.exp(re)) };
}

export function log({ re, im }: Complex): Complex {
  const modulus = Math.hypot(re, im);
  const larger = Math.max(Math.abs(re), Math.abs(im));
  const smaller = Math.min(Math.abs(re), Math.abs(im));
  const nearOne = modulus > 0.75 && modulus < 1.5;
  return {
    re: nearOne ? Math.log1p((larger - 1) * (larger + 1) + smaller * smaller) / 2 : Math.log(modulus),
    im: Math.atan2(im, re),
  };
}

export function sqrt({ re, im }: Complex): Complex {
  if (Math.abs(im) === Infinity) return { re: Infinity, im };
  if (re === 0 && im === 0) return { re: 0, im };
  const larger = Math.sqrt(Math.abs(re) / 2 + Math.hypot(re / 2, im / 2));
  const smaller = Math.abs(im) / larger / 2;
  const sign = isNegative(im) ? -1 : 1;
  return re < 0 ? { re: smaller, im: sign * larger } : { re: larger, im: sign * smaller };
}

/** Small whole powers are found by multiplying, so that i² is exactly -1. */
export function power(z: Complex, w: Complex): Complex {
  if (w.im === 0 && Number.isInteger(w.re) && Math.abs(w.re) <= LARGEST_MULTIPLIED_POWER) {
    let result = { re: 1, im: 0 };
    let square = w.re < 0 ? divide(result, z) : z;
    for (let bits = Math.abs(w.re); bits > 0; bits >>= 1, square = multiply(square, square)) {
      if (bits & 1) result = multiply(result, square);
    }
    return result;
  }
  return z.re === 0 && z.im === 0 && w.re > 0 ? { re: 0, im: 0 } : exp(multiply(w, log(z)));
}

export function sinh({ re, im }: Complex): Complex {
  return { re: Math.sinh(re) * Math.cos(im), im: scaled(Math.sin(im), Math.cosh(re)) };
}

export function cosh({ re, im }: Complex): Complex {
  return { re: Math.cosh(re) * Math.cos(im), im: scaled(Math.sin(im), Math.sinh(re)) };
}

// tanh and the inverse functions follow Kahan (1987), "Branch cuts for complex elementary functions".

export function tanh({ re, im }: Complex): Complex {
  if (Math.abs(re) > 300) return { re: Math.sign(re), im: 2 * Math.sin(2 * im) * Math.exp(-2 * Math.abs(re)) };
  const t = Math.tan(im);
  const s = Math.sinh(re);
  const beta = 1 + t * t;
  const divisor = 1 + beta * s * s;
  return { re: (beta * Math.cosh(re) * s) / divisor, im: t / divisor };
}

export function asin({ re, im }: Complex): Complex {
  const minus = sqrt({ re: 1 - re, im: -im });
  const plus = sqrt({ re: 1 + re, im });
  return {
    re: Math.atan2(re, minus.re * plus.re - minus.im * plus.im),
    im: Math.asinh(minus.re * plus.im - minus.im * plus.re),
  };
}

export function acos({ re, im }: Complex): Complex {
  const minus = sqrt({ re: 1 - re, im: -im });
  const plus = sqrt({ re: 1 + re, im });
  return { re: 2 * Math.atan2(minus.re, plus.re), im: Math.asinh(plus.re * minus.im - plus.im * minus.re) };
}

export function acosh(z: Complex): Complex {
  const { re, im } = acos(z);
  return { re: Math.abs(im), im: isNegative(z.im) ? -re : re };
}

export function atanh({ re, im }: Complex): Complex {
  const x = Math.abs(re);
  return {
    re: (Math.sign(re) * Math.log1p((4 * x) / ((1 - x) * (1 - x) + im * im))) / 4,
    im: Math.atan2(2 * im, (1 - x) * (1 + x) - im * im) / 2,
  };
}

/** -i f(iz), which turns a hyperbolic function into its circular twin, and back. */
function rotated(f: (z: Complex) => Complex, z: Complex): Complex {
  const { re, im } = f({ re: -z.im, im: z.re });
  return { re: im, im: 0 - re };
}

export function sin(z: Complex): Complex {
  return rotated(sinh, z);
}

export function cos(z: Complex): Complex {
  return cosh({ re: -z.im, im: z.re });
}

export function tan(z: Complex): Complex {
  return rotated(tanh, z);
}

export function atan(z: Complex): Complex {
  return rotated(atanh, z);
}

export function asinh(z: Complex): Complex {
  return rotated(asin, z);
}
