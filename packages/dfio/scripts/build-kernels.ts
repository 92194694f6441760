// Compiles assembly/ and embeds the results in src/generated/, in hexadecimal, which gzips better than base 64.
import asc from "assemblyscript/asc";
import { compileKernel, embedKernel } from "../../../scripts/assembly.ts";

const root = new URL("../", import.meta.url);
const constants = { kernels: "KERNELS_HEX", snappy: "SNAPPY_HEX", "unpack-bits": "UNPACK_BITS_HEX" };

for (const [name, constant] of Object.entries(constants))
  embedKernel(root, name, { [constant]: (await compileKernel(asc, root, name, "--enable simd")).toString("hex") });
