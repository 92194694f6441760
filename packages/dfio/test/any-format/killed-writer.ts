// Starts to write the file named by its argument, says so once some of it is on disk, and then hangs until it is killed.
import { column, dataFrame } from "@ogive/data-frame";
import { readdirSync, statSync, writeSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { writeData } from "../../src/index.ts";

const path = process.argv[2]!;
const hasBegun = () =>
  readdirSync(dirname(path)).some((name) => name !== basename(path) && statSync(join(dirname(path), name)).size > 0);

const sleep = (milliseconds: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

const tripwire = {
  get sprung(): never {
    // The earlier rows are with another thread, which may not have written them yet.
    for (let tries = 0; tries < 1000 && !hasBegun(); tries++) sleep(10);
    writeSync(1, hasBegun() ? "part is written" : "nothing is written");
    sleep(Infinity);
    throw new Error("The process was not killed.");
  },
};
const values = Array.from({ length: 140_000 }, (_, i): unknown => i);
await writeData(dataFrame({ x: column([...values, tripwire], { type: "object" }) }), path);
