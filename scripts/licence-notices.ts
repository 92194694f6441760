import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Rolldown } from "tsdown";

const PACKAGE_FOLDER = /^[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
/** Packages whose own build holds some of their dependencies. pnpm installs those beside them. */
const CARRIED: Record<string, string[]> = { docx: ["fflate", "nanoid"] };
const END_OF_APACHE = "END OF TERMS AND CONDITIONS";

/** The licence and notice texts of a package, with the Apache licence apart from what follows it. */
function textsOf(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /^(LICEN[CS]E|NOTICE|THIRD_PARTY_NOTICES)/i.test(name));
  if (names.length === 0) throw new Error(`${folder} is inlined, but has no licence file.`);
  return names
    .flatMap((name) => readFileSync(join(folder, name), "utf8").split(new RegExp(`(?<=${END_OF_APACHE})`)))
    .map((text) => text.trim())
    .filter((text) => text !== "");
}

/** Writes dist/THIRD-PARTY-NOTICES.txt: the packages that the build inlined, and each distinct text of theirs once. */
export function licenceNotices(owner: string): Rolldown.Plugin {
  return {
    name: "licence-notices",
    generateBundle() {
      const folders = new Set([...this.getModuleIds()].flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []));
      if (folders.size === 0) return;
      for (const folder of folders)
        for (const name of CARRIED[basename(folder)] ?? []) folders.add(join(folder, "..", name));
      const owners = new Map<string, string[]>();
      for (const folder of folders) {
        const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<
          string,
          string
        >;
        for (const text of textsOf(folder)) owners.set(text, [...(owners.get(text) ?? []), `${name} ${version}`]);
      }
      const sections = [...owners].map(([text, names]) => `${names.sort().join("\n")}\n\n${text}\n`).sort();
      const heading = `${owner} includes code from these packages, each under the terms that follow its name.\n`;
      const source = [heading, ...sections].join(`\n${"=".repeat(80)}\n\n`);
      this.emitFile({ type: "asset", fileName: "THIRD-PARTY-NOTICES.txt", source });
    },
  };
}
