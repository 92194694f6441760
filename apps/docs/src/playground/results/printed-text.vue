<script setup lang="ts">
// Text wraps and is never clipped, since 5.06e-09 without its end is another number. Nor may a line break at that minus.
const SCIENTIFIC = /((?:< )?[-+]?\d[\d.]{0,20}e[-+]\d{1,3})/;

defineProps<{ text: string }>();
</script>

<template>
  <pre
    class="printed"
  ><span v-for="(part, i) in text.split(SCIENTIFIC)" :key="i" :class="{ whole: i % 2 }">{{ part }}</span></pre>
</template>

<style>
.results .printed {
  margin: 0;
  font: 12.5px / 1.45 var(--vp-font-family-mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.results .printed .whole {
  white-space: nowrap;
}
@media (max-width: 659px) {
  .results .printed {
    font-size: 11.5px;
  }
}
</style>
