<script setup lang="ts">
import { computed, ref, watch } from "vue";
import type { FileDescription } from "../../worker/messages.ts";
import { openedFiles } from "./opened.ts";
import ReaderField from "./reader-field.vue";
import { optionFields, tableField } from "./reader-fields.ts";

const { description, options, hasFailed } = defineProps<{
  description: FileDescription;
  options: Record<string, unknown>;
  hasFailed: boolean;
}>();
const emit = defineEmits<{ change: [options: Record<string, unknown>] }>();

const table = computed(() => tableField(description));
const fields = computed(() => optionFields(description, [...openedFiles.keys()]));
const isOpen = ref(false);
watch(
  () => hasFailed,
  () => (isOpen.value ||= hasFailed),
  { immediate: true },
);

function change(option: string, value: unknown): void {
  const changed = Object.entries({ ...options, [option]: value });
  emit("change", Object.fromEntries(changed.filter(([, set]) => set !== undefined)));
}
</script>

<template>
  <div v-if="table || fields.length > 0" class="reader-options">
    <ReaderField v-if="table" :field="table" :value="options[table.option]" @change="change(table.option, $event)" />
    <details v-if="fields.length > 0" :open="isOpen" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
      <summary>Reader options</summary>
      <div>
        <ReaderField
          v-for="field in fields"
          :key="field.option"
          :field
          :value="options[field.option]"
          @change="change(field.option, $event)"
        />
      </div>
    </details>
  </div>
</template>

<style>
.reader-options {
  display: grid;
  gap: 8px;
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
}
.vp-doc .reader-options summary {
  margin: 0;
  font-size: 13px;
  cursor: pointer;
}
.reader-options details > div {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(135px, 1fr));
  gap: 8px 12px;
  align-items: end;
  padding: 6px 0 4px;
}
</style>
