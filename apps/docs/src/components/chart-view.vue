<script setup lang="ts">
import { withBase } from "vitepress";
import { onBeforeUnmount, onMounted, ref } from "vue";

/** Labels are 12 pixels high, so they are never shown smaller than 9.6. */
const LEAST_SCALE = 0.8;
/** A change of width that is worth a new drawing, which forgets what the reader selected. */
const NOTABLE_PIXELS = 40;

const { spec } = defineProps<{ spec: { background?: unknown; config?: { background?: unknown } } }>();
const emit = defineEmits<{ drawn: [] }>();
const frame = ref<HTMLElement>();
const element = ref<HTMLElement>();
const problem = ref("");
const overflows = ref(false);
const background = String(spec.background ?? spec.config?.background ?? "white");
// Vega reads the pointer's place at full size, so a chart that answers to it is never scaled.
const isInteractive = JSON.stringify(spec).includes('"select":');
let [drawing, drawnFor] = [Promise.resolve(), -Infinity];
let unmount: (() => void) | undefined;
let observer: ResizeObserver | undefined;

async function draw() {
  const room = frame.value?.clientWidth;
  if (!room) return;
  if (Math.abs(room - drawnFor) >= NOTABLE_PIXELS) {
    drawnFor = room;
    const { mount } = await import(/* @vite-ignore */ new URL(withBase("/runtime/mount.js"), location.href).href);
    unmount?.();
    if (element.value) ({ unmount } = await mount(spec, element.value, room));
    if (!element.value) return unmount?.();
  }
  const picture = element.value!.querySelector<HTMLElement>("svg, canvas")!;
  const width = parseFloat(picture.style.width || picture.getAttribute("width")!);
  // One that has to scroll does so at full size.
  if (!isInteractive) picture.style.maxWidth = room >= LEAST_SCALE * width ? "100%" : "none";
  overflows.value = frame.value!.scrollWidth > room + 1;
}

onMounted(() => {
  observer = new ResizeObserver(() => {
    drawing = drawing.then(draw).catch((error) => void (problem.value = String(error)));
    void drawing.then(() => emit("drawn"));
  });
  observer.observe(frame.value!);
});
onBeforeUnmount(() => {
  observer?.disconnect();
  unmount?.();
});
</script>

<template>
  <pre v-if="problem" class="printed error" role="alert">{{ problem }}</pre>
  <div v-else class="chart" :class="{ 'on-white': background === 'white' }" :style="{ backgroundColor: background }">
    <div ref="frame" class="chart-frame" :tabindex="overflows ? 0 : undefined"><div ref="element" /></div>
    <small v-if="overflows">Scroll sideways for the rest →</small>
  </div>
</template>

<style>
.chart {
  min-height: 120px;
  padding: 6px 2px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  text-align: center;
}
.chart.on-white {
  color: #333;
  color-scheme: light;
}
.chart-frame {
  overflow-x: auto;
  container-type: inline-size;
}
.chart .vega-embed {
  display: block;
}
.chart :is(svg, canvas) {
  display: block;
  max-width: none;
  height: auto !important;
  margin: auto;
}
.chart small {
  display: block;
  padding-right: 8px;
  text-align: right;
}
.chart .vega-bindings {
  position: sticky;
  left: 0;
  width: 100cqw;
  font-size: 14px;
}
.chart .vega-bind label {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
}
.chart :is(input, select) {
  min-height: 32px;
  margin: 2px 8px;
  border: 1px solid #bbb;
  appearance: auto;
}
</style>
