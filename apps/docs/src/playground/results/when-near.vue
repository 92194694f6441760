<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref } from "vue";

const { isLazy } = defineProps<{ isLazy: boolean }>();
const element = ref<HTMLElement>();
const isNear = ref(!isLazy);
let observer: IntersectionObserver | undefined;

onMounted(() => {
  observer = new IntersectionObserver((seen) => (isNear.value ||= seen.some((entry) => entry.isIntersecting)));
  if (element.value) observer.observe(element.value);
});
onBeforeUnmount(() => observer?.disconnect());
</script>

<template>
  <slot v-if="isNear" />
  <div v-else ref="element" class="undrawn" />
</template>

<style>
.results .undrawn {
  height: 380px;
  border-radius: 10px;
  background: var(--vp-c-bg-soft);
}
</style>
