<script setup lang="ts">
import { download, sizeText } from "../download.ts";
import type { Result } from "../runner.ts";
import ChartResult from "./chart-result.vue";
import DownloadMenu from "./download-menu.vue";
import { downloadsOf } from "./downloads.ts";
import PrintedText from "./printed-text.vue";
import TableResult from "./table-result.vue";
import WhenNear from "./when-near.vue";

defineProps<{ result: Result; isLazy: boolean; isRunning: boolean }>();
defineEmits<{ line: [line: number]; pick: [] }>();
</script>

<template>
  <WhenNear v-if="result.kind === 'chart'" :is-lazy><ChartResult :chart="result" /></WhenNear>
  <WhenNear v-else-if="result.kind === 'table'" :is-lazy="isLazy && !result.editing">
    <TableResult :table="result" :is-running />
  </WhenNear>
  <div v-else-if="result.kind === 'file'" class="written result-head">
    <span
      >{{ result.isDownloaded ? "Downloaded" : "Wrote" }} {{ result.file.name }} ({{
        sizeText(result.file.size)
      }})</span
    >
    <button @click="download(result.file.name, result.file)">Download{{ result.isDownloaded ? " again" : "" }}</button>
  </div>
  <div v-else-if="result.kind === 'error'" class="error" role="alert">
    <button v-if="result.place" class="place" @click="$emit('line', result.place.line)">
      <span>Line {{ result.place.line }}:</span> <code>{{ result.place.text.trim().slice(0, 200) }}</code>
    </button>
    <PrintedText :text="result.text" />
    <button v-if="result.staleFile" @click="$emit('pick')">Open {{ result.staleFile }} again</button>
  </div>
  <div v-else :class="result.kind">
    <div v-if="result.forms" class="result-head"><DownloadMenu :downloads="downloadsOf(result)" /></div>
    <PrintedText :text="result.text" />
  </div>
</template>

<style>
.results .result-head {
  display: flex;
  gap: 12px;
  align-items: baseline;
  justify-content: space-between;
  color: var(--vp-c-text-2);
  font-size: 12.5px;
  overflow-wrap: anywhere;
}
.results :is(.result-head, .error, .downloads) > button {
  flex: none;
  color: var(--vp-c-brand-1);
  font-size: 12.5px;
  line-height: 24px;
  text-align: left;
}
.results .written {
  color: inherit;
}
.results :is(.warning, .error) {
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--vp-c-warning-soft);
  scroll-margin-block: 110px 16px;
}
.results .error {
  background: var(--vp-c-danger-soft);
}
.results .error > .place {
  margin-bottom: 4px;
  line-height: 18px;
}
.results .place span {
  font-weight: 600;
  text-decoration: underline;
}
.vp-doc .results .place code {
  padding: 0;
  background: none;
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
