import { STRIP_WIDTH, type Kernel } from "./kernel.ts";
import { plainReflections } from "./plain-reflections.ts";

/** Two rows by four columns: eight sums, which stay in registers. */
function multiplyTile(memory: Float64Array, depth: number, a: number, b: number, c: number, cols: number): void {
  let [top0, top1, top2, top3, low0, low1, low2, low3] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (const end = a + 4 * depth; a < end; a += 4, b += 4) {
    const top = memory[a]!;
    const low = memory[a + 1]!;
    top0 += top * memory[b]!;
    low0 += low * memory[b]!;
    top1 += top * memory[b + 1]!;
    low1 += low * memory[b + 1]!;
    top2 += top * memory[b + 2]!;
    low2 += low * memory[b + 2]!;
    top3 += top * memory[b + 3]!;
    low3 += low * memory[b + 3]!;
  }
  memory[c] = top0;
  memory[c + 1] = top1;
  memory[c + 2] = top2;
  memory[c + 3] = top3;
  memory[c + cols] = low0;
  memory[c + cols + 1] = low1;
  memory[c + cols + 2] = low2;
  memory[c + cols + 3] = low3;
}

/** The kernel in TypeScript, for small problems and for runtimes that forbid WebAssembly. */
export function createPlainKernel(capacity: number): Kernel {
  const memory = new Float64Array(capacity);
  const words = new Int32Array(memory.buffer);
  return {
    memory,
    ...plainReflections(memory),
    multiplyPanels(rows, cols, depth, a, b, c, reach) {
      for (let j = 0; j < cols; j += 4) {
        for (let i = Math.max(0, j - reach) & ~3; i < rows; i += 4) {
          multiplyTile(memory, depth, a + i * depth, b + j * depth, c + i * cols + j, cols);
          multiplyTile(memory, depth, a + i * depth + 2, b + j * depth, c + (i + 2) * cols + j, cols);
        }
      }
    },
    shearRows(count, shears, strip) {
      for (let entry = shears; entry < shears + 3 * count; entry += 3) {
        const first = strip + words[2 * entry]! * STRIP_WIDTH;
        const second = strip + words[2 * entry + 1]! * STRIP_WIDTH;
        const ofSecond = memory[entry + 1]!;
        const ofFirst = memory[entry + 2]!;
        for (let k = 0; k < STRIP_WIDTH; k++) {
          const x = memory[first + k]!;
          const y = memory[second + k]!;
          memory[first + k] = x + ofSecond * y;
          memory[second + k] = y + ofFirst * x;
        }
      }
    },
    dot(length, first, second) {
      let even = 0;
      let odd = 0;
      for (let k = 0; k < length; k += 2) {
        even += memory[first + k]! * memory[second + k]!;
        odd += memory[first + k + 1]! * memory[second + k + 1]!;
      }
      return even + odd;
    },
    addScaled(length, factor, source, target) {
      for (let k = 0; k < length; k++) memory[target + k]! += factor * memory[source + k]!;
    },
  };
}
