import { toVector, type HeldColumn } from "../column/late-column.ts";
import { numbersOf } from "../column/read.ts";
import type { Validity } from "../column/storage.ts";
import { takeFloat64 } from "../column/take.ts";
import { booleanVector, floatVector, type Vector } from "../column/vector.ts";
import { postOrder } from "../expression/node.ts";
import { mayHaveMissing, type Register } from "../kernels/steps.ts";
import type { Groups } from "../order/groups.ts";
import { BLOCK } from "../sieve/row-tests.ts";
import { loader, type Instruction } from "./load-block.ts";
import type { Plan } from "./plan.ts";

/** A plan and the steps that feed it, ready to run a block at a time, with no column made in between. */
export interface Program {
  /** The values of the block from `start`, which last until the next call. A step writes them to `target` if given. */
  readonly blockAt: (start: number, target?: Float64Array) => Float64Array;
  /** Whether every integer so far has been exact. */
  readonly isExact: () => boolean;
}

export function compileSteps(
  root: Plan,
  length: number,
  groups: Groups,
  valuesOf: (plan: Plan) => HeldColumn,
): Program {
  const isInput = (plan: Plan) => !plan.step || plan.values !== undefined || plan.info.extent !== root.info.extent;
  const registers = new Map<Plan, Register>();
  let exact = true;
  const instructions = postOrder([root], isInput).map((plan): Instruction => {
    const out = { block: new Float64Array(Math.min(BLOCK, 4 * Math.ceil(length / 4))) };
    registers.set(plan, out);
    if (isInput(plan)) {
      if (plan.info.extent === root.info.extent) return loader(valuesOf(plan), out);
      const numbers = numbersOf(toVector(valuesOf(plan)));
      if (plan.info.extent === "group" && !groups.isWhole) {
        const [bySlot, { ids }] = [groups.bySlot(numbers), groups.slots];
        return (start, n) => void takeFloat64(bySlot, ids.subarray(start, start + n), false, out.block);
      }
      out.block.fill(numbers[0]!);
      return () => {};
    }
    const args = plan.args.map((arg) => registers.get(arg)!);
    const [a, b = a] = args as [Register, Register?];
    return (_, n) => {
      plan.step!(out.block, a.block, b.block, n, args);
      if (plan.info.type === "integer" && !settleIntegers(out.block, n)) exact = false;
    };
  });
  const result = registers.get(root)!;
  const own = result.block;
  return {
    blockAt(start, target = own) {
      result.block = target;
      const n = Math.min(BLOCK, length - start);
      for (let i = 0; i < instructions.length; i++) instructions[i]!(start, n);
      return result.block;
    },
    isExact: () => exact,
  };
}

/** All the values of a plan that has a `step`. */
export function runSteps({ info: { type } }: Plan, { blockAt, isExact }: Program, length: number): Vector {
  if (type === "boolean") {
    const flags = new Uint8Array(length);
    let valid: Validity;
    for (let start = 0; start < length; start += BLOCK)
      valid = storeFlags(flags, valid, blockAt(start), start, Math.min(BLOCK, length - start));
    return booleanVector(flags, valid);
  }
  const numbers = new Float64Array(length);
  let start = 0;
  for (; start + BLOCK <= length; start += BLOCK) blockAt(start, numbers.subarray(start, start + BLOCK));
  if (start < length) numbers.set(blockAt(start).subarray(0, length - start), start);
  return floatVector(numbers, isExact() ? type : "float64");
}

/** Turns -0 into 0, and tells whether every value is still an exact integer. */
function settleIntegers(block: Float64Array, n: number): boolean {
  let exact = true;
  for (let i = 0; i < n; i++) {
    block[i]! += 0;
    if (Math.abs(block[i]!) > Number.MAX_SAFE_INTEGER) exact = false;
  }
  return exact;
}

function storeFlags(flags: Uint8Array, valid: Validity, block: Float64Array, start: number, n: number): Validity {
  if (!mayHaveMissing(block, n)) {
    flags.set(block.subarray(0, n), start);
    return valid;
  }
  for (let i = 0; i < n; i++) {
    flags[start + i] = block[i]!;
    if (block[i] !== block[i]) (valid ??= new Uint8Array(flags.length).fill(1))[start + i] = 0;
  }
  return valid;
}
