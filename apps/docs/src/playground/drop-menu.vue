<script setup lang="ts">
// Unlike a select, it chooses nothing until Enter or a click: the arrow keys only move.
import { nextTick, ref } from "vue";

export interface MenuItem {
  label: string;
  detail?: string;
  choose(): void;
}

defineProps<{ label: string; items: MenuItem[] }>();
const root = ref<HTMLElement>();
const opener = ref<HTMLElement>();
const isOpen = ref(false);

async function move(step: number): Promise<void> {
  isOpen.value = true;
  await nextTick();
  const buttons = [...root.value!.querySelectorAll<HTMLElement>("[role=menuitem]")];
  const at = buttons.indexOf(document.activeElement as HTMLElement);
  buttons.at((at < 0 ? Math.min(step, 0) : at + step) % buttons.length)?.focus();
}

function close(): void {
  opener.value!.focus();
  isOpen.value = false;
}

function leave({ relatedTarget }: FocusEvent): void {
  if (!root.value?.contains(relatedTarget as Node | null)) isOpen.value = false;
}
</script>

<template>
  <div
    ref="root"
    class="drop-menu"
    @keydown.down.prevent="move(1)"
    @keydown.up.prevent="move(-1)"
    @keydown.esc="close"
    @focusout="leave"
    @mousedown.prevent
  >
    <button ref="opener" aria-haspopup="menu" :aria-expanded="isOpen" @click="isOpen ? close() : move(1)">
      {{ label }}
    </button>
    <div v-if="isOpen" role="menu" :aria-label="label">
      <button v-for="(item, i) in items" :key="i" role="menuitem" tabindex="-1" @click="(close(), item.choose())">
        {{ item.label }} <small v-if="item.detail">{{ item.detail }}</small>
      </button>
    </div>
  </div>
</template>

<style>
.drop-menu {
  position: relative;
}
.drop-menu > button::after {
  display: inline-block;
  margin: 0 0 2px 3px;
  border: 4px solid transparent;
  border-top-color: currentcolor;
  border-bottom: 0;
  content: "";
}
.drop-menu [role="menu"] {
  position: absolute;
  z-index: 9;
  top: calc(100% + 4px);
  overflow-y: auto;
  width: max-content;
  min-width: 140px;
  max-width: min(360px, 100vw - 48px);
  max-height: 360px;
  padding: 4px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-3);
}
.drop-menu [role="menuitem"] {
  display: block;
  width: 100%;
  padding: 6px 10px;
  border-radius: 6px;
  color: var(--vp-c-text-1);
  font-size: 14px;
  line-height: 22px;
  text-align: left;
  overflow-wrap: anywhere;
}
.drop-menu [role="menuitem"]:is(:hover, :focus-visible) {
  background: var(--vp-c-brand-soft);
}
.drop-menu small {
  margin-left: 4px;
  color: var(--vp-c-text-2);
  font-size: 12px;
}
</style>
