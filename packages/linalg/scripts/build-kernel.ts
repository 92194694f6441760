// Compiles assembly/ and embeds it in src/generated/kernel-binary.ts.
import asc from "assemblyscript/asc";
import { compileKernel, embedKernel } from "../../../scripts/assembly.ts";

/** Chrome before version 115 refuses to compile a larger module synchronously on the main thread. */
const SYNCHRONOUS_LIMIT = 4096;

const root = new URL("../", import.meta.url);

async function compile(features: string): Promise<string> {
  const binary = await compileKernel(asc, root, "kernel", `--noExportMemory --enable ${features}`);
  if (binary.length > SYNCHRONOUS_LIMIT) {
    throw new Error(`The kernel has ${binary.length} bytes, but must load synchronously: keep it within 4 kB.`);
  }
  return binary.toString("base64");
}

embedKernel(root, "kernel", { SIMD_BINARY: await compile("simd"), FUSED_BINARY: await compile("simd,relaxed-simd") });
