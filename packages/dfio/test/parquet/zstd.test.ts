import { expect, test, vi } from "vitest";
import { loadZstd } from "../../src/binary/zstd.ts";

/** One last block that repeats the byte 7 five times (RFC 8878, section 3.1.1). */
const FRAME = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, 5, 0x2b, 0, 0, 7);

test("the decoder starts without fetch, and gives no more than it is asked for", async () => {
  const fetch = vi.spyOn(globalThis, "fetch");
  const unpack = await loadZstd();
  expect(fetch).not.toHaveBeenCalled();
  expect([...unpack(FRAME, 5)]).toEqual([7, 7, 7, 7, 7]);
  for (const length of [4, 0]) expect(() => unpack(FRAME, length)).toThrow("too small");
});
