// Compiles assembly/ and embeds it in src/generated/sieve-binary.ts.
import asc from "assemblyscript/asc";
import { compileKernel, embedKernel } from "../../../scripts/assembly.ts";

const root = new URL("../", import.meta.url);
const binary = await compileKernel(asc, root, "sieve", "--noExportMemory --enable simd");
embedKernel(root, "sieve", { SIEVE_BINARY: binary.toString("base64") });
