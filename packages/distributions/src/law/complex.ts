import type { Complex } from "./law.ts";

/** modulus * exp(i * angle). */
export function polar(modulus: number, angle: number): Complex {
  return modulus === 0 ? { re: 0, im: 0 } : { re: modulus * Math.cos(angle), im: modulus * Math.sin(angle) };
}

/** z * exp(i * angle). */
export function rotate(z: Complex, angle: number): Complex {
  const { re, im } = polar(1, angle);
  return { re: z.re * re - z.im * im, im: z.re * im + z.im * re };
}

/** (1 + re + i * im)^power, with no digits lost when re and im are small. */
export function powerOfOnePlus(re: number, im: number, power: number): Complex {
  const isSmall = Math.abs(re) + Math.abs(im) < 0.5;
  const logModulus = isSmall ? 0.5 * Math.log1p(re * (2 + re) + im * im) : Math.log(Math.hypot(1 + re, im));
  return polar(Math.exp(power * logModulus), power * Math.atan2(im, 1 + re));
}

/** cos(t) - 1, without cancellation. */
export function cosm1(t: number): number {
  return -2 * Math.sin(t / 2) ** 2;
}
