<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref } from "vue";
import FileList from "./files/file-list.vue";
import ReaderOptions from "./files/reader-options.vue";
import NoticeList from "./notice-list.vue";
import "./playground.css";
import ResultList from "./results/result-list.vue";
import { shown } from "./scripts/library.ts";
import ScriptBar from "./scripts/script-bar.vue";
import { type ResultPane, useSession } from "./session.ts";
import ToolBar from "./tool-bar.vue";

const editorElement = ref<HTMLElement>();
const pane = ref<ResultPane>();
const picker = ref<HTMLInputElement>();
const isDragging = ref(false);
const session = useSession(editorElement, pane);
const { results, state, progress, runCount, stop } = session.runner;
const { description } = session;
const readerOptions = computed(() => (shown.value.id === undefined ? shown.value.options : undefined));

function pick(): void {
  void session.openFiles([...picker.value!.files!]);
  picker.value!.value = "";
}

// The whole window takes a drop: one that missed would make the browser leave the page for the file.
function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  isDragging.value = event.type === "dragover";
  if (event.type === "drop") void session.openFiles([...event.dataTransfer.files]);
}

const leaving = new AbortController();
onMounted(() => {
  for (const type of ["dragover", "dragleave", "drop"] as const)
    addEventListener(type, onDrag, { signal: leaving.signal });
});
onBeforeUnmount(() => leaving.abort());
</script>

<template>
  <div class="playground" :class="{ dragging: isDragging }">
    <div class="controls">
      <ToolBar
        :state
        @run="session.run"
        @stop="stop"
        @open="session.open"
        @pick="picker!.click()"
        @share="session.share"
      />
      <NoticeList />
    </div>
    <input ref="picker" type="file" multiple hidden @change="pick" />
    <FileList @choose="session.summarise" />
    <div class="panes">
      <div class="code">
        <ScriptBar @delete="session.remove" />
        <div ref="editorElement" class="editor" />
      </div>
      <ResultList ref="pane" :results :state :progress :run-count @line="session.goToLine" @pick="picker!.click()">
        <ReaderOptions
          v-if="description && readerOptions"
          :key="shown.name"
          :description
          :options="readerOptions"
          :has-failed="state === 'failed'"
          @change="session.setReaderOptions"
        />
      </ResultList>
    </div>
  </div>
</template>
