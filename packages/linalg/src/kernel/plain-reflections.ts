import type { Kernel } from "./kernel.ts";

/** The plain kernel's passes over a matrix that is being reduced to two diagonals. */
export function plainReflections(
  memory: Float64Array,
): Pick<Kernel, "updateSymmetric" | "reflectColumns" | "addColumns"> {
  return {
    updateSymmetric(order, a, stride, v, w, next, image) {
      for (let j = 0, column = a; j < order; j++, column += stride) {
        const vj = memory[v + j]!;
        const wj = memory[w + j]!;
        const nextJ = memory[next + j]!;
        let sum = 0;
        for (let i = j & ~1; i < order; i++) {
          const value = (memory[column + i]! -= memory[v + i]! * wj + memory[w + i]! * vj);
          sum += value * memory[next + i]!;
          if (i > (j | 1)) memory[image + i]! += value * nextJ;
        }
        memory[image + j]! += sum;
      }
    },
    reflectColumns(rows, cols, a, stride, x, weights, u, tau) {
      for (let j = 0, column = a; j < cols; j++, column += stride) {
        const weight = memory[weights + j]!;
        let sum = 0;
        for (let i = 0; i < rows; i++) sum += (memory[column + i]! += weight * memory[x + i]!) * memory[u + i]!;
        for (let i = 0; i < rows; i++) memory[column + i]! -= tau * sum * memory[u + i]!;
      }
    },
    addColumns(rows, cols, a, stride, weights, target) {
      for (let j = 0, column = a; j < cols; j += 2, column += 2 * stride) {
        const first = memory[weights + j]!;
        const second = memory[weights + j + 1]!;
        for (let i = 0; i < rows; i++)
          memory[target + i]! += first * memory[column + i]! + second * memory[column + stride + i]!;
      }
    },
  };
}
