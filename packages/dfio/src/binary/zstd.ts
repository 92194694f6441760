import { concatBytes } from "../source/origin.ts";
import { ensure } from "./damage.ts";

/** Unpacks `packed`, and throws if it gives more than `length` bytes. The caller checks that it gives no fewer. */
export type Unpack = (packed: Uint8Array, length: number) => Uint8Array;

/** The WebAssembly decoder holds input and output in one memory, which never shrinks. */
const LARGEST_FOR_WASM = 2 ** 28;

let loading: Promise<Unpack> | undefined;

/** The reference decoder in WebAssembly, several times as fast as JavaScript, wherever a page's policy allows it. */
export function loadZstd(): Promise<Unpack> {
  return (loading ??= load());
}

async function load(): Promise<Unpack> {
  const [decoder, { Decompress }] = await Promise.all([import("compress-utils/zstd/decompress"), import("fzstd")]);
  let isReady = true;
  try {
    await decoder.preload();
  } catch {
    isReady = false;
  }
  return (packed, length) => {
    if (isReady && packed.length + length <= LARGEST_FOR_WASM)
      return decoder.decompressSync(packed, { expectedSize: length });
    const pieces: Uint8Array[] = [];
    let room = length;
    new Decompress((piece) => {
      ensure((room -= piece.length) >= 0, "a part unpacks to more than it declares");
      pieces.push(piece.slice());
    }).push(packed, true);
    return concatBytes(pieces);
  };
}
