import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Rolldown } from "tsdown";

const BINARY_URL = /new URL\("(\.\/\w+\.wasm)", import\.meta\.url\)/;
const RESOLVER = 'import { resolveWasm } from "#resolver";';

export const CODEC_MODULES: RegExp = /[\\/]compress-utils[\\/]dist[\\/]/;

/**
 * compress-utils loads its WebAssembly from files beside its code, which not every bundler carries along. This puts each
 * in the code instead, as Ogive's own are.
 */
export function withEmbeddedCodec(code: string, path: string): string {
  return code
    .replace(BINARY_URL, (_, file: string) => `{ href: "${readFileSync(join(dirname(path), file), "base64")}" }`)
    .replace(RESOLVER, "const resolveWasm = ({ href }) => Uint8Array.from(atob(href), (c) => c.charCodeAt(0));");
}

export function embedCodecs(): Rolldown.Plugin {
  return { name: "embed-codecs", transform: { filter: { id: CODEC_MODULES }, handler: withEmbeddedCodec } };
}
