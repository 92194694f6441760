/** Unpacks `packed`, which should give `length` bytes. The caller checks that it does. */
export type Unpack = (packed: Uint8Array, length: number) => Uint8Array;

/** The WebAssembly decoder holds input and output in one 2 GiB memory, which never shrinks. */
const LARGEST_FOR_WASM = 2 ** 28;

let loading: Promise<Unpack> | undefined;

/** The reference decoder in WebAssembly, several times as fast as JavaScript, wherever a page's policy allows it. */
export function loadZstd(): Promise<Unpack> {
  return (loading ??= load());
}

async function load(): Promise<Unpack> {
  const [{ ZSTDDecoder }, { decompress }] = await Promise.all([import("zstddec"), import("fzstd")]);
  const decoder = new ZSTDDecoder();
  let isReady = true;
  try {
    await decoder.init();
  } catch {
    isReady = false;
  }
  return (packed, length) =>
    isReady && length > 0 && packed.length + length <= LARGEST_FOR_WASM
      ? decoder.decode(packed, length)
      : decompress(packed);
}
