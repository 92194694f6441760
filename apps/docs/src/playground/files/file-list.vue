<script setup lang="ts">
import { sizeText } from "../download.ts";
import { closeFile, type OpenedFile, openedFiles } from "./opened.ts";

defineEmits<{ choose: [file: File] }>();

function detailOf({ file, copied, isCopying }: OpenedFile): string {
  const when = copied && new Date(copied).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  return [sizeText(file.size), isCopying && "keeping a copy…", when && `copy of ${when}`].filter(Boolean).join(", ");
}
</script>

<template>
  <div v-if="openedFiles.size > 0" class="files" role="group" aria-label="Open files">
    <span v-for="[name, opened] in openedFiles" :key="name" class="file">
      <button title="Summarise this file" @click="$emit('choose', opened.file)">
        {{ name }} <small>{{ detailOf(opened) }}</small>
      </button>
      <button :aria-label="`Close ${name}`" title="Close, and delete the copy" @click="closeFile(name)">×</button>
    </span>
  </div>
</template>

<style>
.playground .files {
  display: flex;
  overflow-y: auto;
  flex: none;
  flex-wrap: wrap;
  gap: 6px;
  max-height: 116px;
  padding: 6px 12px;
  border-bottom: 1px solid var(--vp-c-divider);
}
.playground .file {
  display: flex;
  border-radius: 6px;
  background: var(--vp-c-default-soft);
}
.playground .file button {
  padding: 4px 10px;
  font-size: 13px;
  line-height: 20px;
  text-align: left;
  overflow-wrap: anywhere;
}
.playground .file button:hover {
  color: var(--vp-c-brand-1);
}
.playground .file small {
  color: var(--vp-c-text-2);
  font-size: 12px;
}
</style>
