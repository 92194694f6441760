<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, onBeforeUnmount, onMounted, ref } from "vue";

const { spec } = defineProps<{ spec: object }>();
const emit = defineEmits<{ drawn: [] }>();
const element = ref<HTMLElement>();
const problem = ref("");
let unmount: (() => void) | undefined;

// Vega reads the pointer's place at full size, so a chart that answers to it scrolls instead of shrinking.
const isInteractive = computed(() => JSON.stringify(spec).includes('"params":['));

onMounted(async () => {
  try {
    const { mount } = await import(/* @vite-ignore */ new URL(withBase("/runtime/mount.js"), location.href).href);
    if (element.value) ({ unmount } = await mount(spec, element.value));
    if (!element.value) unmount?.();
  } catch (error) {
    problem.value = String(error);
  }
  emit("drawn");
});
onBeforeUnmount(() => unmount?.());
</script>

<template>
  <pre v-if="problem" class="printed error" role="alert">{{ problem }}</pre>
  <div v-else class="chart" :class="{ fitted: !isInteractive }"><div ref="element" /></div>
</template>

<style>
.chart {
  overflow-x: auto;
  min-height: 120px;
  padding: 6px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  background: white;
  color: #333;
  text-align: center;
}
.chart svg,
.chart canvas {
  display: block;
  max-width: none;
  margin: auto;
}
.chart.fitted :is(svg, canvas) {
  max-width: 100%;
  height: auto !important;
}
.chart.fitted .vega-embed {
  display: block;
}
.chart .vega-bindings {
  font-size: 14px;
}
.chart :is(input, select) {
  margin: 4px 8px;
  border: 1px solid #bbb;
  color-scheme: light;
  appearance: auto;
}
</style>
