<script setup lang="ts">
import { defineAsyncComponent, onBeforeUnmount, onMounted, ref } from "vue";

const SearchDialog = defineAsyncComponent(() => import("./search-dialog.vue"));
const isOpen = ref(false);
const query = ref("");

function onKey(event: KeyboardEvent) {
  const target = event.composedPath()[0] as HTMLElement;
  const isTyping = target.isContentEditable || target.matches("input, textarea, select");
  const isShortcut = event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/" && !isTyping;
  if (!isShortcut || event.defaultPrevented) return;
  event.preventDefault();
  isOpen.value = true;
}

onMounted(() => addEventListener("keydown", onKey));
onBeforeUnmount(() => removeEventListener("keydown", onKey));
</script>

<template>
  <button
    class="search-button"
    type="button"
    aria-label="Search"
    aria-keyshortcuts="/ Control+K"
    @click="isOpen = true"
  >
    <span class="vpi-search" />
    <span class="search-label">Search <kbd>/</kbd></span>
  </button>
  <SearchDialog v-if="isOpen" v-model="query" @close="isOpen = false" />
</template>

<style>
.search-button {
  display: flex;
  gap: 8px;
  align-items: center;
  height: 44px;
  padding: 0 14px;
  border-radius: 8px;
  font-size: 16px;
}
.search-label {
  display: none;
}
@media (min-width: 768px) {
  .search-button {
    height: 40px;
    margin-left: 24px;
    background: var(--vp-c-bg-alt);
    color: var(--vp-c-text-2);
    font-size: 14px;
  }
  .search-button:hover {
    box-shadow: inset 0 0 0 1px var(--vp-c-brand-1);
  }
  .search-label {
    display: inline;
  }
  .search-label kbd {
    margin-left: 8px;
    padding: 0 6px;
    border: 1px solid var(--vp-c-divider);
    border-radius: 4px;
  }
}
</style>
