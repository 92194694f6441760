<script setup lang="ts">
import { ref, watch } from "vue";
import type { ReadProgress } from "../../worker/messages.ts";
import { sizeText } from "../download.ts";
import type { Result, RunState } from "../runner.ts";
import type { ResultPane } from "../session.ts";
import ResultView from "./result-view.vue";

/** Later charts and grids are drawn when they are scrolled to, so that a loop of them leaves the page free. */
const DRAWN_AT_ONCE = 16;

const { results, runCount } = defineProps<{
  results: Result[];
  state: RunState;
  progress: ReadProgress | undefined;
  runCount: number;
}>();
const emit = defineEmits<{ line: [line: number]; pick: [] }>();
const element = ref<HTMLElement>();
const ruler = ref<HTMLElement>();

/** Whether the results lie under the code, and scroll with the page. */
const isStacked = (): boolean => getComputedStyle(element.value!).overflowY === "visible";

defineExpose<ResultPane>({
  width: () => Math.floor(ruler.value!.parentElement!.clientWidth / ruler.value!.getBoundingClientRect().width),
  reveal() {
    const covered = element.value!.closest(".playground")!.querySelector(".controls")!.clientHeight;
    if (isStacked()) scrollBy(0, element.value!.getBoundingClientRect().top - covered);
  },
});

// What lies above an error grows as it is drawn, so the error is followed until the reader moves.
let followed: ResizeObserver | undefined;
const stopFollowing = (): void => followed?.disconnect();
watch(
  () => results.find(({ kind }) => kind === "error"),
  (error, _, onCleanup) => {
    if (!error) return;
    const shown = element.value!.querySelector(".error")!;
    followed = new ResizeObserver(() => shown.scrollIntoView({ block: "nearest" }));
    for (const part of element.value!.children) followed.observe(part);
    const ended = new AbortController();
    for (const type of ["wheel", "pointerdown", "keydown"])
      addEventListener(type, stopFollowing, { signal: ended.signal, capture: true });
    onCleanup(() => (ended.abort(), stopFollowing()));
  },
  { flush: "post" },
);
</script>

<template>
  <section ref="element" class="results" aria-label="Results" tabindex="0">
    <slot />
    <div :key="runCount" class="result-list">
      <ResultView
        v-for="(result, i) in results"
        :key="i"
        :result
        :is-lazy="i >= DRAWN_AT_ONCE"
        :is-running="state === 'running'"
        @line="emit('line', $event)"
        @pick="emit('pick')"
      />
      <p v-if="results.length === 0 && state !== 'running'" class="hint">
        {{ state === "ready" ? "Press Run. Tables, text and charts appear here." : "There is nothing to show." }}
      </p>
    </div>
    <label v-if="progress" class="reading">
      Reading {{ progress.name }}: {{ sizeText(progress.bytesRead) }} of {{ sizeText(progress.totalBytes!) }}
      <progress
        v-if="progress.bytesRead < progress.totalBytes!"
        :value="progress.bytesRead"
        :max="progress.totalBytes"
      />
      <progress v-else />
    </label>
    <div class="ruler" aria-hidden="true"><span ref="ruler" class="printed" /></div>
  </section>
</template>

<style>
.playground .results {
  overflow-y: auto;
  padding: 16px;
  scrollbar-gutter: stable;
}
.results .result-list {
  display: flex;
  flex-direction: column;
  container-type: inline-size;
  gap: 12px;
}
.results .reader-options {
  margin-bottom: 12px;
}
.vp-doc .results .hint {
  margin: 0;
}
.results :is(.hint, .reading) {
  color: var(--vp-c-text-2);
  font-size: 14px;
}
.results .reading {
  position: sticky;
  bottom: 0;
  display: block;
  background: var(--vp-c-bg);
  overflow-wrap: anywhere;
}
.results progress {
  display: block;
  width: 100%;
  accent-color: var(--vp-c-brand-3);
}
.results .ruler span {
  display: block;
  width: 1ch;
}
@media (max-width: 859px) {
  .playground .results {
    overflow-y: visible;
    min-height: calc(100svh - 100px);
    padding: 12px 8px;
  }
}
</style>
