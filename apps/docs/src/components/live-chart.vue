<script setup lang="ts">
import { withBase } from "vitepress";
import { onMounted, ref, shallowRef } from "vue";
import ChartView from "./chart-view.vue";

const { name } = defineProps<{ name: string }>();
const spec = shallowRef<object>();
const isDrawn = ref(false);

onMounted(async () => (spec.value = await (await fetch(withBase(`/charts/${name}.json`))).json()));
</script>

<template>
  <div class="live-chart" :aria-busy="!isDrawn">
    <div v-if="!isDrawn" class="chart" style="background: white">
      <img :src="withBase(`/charts/${name}.png`)" alt="" />
    </div>
    <ChartView v-if="spec" :spec :class="{ waiting: !isDrawn }" @drawn="isDrawn = true" />
  </div>
</template>

<style>
.live-chart img {
  margin: auto;
  opacity: 0.6;
}
.live-chart .waiting {
  position: absolute;
  inset: 0;
  visibility: hidden;
}
.live-chart {
  position: relative;
}
@media (max-width: 639px) {
  .live-chart {
    margin-inline: -16px;
  }
}
</style>
