// The user's scripts, and the one that is in the editor. Only typing changes a script, and only Delete removes one.
import { computed, shallowReactive, shallowRef } from "vue";
import { notices, refusalOf } from "../notices.ts";
import { type Draft, noteShown, removeScript, type Script, storedScript, storedScripts, storeScript } from "./store.ts";

export const BLANK: Draft = { name: "Script", code: "", origin: "new" };

const stored = shallowRef<Script[]>([]);
/** The code of each script as this tab last read or wrote it. */
const lastSeen = new Map<string, string>();

/** The scripts that the browser would not store. They last as long as the tab. */
export const unsaved = shallowReactive(new Map<string, Script>());

/** The latest first. */
export const scripts = computed(() =>
  [...unsaved.values(), ...stored.value.filter(({ id }) => !unsaved.has(id))].sort((a, b) => b.modified - a.modified),
);

export const shown = shallowRef<Script | Draft>(BLANK);

function freeName(wanted: string, id?: string): string {
  const taken = new Set(scripts.value.filter((script) => script.id !== id).map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
  return name;
}

function newScript(name: string, code: string): Script {
  const id = crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
  return { id, name: freeName(name), code, modified: Date.now() };
}

function isChangedElsewhere(id: string): boolean {
  const theirs = storedScript(id);
  return theirs !== undefined && theirs.code !== lastSeen.get(id);
}

function copyOf(script: Script): Script {
  const copy = { ...newScript(`${script.name} (copy)`, script.code), modified: script.modified };
  const text = `Another tab has changed “${script.name}”. The code in this tab is kept as “${copy.name}”.`;
  notices.set("other tab", { text });
  unsaved.delete(script.id);
  return copy;
}

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  if (unsaved.size > 0) event.preventDefault();
}

/** Stores a script, or a copy if another tab has changed it, and gives the one that was stored. */
function save(changed: Script): Script {
  const script = isChangedElsewhere(changed.id) ? copyOf(changed) : changed;
  try {
    storeScript(script);
    lastSeen.set(script.id, script.code);
    unsaved.delete(script.id);
    if (unsaved.size === 0) notices.delete("unsaved");
  } catch (error) {
    unsaved.set(script.id, script);
    addEventListener("beforeunload", askBeforeLeaving);
    const text = `“${script.name}” is not saved: ${refusalOf(error)}. Download it before you close this tab.`;
    notices.set("unsaved", { text, isAlert: true });
  }
  stored.value = storedScripts();
  return script;
}

function setShown(program: Script | Draft): void {
  shown.value = program;
  noteShown(program);
}

export function show(program: Script | Draft): void {
  if (program.id !== undefined && !unsaved.has(program.id)) lastSeen.set(program.id, program.code);
  setShown(program);
}

export function addScript(name: string, code: string): Script {
  return save(newScript(name, code));
}

/** The first change to a draft makes it a script. */
export function changeCode(code: string): void {
  const old = shown.value;
  if (old.id !== undefined) return setShown(save({ ...old, code, modified: Date.now() }));
  setShown(addScript(old.origin === "example" ? `${old.name} (edited)` : old.name, code));
}

export function rename(wanted: string): void {
  const old = shown.value;
  const name = freeName(wanted.trim() || old.name, old.id);
  setShown(old.id === undefined ? addScript(name, old.code) : save({ ...old, name }));
}

export function deleteScript(id: string): void {
  removeScript(id);
  unsaved.delete(id);
  if (unsaved.size === 0) notices.delete("unsaved");
  stored.value = storedScripts();
  // There may be room for these now.
  for (const script of [...unsaved.values()]) save(script);
}

/** Reads the list again, after another tab has written to it. The code in the editor stays as it is. */
export function refresh(): void {
  stored.value = storedScripts();
  const mine = shown.value;
  if (mine.id === undefined || unsaved.has(mine.id)) return;
  const theirs = storedScript(mine.id);
  if (theirs) return setShown(isChangedElsewhere(mine.id) ? save(mine) : theirs);
  notices.set("other tab", { text: `Another tab has deleted “${mine.name}”. Edit it here to keep it.` });
  setShown({ name: mine.name, code: mine.code, origin: "new" });
}
