import { once } from "node:events";
import { Worker } from "node:worker_threads";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { column, dataFrame, fromMessage, type DataFrame } from "../../src/index.ts";
import { RUNS, sample } from "../arbitraries.ts";

function sent<S>(frame: DataFrame<S>): DataFrame<S> {
  const { message, transfer } = frame.toMessage();
  return fromMessage(structuredClone(message, { transfer }));
}

const study = () =>
  dataFrame(
    {
      weight: column([61.5, null], { unit: "kg", label: "Weight", valueLabels: new Map([[-9, "Refused"]]) }),
      size: column(["hi", null], { levels: ["lo", "hi"], ordered: true }),
      name: ["\ud800", ""],
      big: [null, 2n ** 62n],
      at: column(["2024-03-01T10:00:00.000123Z", null], { type: "datetime" }),
      tags: column([[["a"], [], null], null], { type: "list", label: "Tags" }),
      extra: [{ seen: new Map([[1, new Date(0)]]) }, null],
    },
    { title: "Study" },
  ).mutate((c) => ({ again: c.weight }));

test("a frame of any types comes through a transfer, and stays usable", () => {
  const property = fc.property(sample, ({ frame, rows }) => {
    expect(sent(frame).equals(frame)).toBe(true);
    expect(frame.toRows()).toEqual(rows);
  });
  fc.assert(property, RUNS);
});

test("a frame goes to a worker and back with all its metadata", async () => {
  const echo = `const { parentPort } = require("node:worker_threads");
    parentPort.once("message", ({ message, transfer }) => parentPort.postMessage(message, transfer));`;
  const worker = new Worker(echo, { eval: true });
  onTestFinished(async () => void (await worker.terminate()));
  const frame = study();
  const { message, transfer } = frame.toMessage();
  worker.postMessage({ message, transfer }, transfer);
  expect(new Set(transfer.map((buffer) => buffer.byteLength))).toEqual(new Set([0]));
  const [answer] = await once(worker, "message");
  expect(fromMessage(answer).equals(study())).toBe(true);
  expect(frame.equals(study())).toBe(true);
  expect(() => fromMessage(message)).toThrow("only once");
});

test("rows with no columns, and a unit that was scaled away, come through", () => {
  expect(sent(study().select()).nrow).toBe(2);
  const scaled = sent(
    dataFrame({ a: column([1], { unit: "kg" }), b: column([1], { unit: "m" }) }).mutate((c) => ({ a: c.a.mul(2) })),
  );
  expect(() => scaled.mutate((c) => ({ sum: c.a.add(c.b) }))).toThrow("kg");
});

test("a message holds only the text that its rows use", () => {
  const { message } = dataFrame({ name: ["kept", "private"] })
    .head(1)
    .toMessage();
  expect(JSON.stringify(message)).not.toContain("private");
});

test("anything else is refused", () => {
  const parts = dataFrame({ x: [1] }).toMessage();
  expect(() => fromMessage(parts)).toThrow("takes the message in { message, transfer }");
  expect(() => fromMessage(JSON.parse(JSON.stringify(parts.message)))).toThrow("cannot pass through JSON");
});
