import * as codes from "./codes.ts";
import type { Task } from "./feed.ts";
import type { Scanner } from "./scanner.ts";
import type { RValue } from "./values.ts";

const CODE: RValue = { kind: "other", what: "byte code" };
const WITH_ATTRIBUTES = [codes.CALL_WITH_ATTRIBUTES, codes.PAIRLIST_WITH_ATTRIBUTES];
const CELLS = [codes.CALL, codes.PAIRLIST, codes.SHARED_CALL, ...WITH_ATTRIBUTES];

/** Steps over a compiled function: its instructions, then its constants, each behind its type. `item` reads any object. */
export function* skipByteCode(scanner: Scanner, item: () => Task): Task {
  yield item();
  for (let count = yield* scanner.integer(); count > 0; count--) {
    const type = yield* scanner.integer();
    yield type === codes.BYTE_CODE ? skipByteCode(scanner, item) : skipConstant(type, scanner, item);
  }
  return CODE;
}

/** A call among the constants is a chain of cells, which may be shared by number. */
function* skipConstant(type: number, scanner: Scanner, item: () => Task): Task {
  for (; CELLS.includes(type); type = yield* scanner.integer()) {
    if (type === codes.SHARED_CALL) {
      yield* scanner.integer();
      type = yield* scanner.integer();
    }
    if (WITH_ATTRIBUTES.includes(type)) yield item();
    yield item();
    yield skipConstant(yield* scanner.integer(), scanner, item);
  }
  if (type === codes.SHARED_CALL_USE) yield* scanner.integer();
  else yield item();
  return CODE;
}
