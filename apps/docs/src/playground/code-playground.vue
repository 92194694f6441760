<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, shallowRef } from "vue";
import { savedDraft, saveDraft } from "./draft.ts";
import type { Editor } from "./editor.ts";
import { EXAMPLES, linkedExample, profileOf } from "./programs.ts";
import ResultView from "./result-view.vue";
import { useRunner } from "./runner.ts";

const STATES = { ready: "Ready", running: "Running…", done: "Done", failed: "Failed", stopped: "Stopped" };

const { outputs, state, runCount, run, stop } = useRunner();
const editorElement = ref<HTMLElement>();
const picker = ref<HTMLInputElement>();
const files = shallowRef<File[]>([]);
const isDragging = ref(false);
let editor: Editor | undefined;

function runCode(): void {
  if (editor) run({ code: editor.code(), files: files.value });
}

function start(code: string): void {
  editor?.replace(code);
  runCode();
}

function chooseExample({ target }: Event): void {
  const menu = target as HTMLSelectElement;
  start(EXAMPLES[menu.value]!);
  menu.value = "";
}

function open(list: FileList | null | undefined): void {
  const added = [...(list ?? [])];
  if (added.length === 0) return;
  files.value = [...files.value.filter((old) => added.every(({ name }) => name !== old.name)), ...added];
  picker.value!.value = "";
  start(profileOf(added[0]!));
}

// The whole window takes a drop: one that missed would make the browser leave the page for the file.
function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  isDragging.value = event.type === "dragover";
  if (event.type === "drop") open(event.dataTransfer.files);
}

const leaving = new AbortController();
onMounted(async () => {
  for (const type of ["dragover", "dragleave", "drop"] as const)
    addEventListener(type, onDrag, { signal: leaving.signal });
  const [{ createEditor }, linked] = await Promise.all([import("./editor.ts"), linkedExample()]);
  if (!editorElement.value) return;
  editor = createEditor(editorElement.value, { run: runCode, changed: saveDraft });
  const draft = savedDraft();
  // A draft may be an endless loop, or need a file that is no longer open, so it waits to be run.
  if (draft) editor.replace(draft);
  if (linked || !draft || Object.values(EXAMPLES).includes(draft))
    start(linked ?? draft ?? Object.values(EXAMPLES)[0]!);
  if (linked) history.replaceState(history.state, "", location.pathname);
});
onBeforeUnmount(() => {
  leaving.abort();
  editor?.destroy();
});
</script>

<template>
  <div class="playground" :class="{ dragging: isDragging }">
    <div class="toolbar">
      <button class="primary" title="Ctrl+Enter" @click="runCode">Run</button>
      <button :disabled="state !== 'running'" @click="stop">Stop</button>
      <select aria-label="Examples" @change="chooseExample">
        <option value="" selected hidden>Examples</option>
        <option v-for="(_, title) in EXAMPLES" :key="title">{{ title }}</option>
      </select>
      <button @click="picker!.click()">Open a file</button>
      <input ref="picker" type="file" multiple hidden @change="open(picker!.files)" />
      <span class="files">{{ files.map(({ name }) => name).join(", ") }}</span>
      <span class="state" role="status">{{ STATES[state] }}</span>
    </div>
    <div ref="editorElement" class="editor" />
    <section :key="runCount" class="results" aria-label="Results" tabindex="0">
      <ResultView v-for="(output, i) in outputs" :key="i" :output />
      <p v-if="outputs.length === 0 && state !== 'running'" class="hint">Tables, text and charts appear here.</p>
    </section>
  </div>
</template>

<style>
.playground {
  position: relative;
  display: grid;
  overflow: hidden;
  grid-template: auto minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
  height: max(520px, 100vh - 240px);
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
}
.playground.dragging::after {
  position: absolute;
  z-index: 10;
  inset: 0;
  display: grid;
  place-content: center;
  border: 2px dashed var(--vp-c-brand-1);
  border-radius: 12px;
  background: var(--vp-c-bg);
  font-size: 20px;
  opacity: 0.92;
  content: "Drop the file. It stays in this browser.";
  pointer-events: none;
}
.toolbar {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: 8px;
  align-items: center;
  padding: 10px 12px;
  border-bottom: 1px solid var(--vp-c-divider);
  font-size: 14px;
}
.toolbar :is(button, select) {
  height: 34px;
  padding: 0 14px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-c-bg);
  font: inherit;
  font-weight: 500;
  cursor: pointer;
}
.toolbar select {
  width: 104px;
  padding: 0 8px;
  appearance: auto;
}
.toolbar :is(button, select):focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: 1px;
}
.toolbar button.primary {
  border-color: transparent;
  background: var(--vp-c-brand-3);
  color: white;
}
.toolbar button:disabled {
  cursor: default;
  opacity: 0.45;
}
.toolbar .files {
  overflow: hidden;
  flex: 1;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.playground :is(.files, .state, .hint) {
  color: var(--vp-c-text-2);
}
.playground .editor {
  border-right: 1px solid var(--vp-c-divider);
  background: var(--vp-code-block-bg);
}
.vp-doc .editor li + li {
  margin: 0;
}
.playground .results {
  overflow-y: auto;
  padding: 16px;
}
.playground .results > * + * {
  margin-top: 16px;
}
.playground .results > .text + .text {
  margin-top: 8px;
}
@media (max-width: 859px) {
  .playground {
    grid-template: auto 340px minmax(160px, auto) / minmax(0, 1fr);
    height: auto;
    margin-inline: -12px;
  }
  .toolbar {
    gap: 6px;
  }
  .toolbar button {
    padding: 0 11px;
  }
  .toolbar .state {
    font-size: 12px;
    line-height: 1.2;
  }
  .playground .editor {
    border-right: 0;
    border-bottom: 1px solid var(--vp-c-divider);
  }
}
</style>
