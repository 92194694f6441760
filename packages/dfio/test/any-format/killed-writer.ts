// Starts to write the file named by its argument, says so once some of it is on disk, and then hangs until it is killed.
import { column, dataFrame } from "@ogive/data-frame";
import { readdirSync, statSync, writeSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { writeData } from "../../src/index.ts";

const path = process.argv[2]!;
const hasBegun = () =>
  readdirSync(dirname(path)).some((name) => name !== basename(path) && statSync(join(dirname(path), name)).size > 0);

const tripwire = {
  get sprung(): never {
    writeSync(1, hasBegun() ? "part is written" : "nothing is written");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    throw new Error("The process was not killed.");
  },
};
const values = Array.from({ length: 140_000 }, (_, i): unknown => i);
await writeData(dataFrame({ x: column([...values, tripwire], { type: "object" }) }), path);
