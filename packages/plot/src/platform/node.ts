import { openInBrowser } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { withDataFiles } from "../render/data-files.ts";
import { unusualCharacters, warnOfLacking } from "../render/fonts.ts";
import type { Json } from "../spec/json.ts";
import { carriedFonts, otherFonts } from "./node-fonts.ts";

export { carriedFonts, otherFonts };

/** Draws with a font that the package carries, so that text appears on a machine with none. */
export async function rasterize(svg: string, scale: number, options: WarningOptions): Promise<Uint8Array> {
  const [{ Resvg }, faces, { fonts, lacking }] = await Promise.all([
    import("@resvg/resvg-js"),
    carriedFonts(),
    otherFonts(unusualCharacters(svg)),
  ]);
  warnOfLacking(lacking, options);
  const fontFiles = [...Object.values(faces), ...fonts.map(({ path }) => path)];
  const loadSystemFonts = /font-family="(?![^"]*Arimo)/.test(svg);
  const png = new Resvg(svg, {
    font: { fontFiles, loadSystemFonts, defaultFontFamily: "Arimo", sansSerifFamily: "Arimo" },
    fitTo: { mode: "zoom", value: scale },
    logLevel: "off",
  })
    .render()
    .asPng();
  // The renderer's memory is freed only when the event loop turns, which a loop of awaits would never let it do.
  await new Promise((resolve) => setImmediate(resolve));
  return png;
}

/** Writes a file whole or not at all. */
export async function saveFile(location: string | URL, content: string | Uint8Array): Promise<void> {
  const [{ default: writeAtomically }, fs, { fileURLToPath }, { getSystemErrorMap }] = await Promise.all([
    import("write-file-atomic"),
    import("node:fs/promises"),
    import("node:url"),
    import("node:util"),
  ]);
  const path = typeof location === "string" ? location : fileURLToPath(location);
  const fill = (file: string): Promise<void> => fs.writeFile(file, content);
  try {
    const old = await fs.stat(path).catch(() => undefined);
    // Renaming over a device or a pipe would destroy it.
    if (old && !old.isFile()) return await fill(path);
    // The library's own write takes part of the content for all of it when the disk fills.
    await writeAtomically(path, "", { tmpfileCreated: fill });
  } catch (cause) {
    const { code, errno = 0, message } = cause as NodeJS.ErrnoException;
    const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
    throw Object.assign(new Error(`Can't write ${path}: ${reason}.`, { cause }), { code });
  }
}

/** Writes a specification's tables into `dataDir`, and gives one that loads them, for saving at `target`. */
export async function saveData(spec: Json, target: string | URL, dataDir: string, dataUrl?: string): Promise<Json> {
  const [fs, path, url] = await Promise.all([import("node:fs/promises"), import("node:path"), import("node:url")]);
  const file = path.parse(typeof target === "string" ? target : url.fileURLToPath(target));
  const folder = path.resolve(file.dir, dataDir);
  const relative = path.relative(file.dir, folder).split(path.sep).map(encodeURIComponent).join("/");
  const linked = withDataFiles(spec, file.name.replace(/\.vl$/i, ""), dataUrl ?? relative);
  await fs.mkdir(folder, { recursive: true });
  for (const [name, text] of linked.files) await saveFile(path.join(folder, name), text);
  return linked.spec;
}

/** Writes a page to a private temporary folder, says where it is, and opens it. Gives its path. */
export async function showPage(html: string): Promise<string> {
  const [fs, os, path] = await Promise.all([import("node:fs/promises"), import("node:os"), import("node:path")]);
  const file = path.join(await fs.mkdtemp(path.join(os.tmpdir(), "ogive-")), "plot.html");
  await saveFile(file, html);
  console.log(`The plot is in ${file}`);
  await openInBrowser(file);
  return file;
}
