<script setup lang="ts">
import type { GridElement, GridRequest } from "@ogive/grid/element";
import { onMounted, ref, watch } from "vue";
import type { TableOutput } from "../../worker/messages.ts";
import { askData } from "../data-worker.ts";
import type { Result } from "../runner.ts";
import { loadRuntime } from "../runtime.ts";
import DownloadMenu from "./download-menu.vue";
import { downloadsOf } from "./downloads.ts";

const { table, isRunning } = defineProps<{ table: TableOutput & Result; isRunning: boolean }>();
const holder = ref<HTMLElement>();
const isWaiting = ref(table.editing !== undefined);
let grid: GridElement | undefined;

async function answer(request: GridRequest) {
  const reply = await askData((data) => data.answer(table.id, request));
  if (table.editing && "result" in reply) {
    if ("changed" in reply.result) table.editing.changed = reply.result.changed;
    if (request.kind === "finish") [isWaiting.value, table.editing.changed] = [false, 0];
  }
  return reply;
}

onMounted(async () => {
  grid = (await loadRuntime("grid")).createGrid(answer);
  holder.value?.append(grid);
  if (table.editing) holder.value?.parentElement!.scrollIntoView({ block: "nearest" });
});

// Once the program has its frame, the grid goes on showing it.
watch(isWaiting, () => (grid!.source = answer), { flush: "post" });
</script>

<template>
  <figure class="frame" :class="{ tall: table.isTall }" :style="{ '--rows': table.rowCount }">
    <figcaption class="result-head">
      <span>{{ table.caption }}</span>
      <DownloadMenu v-if="!table.isCut" :downloads="downloadsOf(table)" />
    </figcaption>
    <p v-if="isWaiting" class="waiting" role="status">
      {{
        isRunning
          ? "The program waits for Done or Discard."
          : "The program has stopped. Download the table to keep your edits."
      }}
    </p>
    <div ref="holder" class="grid" />
  </figure>
</template>

<style>
.results .grid {
  /* The bars and the head, then the rows. */
  --around: 184px;
  --ogive-grid-background: var(--vp-c-bg);
  --ogive-grid-surface: var(--vp-c-bg-soft);
  --ogive-grid-text: var(--vp-c-text-1);
  --ogive-grid-muted: var(--vp-c-text-2);
  --ogive-grid-border: var(--vp-c-divider);
  --ogive-grid-accent: var(--vp-c-brand-1);
  height: calc(var(--around) + 26px * clamp(2, var(--rows), 10));
  isolation: isolate;
}
.results .tall .grid {
  height: clamp(360px, var(--around) + 40px + 26px * var(--rows), 100vh - 380px);
}
.results .grid ogive-grid {
  height: 100%;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
.results .frame {
  scroll-margin-block: 110px 16px;
}
.vp-doc .results .waiting {
  margin: 0 0 4px;
  font-size: 13px;
  font-weight: 600;
  line-height: 20px;
}
@media (max-width: 1339px) {
  .results .grid {
    --around: 206px;
  }
}
@media (max-width: 859px) {
  .results .tall .grid {
    height: clamp(360px, var(--around) + 40px + 26px * var(--rows), 100svh - 200px);
  }
}
</style>
