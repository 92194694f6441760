import { numbersOf } from "../column/read.ts";
import type { Validity } from "../column/storage.ts";
import { booleanVector, floatVector, type Vector } from "../column/vector.ts";
import { postOrder } from "../expression/node.ts";
import { mayHaveMissing, type Register } from "../kernels/steps.ts";
import type { Groups } from "../order/groups.ts";
import type { Plan } from "./plan.ts";

/** A whole formula runs on this many rows at a time, so that its intermediate results never leave the cache. */
const BLOCK = 1024;

/** Brings one node's register to the `n` rows from `start`. */
type Instruction = (start: number, n: number) => void;

/** The values of a plan that has a `step`, and of the steps that feed it, with no column made in between. */
export function runSteps(root: Plan, length: number, groups: Groups, valuesOf: (plan: Plan) => Vector): Vector {
  const isInput = (plan: Plan) => plan.vector !== undefined || plan.info.extent !== root.info.extent;
  const registers = new Map<Plan, Register>();
  let exact = true;
  const program = postOrder([root], isInput).map((plan): Instruction => {
    const out = { block: new Float64Array(Math.min(BLOCK, 4 * Math.ceil(length / 4))) };
    registers.set(plan, out);
    if (isInput(plan)) {
      if (plan.info.extent === root.info.extent) return loader(valuesOf(plan), out);
      const numbers = numbersOf(valuesOf(plan));
      if (plan.info.extent === "group" && !groups.isWhole)
        return (start, n) => loadByGroup(out.block, numbers, groups.ids, start, n);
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
  const run = () => {
    for (let start = 0; start < length; start += BLOCK)
      for (const instruction of program) instruction(start, Math.min(BLOCK, length - start));
  };
  if (root.info.type === "boolean") {
    const flags = new Uint8Array(length);
    let valid: Validity;
    program.push((start, n) => (valid = storeFlags(flags, valid, result.block, start, n)));
    run();
    return booleanVector(flags, valid);
  }
  const numbers = new Float64Array(length);
  // The last step writes whole blocks straight into the result.
  program.unshift(loader(floatVector(numbers), result));
  program.push((start, n) => n < BLOCK && numbers.set(result.block.subarray(0, n), start));
  run();
  return floatVector(numbers, exact ? root.info.type : "float64");
}

/** A whole block of doubles is used where it lies. Anything else is copied. */
function loader(vector: Vector, out: Register): Instruction {
  const { storage } = vector;
  const direct = storage.layout === "float32" || storage.layout === "int32" || storage.layout === "boolean";
  const values = direct ? storage.values : numbersOf(vector);
  const valid = "valid" in storage ? storage.valid : undefined;
  const own = out.block;
  return (start, n) => {
    const part = values.subarray(start, start + n);
    if (n === BLOCK && part instanceof Float64Array) out.block = part;
    else {
      (out.block = own).set(part);
      if (valid) markMissing(own, valid, start, n);
    }
  };
}

function markMissing(out: Float64Array, valid: Uint8Array, start: number, n: number): void {
  for (let i = 0; i < n; i++) if (!valid[start + i]) out[i] = NaN;
}

function loadByGroup(out: Float64Array, numbers: Float64Array, ids: Int32Array, start: number, n: number): void {
  for (let i = 0; i < n; i++) out[i] = numbers[ids[start + i]!]!;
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
