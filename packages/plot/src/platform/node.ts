import { writeFile } from "@ogive/dfio/internal";
import { withDataFiles } from "../render/data-files.ts";
import type { Json } from "../spec/json.ts";

/** Text that the carried font lacks: all but Latin, Greek, Cyrillic and common signs. */
const OTHER_SCRIPTS = /[^\0-\u052f\u1e00-\u20bf\u2212\u221a\u2264\u2265]/u;

/** Draws with a font that the package carries, so that text appears on a machine with none. */
export async function rasterize(svg: string, scale: number): Promise<Uint8Array> {
  const [{ Resvg }, { createRequire }] = await Promise.all([import("@resvg/resvg-js"), import("node:module")]);
  const { resolve } = createRequire(import.meta.url);
  const fontFiles = ["400Regular", "700Bold", "400Regular_Italic"].map((face) =>
    resolve(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`),
  );
  const namesOtherFont = /font-family="(?![^"]*Arimo)/.test(svg);
  const loadSystemFonts = namesOtherFont || OTHER_SCRIPTS.test(svg);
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

export async function saveFile(path: string | URL, content: string | Uint8Array): Promise<void> {
  await writeFile(path, typeof content === "string" ? new TextEncoder().encode(content) : content, {});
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

/** The program that opens a file in the browser, if this machine has a screen. `BROWSER` overrides it. */
function opener(): string | undefined {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME, SSH_CONNECTION, CI } = process.env;
  if (BROWSER) return BROWSER === "none" ? undefined : BROWSER;
  if (CI) return undefined;
  if (process.platform === "win32") return "explorer.exe";
  if (process.platform === "darwin") return SSH_CONNECTION ? undefined : "open";
  if (WSL_DISTRO_NAME) return "wslview";
  return DISPLAY || WAYLAND_DISPLAY ? "xdg-open" : undefined;
}

/** Whether the program started and did not fail at once. A browser that it becomes may run for hours. */
async function launch(program: string, file: string): Promise<boolean> {
  const { spawn } = await import("node:child_process");
  const child = spawn(program, [file], { detached: true, stdio: "ignore" });
  child.unref();
  let timer: NodeJS.Timeout | undefined;
  const opened = await new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, 1500, true);
    child.on("error", () => resolve(false));
    // Explorer exits with 1 even when it succeeds.
    child.on("exit", (code) => resolve(code === 0 || program === "explorer.exe"));
  });
  clearTimeout(timer);
  return opened;
}

/** Writes a page to a private temporary folder and opens it, or else says where it is. Gives its path. */
export async function showPage(html: string): Promise<string> {
  const [fs, os, path] = await Promise.all([import("node:fs/promises"), import("node:os"), import("node:path")]);
  const file = path.join(await fs.mkdtemp(path.join(os.tmpdir(), "ogive-")), "plot.html");
  await saveFile(file, html);
  const program = opener();
  if (!program || !(await launch(program, file))) console.log(`The plot is in ${file}`);
  return file;
}
