import { expect, test, vi } from "vitest";
import { readArrow } from "../../src/index.ts";
import { fixture, typed } from "../any-format/samples.ts";

test("Zstandard is read where there is no WebAssembly", async () => {
  const expected = typed(await readArrow(fixture("arrow/polars-lz4.arrow")));
  vi.stubGlobal("WebAssembly", undefined);
  const frame = await readArrow(fixture("arrow/polars-zstd.arrow")).finally(() => vi.unstubAllGlobals());
  expect(typed(frame)).toEqual(expected);
});
