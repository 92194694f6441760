<script setup lang="ts">
import { notices } from "./notices.ts";
</script>

<template>
  <div
    v-for="[topic, { text, isAlert, link }] in notices"
    :key="topic"
    class="notice"
    :class="{ alert: isAlert }"
    :role="isAlert ? 'alert' : 'status'"
  >
    <div>
      {{ text }}
      <input
        v-if="link"
        :value="link"
        readonly
        aria-label="Link to this code"
        @focus="($event.target as HTMLInputElement).select()"
      />
    </div>
    <button aria-label="Dismiss" @click="notices.delete(topic)">×</button>
  </div>
</template>

<style>
.playground .notice {
  display: flex;
  align-items: start;
  border-bottom: 1px solid var(--vp-c-divider);
  background: var(--vp-c-brand-soft);
  font-size: 13.5px;
  line-height: 20px;
  overflow-wrap: anywhere;
}
.playground .notice.alert {
  background: var(--vp-c-danger-soft);
}
.playground .notice > div {
  flex: 1;
  padding: 8px 0 8px 12px;
}
.playground .notice input {
  width: 100%;
  margin-top: 4px;
  padding: 2px 8px;
  border-radius: 6px;
  background: var(--vp-c-bg);
  font: 12.5px/22px var(--vp-font-family-mono);
}
.playground .notice button {
  padding: 8px 14px;
  font-size: 16px;
}
</style>
