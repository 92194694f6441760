// One region that only grows. A read has an instance to itself, so nothing is freed but by `releaseTo`.

/** Kernels load whole words and vectors, which may reach this far past what they need. */
const OVERREACH: u64 = 128;

let top: usize = 0;

/** The address of `size` new bytes, aligned to 16. Traps when memory runs out. */
export function allocate(size: usize): usize {
  const start = (max(top, __heap_base) + 15) & ~15;
  const pages = ((u64(start) + u64(size) + OVERREACH) >> 16) + 1;
  const missing = i32(pages) - memory.size();
  // Growing is slow, and pages that are never touched cost nothing.
  if (missing > 0 && memory.grow(max(missing, memory.size())) < 0 && memory.grow(missing) < 0) unreachable();
  top = start + size;
  return start;
}

export function heapTop(): usize {
  return top;
}

export function releaseTo(address: usize): void {
  top = address;
}
