// What the playground's controls do.
import { nextTick, onBeforeUnmount, onMounted, type Ref, shallowRef, watch } from "vue";
import type { FileDescription } from "../worker/messages.ts";
import { askData } from "./data-worker.ts";
import type { Editor } from "./editor.ts";
import { addFile, openedFiles, restoreFiles } from "./files/opened.ts";
import { isCatalogue } from "./files/reader-fields.ts";
import { notices } from "./notices.ts";
import { profileOf } from "./programs.ts";
import { useRunner } from "./runner.ts";
import { addScript, BLANK, changeCode, deleteScript, refresh, scripts, show, shown } from "./scripts/library.ts";
import { linkTo } from "./scripts/link.ts";
import { programInAddress, programToResume } from "./scripts/opening.ts";
import type { Draft, Script } from "./scripts/store.ts";

const FROM_A_LINK =
  "This code came from a link, and has not run. Read it first: it can read the files that are open here.";

/** The results, as the session needs them. */
export interface ResultPane {
  /** How many characters fit in a line. */
  width(): number;
  reveal(): void;
}

/** Whether a file's name stands in some code as a text, or as the end of a path. */
const mentions = (code: string, name: string): boolean =>
  code.includes(JSON.stringify(name)) || [..."'`/"].some((mark) => code.includes(mark + name));

const isCode = ({ name }: File): boolean => /\.m?[jt]s$/i.test(name);

export function useSession(editorElement: Ref<HTMLElement | undefined>, pane: Ref<ResultPane | undefined>) {
  const runner = useRunner();
  /** Of the file whose summary is shown. */
  const description = shallowRef<FileDescription>();
  let editor: Editor | undefined;
  let restored: Promise<void> | undefined;

  async function start(): Promise<void> {
    const { code } = shown.value;
    notices.delete("origin");
    editor?.markLine();
    await restored;
    const files = Array.from(openedFiles.values(), ({ file }) => file);
    if (pane.value && shown.value.code === code) runner.run({ code, files, width: pane.value.width() });
  }

  function run(): void {
    if (!runner.mayClear()) return;
    void start();
    // A notice that the run takes away moves the results.
    void nextTick(() => pane.value?.reveal());
  }

  /** Only the site's own code runs by itself. */
  function open(program: Script | Draft): void {
    if (!runner.mayClear()) return;
    show(program);
    editor?.load(program.code);
    runner.clear();
    for (const topic of ["origin", "share"]) notices.delete(topic);
    if (program.id !== undefined) return;
    if (program.origin === "link") notices.set("origin", { text: FROM_A_LINK });
    if (program.origin === "example") void start();
  }

  function describe(file: File): Promise<FileDescription> {
    return askData((data) => data.describeFile(file)).catch(() => ({ isDatabase: false, options: [] }));
  }

  async function summarise(file: File, catalog?: string): Promise<void> {
    if (!runner.mayClear()) return;
    const before = shown.value;
    runner.clear();
    runner.state.value = "running";
    const { value: turn } = runner.runCount;
    const found = await describe(file);
    if (runner.runCount.value !== turn || runner.state.value !== "running") return;
    if (shown.value !== before) return runner.clear();
    const { tables, options } = (description.value = found);
    const table = tables && tables.names.length > 1 && { [tables.option]: tables.names[0] };
    open(
      profileOf(file.name, { ...table, ...(catalog && options.includes("catalog") && { catalog }) }, found.isDatabase),
    );
    run();
  }

  function setReaderOptions(options: Record<string, unknown>): void {
    open(profileOf(shown.value.name, options, description.value!.isDatabase));
    void start();
  }

  async function openFiles(files: File[]): Promise<void> {
    const data = files.filter((file) => !isCode(file));
    for (const file of data) void addFile(file);
    for (const file of files.filter(isCode)) open(addScript(file.name.replace(/\.\w+$/, ""), await file.text()));
    const table = data.find(({ name }) => !isCatalogue(name));
    if (!table || data.length < files.length) return;
    const { code, options } = shown.value as Draft;
    const named = data.find(({ name }) => mentions(code, name));
    if (!named) return summarise(table, data.find(({ name }) => isCatalogue(name))?.name);
    if (!options) return void notices.set("origin", { text: `${named.name} is open. Press Run to read it.` });
    if (named.name !== shown.value.name) return summarise(table);
    // The file has been opened again, and is read with the options that were chosen for it.
    description.value = await describe(named);
    run();
  }

  function remove(): void {
    const { id, name } = shown.value;
    if (id === undefined || !runner.mayClear() || !confirm(`Delete “${name}”? This cannot be undone.`)) return;
    deleteScript(id);
    open(scripts.value[0] ?? BLANK);
  }

  async function share(): Promise<void> {
    const link = await linkTo(shown.value.name, shown.value.code);
    const about = "It holds the code, and none of your files.";
    notices.set("share", { text: `Copy this link. ${about}`, link });
    await navigator.clipboard?.writeText(link).then(
      () => notices.set("share", { text: `The link is copied. ${about}`, link }),
      () => {},
    );
  }

  async function followLink(): Promise<void> {
    const linked = await programInAddress();
    if (linked) open(linked);
  }

  watch(
    () => runner.results.find((result) => result.kind === "error"),
    (error) => {
      const { place } = error ?? {};
      // The code may have been edited since it ran.
      if (place && shown.value.code.split(/\r?\n/)[place.line - 1] === place.text) editor?.markLine(place.line);
    },
  );

  const leaving = new AbortController();
  onMounted(async () => {
    restored = restoreFiles();
    const [{ createEditor }, linked] = await Promise.all([import("./editor.ts"), programInAddress()]);
    if (!editorElement.value) return;
    editor = createEditor(editorElement.value, { run, changed: changeCode });
    const resumed = programToResume();
    open(linked ?? resumed);
    addEventListener("storage", refresh, { signal: leaving.signal });
    addEventListener("hashchange", followLink, { signal: leaving.signal });
    await restored;
    const file = "options" in shown.value && openedFiles.get(shown.value.name)?.file;
    if (file) description.value ??= await describe(file);
  });
  onBeforeUnmount(() => {
    leaving.abort();
    editor?.destroy();
  });

  const goToLine = (line: number): void => editor?.goToLine(line);
  return { runner, description, run, open, summarise, setReaderOptions, openFiles, remove, share, goToLine };
}
