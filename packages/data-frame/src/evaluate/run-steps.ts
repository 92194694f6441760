import { numbersOf } from "../column/read.ts";
import type { Validity } from "../column/storage.ts";
import { booleanVector, floatVector, type Vector } from "../column/vector.ts";
import { postOrder } from "../expression/node.ts";
import type { Groups } from "./groups.ts";
import type { Plan } from "./plan.ts";

/** A whole formula runs on this many rows at a time, so that its intermediate results never leave the cache. */
const BLOCK = 1024;

/** Fills one node's block with the values from row `start`. */
type Instruction = (start: number, n: number) => void;

/** The values of a plan that has a `step`, and of the steps that feed it, with no column made in between. */
export function runSteps(root: Plan, length: number, groups: Groups, valuesOf: (plan: Plan) => Vector): Vector {
  const isInput = (plan: Plan) => plan.vector !== undefined || plan.info.extent !== root.info.extent;
  const blocks = new Map<Plan, Float64Array>();
  let exact = true;
  const program = postOrder([root], isInput).map((plan): Instruction => {
    const out = new Float64Array(Math.min(BLOCK, length));
    blocks.set(plan, out);
    if (isInput(plan)) {
      if (plan.info.extent === root.info.extent) return loader(valuesOf(plan), out);
      const numbers = numbersOf(valuesOf(plan));
      if (plan.info.extent === "group" && !groups.isWhole)
        return (start, n) => loadByGroup(out, numbers, groups.ids, start, n);
      out.fill(numbers[0]!);
      return () => {};
    }
    const [a, b = a] = plan.args.map((arg) => blocks.get(arg)!) as [Float64Array, Float64Array?];
    return (_, n) => {
      plan.step!(out, a, b, n);
      if (plan.info.type === "integer" && !settleIntegers(out, n)) exact = false;
    };
  });
  const result = blocks.get(root)!;
  const run = (store: Instruction) => {
    for (let start = 0; start < length; start += BLOCK) {
      const n = Math.min(BLOCK, length - start);
      for (const instruction of program) instruction(start, n);
      store(start, n);
    }
  };
  if (root.info.type === "boolean") {
    const flags = new Uint8Array(length);
    let valid: Validity;
    run((start, n) => (valid = storeFlags(flags, valid, result, start, n)));
    return booleanVector(flags, valid);
  }
  const numbers = new Float64Array(length);
  run((start, n) => numbers.set(n === result.length ? result : result.subarray(0, n), start));
  return floatVector(numbers, exact ? root.info.type : "float64");
}

function loader(vector: Vector, out: Float64Array): Instruction {
  const { storage } = vector;
  const direct = storage.layout === "float32" || storage.layout === "int32" || storage.layout === "boolean";
  const values = direct ? storage.values : numbersOf(vector);
  const valid = "valid" in storage ? storage.valid : undefined;
  return (start, n) => {
    out.set(values.subarray(start, start + n));
    if (valid) markMissing(out, valid, start, n);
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
  for (let i = 0; i < n; i++) {
    flags[start + i] = block[i]!;
    if (block[i] !== block[i]) (valid ??= new Uint8Array(flags.length).fill(1))[start + i] = 0;
  }
  return valid;
}
