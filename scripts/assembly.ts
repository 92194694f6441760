import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** AssemblyScript's compiler, which each package that has kernels installs for itself. */
interface Compiler {
  main(
    words: string[],
    hooks: { writeFile(name: string, contents: Uint8Array | string): void },
  ): Promise<{ error: Error | null; stderr: { toString(): string } }>;
}

/** Compiles `assembly/NAME.ts` of the package at `root` to WebAssembly that imports its memory. */
export async function compileKernel(asc: Compiler, root: URL, name: string, flags: string): Promise<Buffer> {
  let binary: Uint8Array | undefined;
  const options = `--outFile out.wasm -O3 --converge --noAssert --runtime stub --importMemory ${flags}`.split(" ");
  const { error, stderr } = await asc.main([`assembly/${name}.ts`, "--baseDir", fileURLToPath(root), ...options], {
    writeFile(_name, contents) {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`${name}.ts did not compile:\n${stderr.toString()}`, { cause: error });
  return Buffer.from(binary);
}

/** Writes `src/generated/NAME-binary.ts`, which exports each text under its name. */
export function embedKernel(root: URL, name: string, texts: Record<string, string>): void {
  const lines = Object.entries(texts).map(([constant, text]) => `export const ${constant}: string = "${text}";\n`);
  mkdirSync(new URL("src/generated/", root), { recursive: true });
  writeFileSync(new URL(`src/generated/${name}-binary.ts`, root), `// Generated from assembly/.\n${lines.join("")}`);
}
