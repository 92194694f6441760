<script setup lang="ts">
import { computed } from "vue";
import { download } from "../download.ts";
import { rename, shown, unsaved } from "./library.ts";

defineEmits<{ delete: [] }>();

const ORIGINS = { example: "Example", link: "From a link", file: "Summary of a file", new: "Saved as you type" };

const standing = computed(() => {
  const program = shown.value;
  if (program.id === undefined) return ORIGINS[program.origin];
  return unsaved.has(program.id) ? "Not saved" : "Saved";
});

function enterName({ target }: Event): void {
  const input = target as HTMLInputElement;
  rename(input.value);
  input.value = shown.value.name;
}
</script>

<template>
  <div class="script-bar">
    <input :value="shown.name" aria-label="Script's name" title="Rename" spellcheck="false" @change="enterName" />
    <span class="standing" :class="{ alert: unsaved.has(shown.id ?? '') }">{{ standing }}</span>
    <button aria-label="Download the script" @click="download(`${shown.name}.ts`, shown.code)">Download</button>
    <button v-if="shown.id" aria-label="Delete the script" @click="$emit('delete')">Delete</button>
  </div>
</template>

<style>
.script-bar {
  display: flex;
  align-items: center;
  padding: 3px 6px;
  border-bottom: 1px solid var(--vp-c-divider);
  font-size: 12.5px;
  white-space: nowrap;
}
.script-bar > * {
  padding: 3px 6px;
  border-radius: 6px;
  font: inherit;
}
.script-bar input {
  flex: 1;
  min-width: 0;
  font-size: 13.5px;
  font-weight: 600;
  text-overflow: ellipsis;
}
.script-bar input:is(:hover, :focus) {
  background: var(--vp-c-bg);
}
.script-bar button {
  color: var(--vp-c-brand-1);
}
.script-bar .standing {
  color: var(--vp-c-text-2);
}
.script-bar .standing.alert {
  color: var(--vp-c-danger-1);
  font-weight: 600;
}
</style>
