import type { Font } from "fontkit";
import { type Face, FACES } from "../render/faces.ts";
import type { OtherFont } from "../render/fonts.ts";

/** The file of each face of Arimo. */
export async function carriedFonts(): Promise<Record<Face, string>> {
  const { resolve } = (await import("node:module")).createRequire(import.meta.url);
  const path = (face: Face): string => resolve(`@expo-google-fonts/arimo/${FACES[face]}/Arimo_${FACES[face]}.ttf`);
  return { regular: path("regular"), bold: path("bold"), italic: path("italic") };
}

/** The font files in the folders of Linux, macOS and Windows, the plain sans-serif ones first. */
async function installedFonts(): Promise<string[]> {
  const [fs, os, { basename, join }] = await Promise.all([
    import("node:fs/promises"),
    import("node:os"),
    import("node:path"),
  ]);
  const own = [".fonts", ".local/share/fonts", "Library/Fonts", "AppData/Local/Microsoft/Windows/Fonts"];
  const shared = ["/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts", "/System/Library/Fonts"];
  const windows = process.env.SYSTEMROOT ? [join(process.env.SYSTEMROOT, "Fonts")] : [];
  const listed = [...own.map((folder) => join(os.homedir(), folder)), ...shared, ...windows].map(async (folder) =>
    (await fs.readdir(folder, { recursive: true }).catch(() => [])).map((name) => join(folder, name)),
  );
  const rank = (path: string): number =>
    2 * Number(/bold|italic|oblique|light|thin|black|mono|condensed/i.test(basename(path))) +
    Number(!/sans/i.test(basename(path)));
  const files = (await Promise.all(listed)).flat().filter((path) => /\.(ttf|otf|ttc)$/i.test(path));
  return files.sort().sort((a, b) => rank(a) - rank(b));
}

/** Whether a font draws with outlines, and not with pictures, which neither a PDF nor the PNG renderer takes. */
function hasOutlines(font: Font): boolean {
  const { tables } = (font as unknown as { directory: { tables: object } }).directory;
  return ("glyf" in tables || "CFF " in tables) && !("sbix" in tables || "CBDT" in tables || "COLR" in tables);
}

/** The machine's fonts for those of some characters that Arimo lacks, and the characters that none has. */
export async function otherFonts(characters: readonly string[]): Promise<{ fonts: OtherFont[]; lacking: string[] }> {
  if (characters.length === 0) return { fonts: [], lacking: [] };
  const { open } = await import("fontkit");
  const without = (font: Font, wanted: readonly string[]): string[] =>
    wanted.filter((character) => !font.hasGlyphForCodePoint(character.codePointAt(0)!));
  let lacking = without((await open((await carriedFonts()).regular)) as Font, characters);
  const fonts: OtherFont[] = [];
  for (const path of lacking.length > 0 ? await installedFonts() : []) {
    try {
      const file = await open(path);
      const font = "fonts" in file ? file.fonts[0]! : file;
      const rest = hasOutlines(font) ? without(font, lacking) : lacking;
      const found = new Set(lacking.filter((character) => !rest.includes(character)));
      if (found.size > 0)
        fonts.push({ path, member: font === file ? undefined : (font.postscriptName ?? undefined), characters: found });
      lacking = rest;
    } catch {
      // A damaged font has nothing to offer.
    }
    if (lacking.length === 0) break;
  }
  return { fonts, lacking };
}
