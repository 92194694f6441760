import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Rolldown } from "tsdown";

const BINARY_URL = /new URL\("(\.\/\w+\.wasm)", import\.meta\.url\)/;
const RESOLVER = 'import { resolveWasm } from "#resolver";';

/**
 * compress-utils loads its WebAssembly from files beside its code, which not every bundler carries along. This puts each
 * in the code instead, as Ogive's own are.
 */
export function embedCodecs(): Rolldown.Plugin {
  return {
    name: "embed-codecs",
    transform: {
      filter: { id: /[\\/]compress-utils[\\/]dist[\\/]/ },
      handler: (code, id) =>
        code
          .replace(BINARY_URL, (_, file: string) => `{ href: "${readFileSync(join(dirname(id), file), "base64")}" }`)
          .replace(RESOLVER, "const resolveWasm = ({ href }) => Uint8Array.from(atob(href), (c) => c.charCodeAt(0));"),
    },
  };
}
