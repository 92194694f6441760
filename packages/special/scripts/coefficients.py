"""Prints the tables of coefficients in src/gamma. Usage: python3 coefficients.py"""
import mpmath as mp

mp.mp.dps = 50


def stirling_ratio(w):
    root = mp.mpf("1.5") * (1 + w) / (1 - w)
    a = root * root
    return mp.factorial(a) * mp.exp(a) / a**a / root


taylor = [1 - mp.euler] + [(-1) ** k * (mp.zeta(k) - 1) / k for k in range(2, 28)]
print("TAYLOR_AT_TWO", [float(c) for c in taylor])

fitted, error = mp.chebyfit(stirling_ratio, [-0.36, 0.36], 24, error=True)
assert error < 3e-17, error
print("MIDDLE_RANGE", [float(c) for c in fitted])
