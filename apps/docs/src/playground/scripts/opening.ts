import { withBase } from "vitepress";
import { notices } from "../notices.ts";
import { EXAMPLES } from "../programs.ts";
import { addScript, BLANK, refresh, scripts, show, unsaved } from "./library.ts";
import { linkedCode } from "./link.ts";
import { type Draft, lastShown, oldDraft, removeOldDraft, type Script } from "./store.ts";

async function galleryExample(search: string): Promise<Draft | undefined> {
  const name = new URLSearchParams(search).get("gallery") ?? "";
  if (!/^[\w-]+$/.test(name)) return undefined;
  const response = await fetch(withBase(`/charts/${name}.txt`)).catch(() => undefined);
  return response?.ok ? { name, code: await response.text(), origin: "example" } : undefined;
}

/** The code that the page's address holds or names. The address is then cleared, so that a reload shows later edits. */
export async function programInAddress(): Promise<Draft | undefined> {
  const { hash, search, pathname } = location;
  const linked = await linkedCode(hash).catch(() => {
    notices.set("link", { text: "This link is damaged or cut short. Ask for the whole of it.", isAlert: true });
  });
  const program: Draft | undefined = linked ? { ...linked, origin: "link" } : await galleryExample(search);
  if (program) history.replaceState(history.state, "", pathname);
  return program;
}

function fromOldDraft(): Script | Draft | undefined {
  const code = oldDraft();
  if (code === undefined) return undefined;
  const program = [...EXAMPLES, ...scripts.value].find((known) => known.code === code) ?? addScript("Draft", code);
  if (!unsaved.has(program.id ?? "")) removeOldDraft();
  return program;
}

/** What this tab showed last; in a new tab the latest script, and on a first visit the first example. */
export function programToResume(): Script | Draft {
  const last = lastShown();
  // While the reader was on another page, nothing was in the editor for another tab to disagree with.
  show(BLANK);
  refresh();
  const own = typeof last === "string" ? scripts.value.find(({ id }) => id === last) : last;
  return fromOldDraft() ?? own ?? scripts.value[0] ?? EXAMPLES[0]!;
}
