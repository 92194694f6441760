<script setup lang="ts">
// Text wraps and is never clipped, since 5.06e-09 without its end is another number. Nor may a line break at that minus.
const SCIENTIFIC = /([-+]?\d[\d.]{0,20}e[-+]\d{1,3})/;

const { text, isTable } = defineProps<{ text: string; isTable?: boolean }>();

/** A table that is a little too wide is set smaller, so that its rows stay whole. */
const longest = isTable ? Math.max(...text.split("\n").map((line) => line.length)) : 1;
</script>

<template>
  <pre
    class="printed"
    :style="{ '--longest': longest }"
  ><span v-for="(part, i) in text.split(SCIENTIFIC)" :key="i" :class="{ whole: i % 2 }">{{ part }}</span></pre>
</template>

<style>
.results .printed {
  margin: 0;
  font: clamp(10px, 164cqw / var(--longest, 1), var(--size, 12.5px)) / 1.45 var(--vp-font-family-mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.results .printed .whole {
  white-space: nowrap;
}
@media (max-width: 659px) {
  .results .printed {
    --size: 11.5px;
  }
}
</style>
