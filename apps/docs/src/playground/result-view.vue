<script setup lang="ts">
import ChartView from "../components/chart-view.vue";
import type { Output } from "../worker/messages.ts";

defineProps<{ output: Output }>();
</script>

<template>
  <ChartView v-if="output.kind === 'chart'" :spec="output.spec" />
  <figure v-else-if="output.kind === 'table'" class="frame">
    <figcaption>{{ output.caption }}</figcaption>
    <div tabindex="0">
      <table>
        <thead>
          <tr>
            <th v-for="{ name, detail, align } in output.columns" :key="name" :class="align">
              {{ name }}<small>{{ detail }}</small>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(_, row) in output.columns[0]?.cells" :key="row">
            <td
              v-for="{ name, cells, align } in output.columns"
              :key="name"
              :class="[align, { missing: cells[row] === null }]"
            >
              {{ cells[row] ?? "NA" }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </figure>
  <pre v-else class="printed" :class="output.kind">{{ output.text }}</pre>
</template>

<style>
.printed {
  overflow-x: auto;
  margin: 0;
  font: 12.5px/1.45 var(--vp-font-family-mono);
}
.printed.warning,
.printed.error {
  padding: 10px 14px;
  border-radius: 8px;
  background: var(--vp-c-warning-soft);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.printed.error {
  background: var(--vp-c-danger-soft);
}
.frame figcaption {
  margin-bottom: 6px;
  color: var(--vp-c-text-2);
  font-size: 12.5px;
}
.frame > div {
  overflow: auto;
  width: fit-content;
  max-width: 100%;
  max-height: 360px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
.vp-doc .frame table {
  display: table;
  overflow: visible;
  margin: 0;
}
.vp-doc .frame tr {
  border-top: 0;
}
.vp-doc .frame :is(th, td) {
  padding: 3px 14px;
  border: 0;
  font-size: 13px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.vp-doc .frame th {
  position: sticky;
  top: 0;
  padding-block: 6px;
  background: var(--vp-c-bg-soft);
  color: var(--vp-c-text-1);
  line-height: 1.3;
}
.vp-doc .frame .right {
  text-align: right;
}
.frame small {
  display: block;
  font-weight: normal;
}
.frame :is(small, .missing) {
  color: var(--vp-c-text-2);
}
</style>
