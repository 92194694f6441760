"""The tasks of ogive.ts in NumPy, on the inputs of problems.ts."""
import json
import re
import statistics
import sys
import timeit

try:
    import numpy as np
except ImportError:
    sys.exit(127)

n, pattern = int(sys.argv[1]), sys.argv[2]


def uniforms(state):
    while True:
        state = state * 48271 % 2147483647
        yield state / 2147483647


numbers = np.fromiter(uniforms(1), float, 2 * n * n) - 0.5


def general(rows, columns, start=0):
    return numbers[start : start + rows * columns].reshape(rows, columns)


a, b, column = general(n, n), general(n, n, n * n), general(n, 1, n * n)
tall, small = general(2 * n, n // 2), general(n // 2, n // 2)
positive_definite, small_symmetric = a + a.T + n * np.eye(n), small + small.T

tasks = {
    "matmul": lambda: [a @ b],
    "solve": lambda: [np.linalg.solve(a, column)],
    "cholesky": lambda: [np.linalg.cholesky(positive_definite)],
    "qr (2n x n/2)": lambda: np.linalg.qr(tall),
    "svd (n/2)": lambda: np.linalg.svd(small, full_matrices=False),
    "eigh (n/2)": lambda: np.linalg.eigh(small_symmetric),
}


def measure(run):
    digest = [float(np.abs(result).sum()) for result in run()]
    return {"digest": digest, "ms": 1000 * statistics.median(timeit.repeat(run, number=1, repeat=9))}


print(json.dumps({"tasks": {name: measure(run) for name, run in tasks.items() if re.search(pattern, name)}}))
