<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, onMounted, ref, shallowRef, watch } from "vue";
import type { Found } from "./finder.ts";
import { loadFinder } from "./load.ts";

const PART_NAMES: Record<string, string> = { tutorial: "Tutorial", gallery: "Gallery", reference: "API" };

const query = defineModel<string>({ required: true });
const emit = defineEmits<{ close: [] }>();
const dialog = ref<HTMLDialogElement>();
const find = shallowRef<(query: string) => Found[]>();
const hasFailed = ref(false);
const results = computed(() => find.value?.(query.value) ?? []);
const chosen = ref(0);
watch(results, () => choose(0));

const status = computed(() => {
  if (hasFailed.value) return "The search index could not be loaded. Check your connection, and open the search again.";
  if (!query.value.trim()) return "Type a method, a task, or a function of Ogive, R or pandas.";
  if (!find.value) return "Loading…";
  return results.value.length === 0 ? `Nothing matches “${query.value}”.` : "";
});

const chosenLink = () => dialog.value!.querySelector<HTMLElement>(`#search-result-${chosen.value}`);

function choose(position: number) {
  chosen.value = (position + results.value.length) % results.value.length || 0;
  chosenLink()?.scrollIntoView({ block: "nearest" });
}

function onClick({ target }: MouseEvent) {
  if (target === dialog.value || (target as Element).closest("a, button")) dialog.value!.close();
}

onMounted(async () => {
  dialog.value!.showModal();
  dialog.value!.querySelector("input")!.select();
  try {
    find.value = await loadFinder(withBase("/search.json"));
  } catch {
    hasFailed.value = true;
  }
});
</script>

<template>
  <Teleport to="body">
    <dialog ref="dialog" class="search-dialog" aria-label="Search" @close="emit('close')" @click="onClick">
      <form @submit.prevent="chosenLink()?.click()">
        <input
          :value="query"
          role="combobox"
          aria-label="Search"
          aria-controls="search-results"
          :aria-expanded="results.length > 0"
          :aria-activedescendant="results.length > 0 ? `search-result-${chosen}` : undefined"
          placeholder="logistic regression, t.test, melt"
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          spellcheck="false"
          enterkeyhint="go"
          maxlength="100"
          @input="query = ($event.target as HTMLInputElement).value"
          @keydown.down.prevent="choose(chosen + 1)"
          @keydown.up.prevent="choose(chosen - 1)"
        />
        <button type="button">Close</button>
      </form>
      <p role="status">{{ status }}</p>
      <div id="search-results" role="listbox" aria-label="Results">
        <a
          v-for="({ url, part, titles, excerpt }, i) in results"
          :id="`search-result-${i}`"
          :key="url"
          role="option"
          :aria-selected="i === chosen"
          :href="withBase(`/${url}`)"
        >
          <small>{{ [PART_NAMES[part] ?? "Manual", ...titles.slice(0, -1)].join(" › ") }}</small>
          <strong>{{ titles.at(-1) }}</strong>
          <span>{{ excerpt }}</span>
        </a>
      </div>
    </dialog>
  </Teleport>
</template>

<style>
html:has(.search-dialog) {
  overflow: hidden;
}
.search-dialog[open] {
  display: flex;
  flex-direction: column;
  width: 760px;
  max-width: 100%;
  max-height: calc(100dvh - 128px);
  margin: 64px auto;
  padding: 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  background: var(--vp-c-bg);
  color: var(--vp-c-text-1);
}
.search-dialog::backdrop {
  background: rgb(0 0 0 / 55%);
}
.search-dialog form {
  display: flex;
  border-bottom: 1px solid var(--vp-c-divider);
}
.search-dialog :is(input, button) {
  padding: 14px 18px;
}
.search-dialog input {
  flex: 1;
  min-width: 0;
  font-size: 16px;
}
.search-dialog button {
  color: var(--vp-c-brand-1);
  font-size: 14px;
}
.search-dialog p:not(:empty) {
  padding: 18px;
  color: var(--vp-c-text-2);
  overflow-wrap: anywhere;
}
#search-results {
  overflow-y: auto;
}
#search-results a {
  display: grid;
  padding: 10px 18px;
  line-height: 1.4;
  overflow-wrap: anywhere;
}
#search-results a:is(:hover, [aria-selected="true"]) {
  background: var(--vp-c-brand-soft);
}
#search-results :is(small, span) {
  color: var(--vp-c-text-2);
  font-size: 13px;
}
@media (max-width: 767px) {
  .search-dialog[open] {
    height: 100dvh;
    max-height: none;
    margin: 0 auto;
    border: 0;
    border-radius: 0;
  }
}
</style>
