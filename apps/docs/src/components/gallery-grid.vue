<script setup lang="ts">
import { withBase } from "vitepress";
import sections from "../../generated/gallery.json";

/** With `only`, just the examples of those names, without headings. */
const { only } = defineProps<{ only?: string }>();
const all = sections.flatMap(({ examples }) => examples);
const chosen = only?.split(" ").flatMap((wanted) => all.filter(({ name }) => name === wanted));
const shown = chosen ? [{ title: "", examples: chosen }] : sections;
const idOf = (title: string) => title.toLowerCase().replace(/\W+/g, "-");
</script>

<template>
  <nav v-if="!only" class="gallery-sections" aria-label="Kinds of chart">
    <a v-for="{ title } in sections" :key="title" :href="`#${idOf(title)}`">{{ title }}</a>
  </nav>
  <section v-for="{ title, examples } in shown" :key="title">
    <h2 v-if="title" :id="idOf(title)">{{ title }}</h2>
    <div class="gallery">
      <a v-for="example in examples" :key="example.name" :href="withBase(`/gallery/${example.name}.html`)">
        <img loading="lazy" :src="withBase(`/charts/${example.name}.png`)" alt="" />
        <span>{{ example.title }}</span>
      </a>
    </div>
  </section>
</template>

<style>
.gallery-sections {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin-top: 24px;
}
.vp-doc .gallery-sections a {
  padding: 2px 12px;
  border-radius: 16px;
  background: var(--vp-c-default-soft);
  color: var(--vp-c-text-1);
  font-size: 13px;
  text-decoration: none;
}
.gallery {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(250px, 45%), 1fr));
  gap: 20px 16px;
  margin-top: 20px;
}
.vp-doc .gallery a {
  color: var(--vp-c-text-1);
  font-size: 14px;
  line-height: 1.35;
  text-decoration: none;
}
.vp-doc .gallery img {
  width: 100%;
  margin-bottom: 8px;
  padding: 6px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  background: white;
  aspect-ratio: 3 / 2;
  object-fit: contain;
  transition: box-shadow 0.15s;
}
.vp-doc .gallery a:hover img {
  box-shadow: 0 0 0 2px var(--vp-c-brand-1);
}
</style>
