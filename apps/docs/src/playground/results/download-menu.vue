<script setup lang="ts">
import { ref } from "vue";
import { download } from "../download.ts";
import DropMenu from "../drop-menu.vue";
import { notices } from "../notices.ts";
import type { Download } from "./downloads.ts";

const { downloads } = defineProps<{ downloads: Download[] }>();
const isBusy = ref(false);

async function save({ fileName, content }: Download): Promise<void> {
  notices.delete("download");
  isBusy.value = true;
  try {
    download(fileName, await content());
  } catch (error) {
    notices.set("download", { text: `Can't download ${fileName}. ${(error as Error).message}`, isAlert: true });
  }
  isBusy.value = false;
}
</script>

<template>
  <DropMenu
    class="downloads"
    :label="isBusy ? 'Writing…' : 'Download'"
    :items="downloads.map((one) => ({ label: one.label, choose: () => save(one) }))"
  />
</template>

<style>
.results .downloads {
  flex: none;
  margin-left: auto;
}
.results .downloads [role="menu"] {
  right: 0;
}
</style>
