<script setup lang="ts">
import { computed } from "vue";
import DropMenu from "./drop-menu.vue";
import { EXAMPLES } from "./programs.ts";
import type { RunState } from "./runner.ts";
import { BLANK, scripts, unsaved } from "./scripts/library.ts";
import type { Draft, Script } from "./scripts/store.ts";

const STATES = { ready: "Ready", running: "Running…", done: "Done", failed: "Failed", stopped: "Stopped" };

defineProps<{ state: RunState }>();
const emit = defineEmits<{ run: []; stop: []; pick: []; share: []; open: [program: Script | Draft] }>();

function detailOf({ id, modified }: Script): string {
  if (unsaved.has(id)) return "not saved";
  return new Date(modified).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

const examples = EXAMPLES.map((example) => ({ label: example.name, choose: () => emit("open", example) }));
const own = computed(() => [
  { label: "New script", choose: () => emit("open", BLANK) },
  ...scripts.value.map((script) => ({
    label: script.name,
    detail: detailOf(script),
    choose: () => emit("open", script),
  })),
]);
</script>

<template>
  <div class="toolbar">
    <button class="primary" title="Ctrl+Enter" @click="emit('run')">Run</button>
    <button :disabled="state !== 'running'" @click="emit('stop')">Stop</button>
    <span class="state" :class="state" role="status">{{ STATES[state] }}</span>
    <DropMenu label="My scripts" :items="own" />
    <DropMenu label="Examples" :items="examples" />
    <button @click="emit('pick')">Open a file</button>
    <button class="share" @click="emit('share')">Share</button>
  </div>
</template>

<style>
.toolbar {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  align-items: center;
  padding: 10px 12px;
  border-bottom: 1px solid var(--vp-c-divider);
  font-size: 14px;
}
.toolbar > button,
.toolbar > .drop-menu > button {
  height: 34px;
  padding: 0 14px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-c-bg);
  font: inherit;
  font-weight: 500;
  white-space: nowrap;
}
.toolbar > button.primary {
  border-color: transparent;
  background: var(--vp-c-brand-3);
  color: white;
}
.toolbar > button:disabled {
  cursor: default;
  opacity: 0.45;
}
.toolbar .state {
  width: 76px;
  color: var(--vp-c-text-2);
}
.toolbar .state.failed {
  color: var(--vp-c-danger-1);
}
@media (max-width: 659px) {
  .toolbar {
    position: relative;
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: 6px;
    padding: 8px;
    font-size: 13px;
  }
  .toolbar > * {
    grid-row: 2;
    grid-column: span 2;
  }
  .toolbar > :is(:nth-child(-n + 2), .state, .share) {
    grid-row: 1;
    grid-column: span 1;
  }
  .toolbar > :is(.state, .share) {
    grid-column: span 2;
  }
  .toolbar > button,
  .toolbar > .drop-menu > button {
    width: 100%;
    padding: 0;
  }
  .toolbar .drop-menu {
    position: static;
  }
  .toolbar .drop-menu [role="menu"] {
    inset: calc(100% - 4px) 8px auto;
    width: auto;
    max-width: none;
  }
}
</style>
