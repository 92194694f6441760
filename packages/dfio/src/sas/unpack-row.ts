import { ensure } from "../binary/damage.ts";

/** Unpacks `bytes[at, end)` to fill `into[to, stop)`. */
export type Unpack = (bytes: Uint8Array, at: number, end: number, into: Uint8Array, to: number, stop: number) => void;

const WRONG_LENGTH = "a compressed row is not of its length";
/** What the commands 5 to 7, and 13 to 15, repeat. */
const FILLERS = [0x40, 0x20, 0];

/** `COMPRESS=CHAR`. A control byte has a command in its high half and a length in its low. */
export const unpackRuns: Unpack = (bytes, at, end, into, to, stop) => {
  while (at < end) {
    const command = bytes[at]! >> 4;
    let count = bytes[at++]! & 15;
    // A byte to repeat, or -1 to copy.
    let filler = -1;
    if (command >= 13) {
      count += 2;
      filler = FILLERS[command - 13]!;
    } else if (command === 12) {
      count += 3;
      filler = bytes[at++]!;
    } else if (command >= 8) count += 1 + 16 * (command - 8);
    else if (command === 2) count += 96;
    else {
      ensure(command !== 3, "a compressed row has an unknown command");
      count = 256 * count + bytes[at++]! + (command < 2 ? 64 + 4096 * command : command === 4 ? 18 : 17);
      if (command >= 4) filler = command === 4 ? bytes[at++]! : FILLERS[command - 5]!;
    }
    ensure(to + count <= stop, WRONG_LENGTH);
    if (filler < 0) while (count-- > 0) into[to++] = bytes[at++]!;
    else if (count > 32) into.fill(filler, to, (to += count));
    else while (count-- > 0) into[to++] = filler;
  }
  ensure(at === end && to === stop, WRONG_LENGTH);
};

/** `COMPRESS=BINARY` (Ross, C Users Journal, 1992). Each of 16 control bits says whether a byte or a command is next. */
export const unpackRoss: Unpack = (bytes, at, end, into, to, stop) => {
  const start = to;
  for (let control = 0, bit = 0; at < end; bit >>= 1) {
    if (bit === 0) {
      control = (bytes[at++]! << 8) | bytes[at++]!;
      bit = 0x8000;
      if (at >= end) break;
    }
    if ((control & bit) === 0) {
      ensure(to < stop, WRONG_LENGTH);
      into[to++] = bytes[at++]!;
      continue;
    }
    const command = bytes[at]! >> 4;
    const small = (bytes[at++]! & 15) + 3;
    const large = command === 0 ? small : small + (bytes[at++]! << 4);
    let count = command === 0 ? small : command === 1 ? large + 16 : command === 2 ? bytes[at++]! + 16 : command;
    ensure(to + count <= stop && (command < 2 || to - large >= start), WRONG_LENGTH);
    if (command < 2) into.fill(bytes[at++]!, to, (to += count));
    else for (; count > 0; count--, to++) into[to] = into[to - large]!;
  }
  ensure(at === end && to === stop, WRONG_LENGTH);
};
