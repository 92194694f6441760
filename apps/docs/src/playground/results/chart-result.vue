<script setup lang="ts">
import { useData } from "vitepress";
import ChartView from "../../components/chart-view.vue";
import type { ChartOutput } from "../../worker/messages.ts";
import DownloadMenu from "./download-menu.vue";
import { downloadsOf } from "./downloads.ts";

defineProps<{ chart: ChartOutput }>();
const { isDark } = useData();
</script>

<template>
  <figure class="plot">
    <div class="result-head"><DownloadMenu :downloads="downloadsOf(chart)" /></div>
    <ChartView :key="String(isDark)" :spec="(isDark && chart.darkSpec) || chart.spec" />
  </figure>
</template>
