<script setup lang="ts">
import type { ReaderField } from "./reader-fields.ts";

const { field, value } = defineProps<{ field: ReaderField; value: unknown }>();
const emit = defineEmits<{ change: [value: unknown] }>();

function choose({ target }: Event): void {
  emit("change", field.choices![(target as HTMLSelectElement).selectedIndex]![1]);
}

function enter({ target }: Event): void {
  const text = (target as HTMLInputElement).value.trim();
  emit("change", text === "" ? undefined : field.parse!(text));
}
</script>

<template>
  <label class="reader-field">
    <span>{{ field.label }}</span>
    <select v-if="field.choices" @change="choose">
      <option v-for="[label, own] in field.choices" :key="label" :selected="own === value">{{ label }}</option>
    </select>
    <input v-else :value="[value ?? []].flat().join(', ')" :placeholder="`Such as ${field.example}`" @change="enter" />
  </label>
</template>

<style>
.reader-field {
  display: grid;
  gap: 2px;
  font-size: 12.5px;
}
.reader-field span {
  color: var(--vp-c-text-2);
  line-height: 1.4;
}
.reader-field :is(select, input) {
  width: 100%;
  height: 32px;
  padding: 0 8px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  background: var(--vp-c-bg);
  font: inherit;
  appearance: auto;
}
</style>
